Lemma exercise_1 a b c :
  Text.combine (Text.empty, a) = a /\
  Text.combine (Text.combine (a, b), c) = Text.combine (a, Text.combine (b, c)).
Proof. split; [apply TextLaws.empty_left | apply TextLaws.associative]. Qed.

Lemma exercise_2 xs ys : Texts.all (xs ++ ys) = Text.combine (Texts.all xs, Texts.all ys).
Proof. apply texts_in_halves. Qed.
