Lemma exercise_1 amount : amount <> 0 -> pay_exn ([], amount) = Raises Stuck.
Proof. apply broke. Qed.

Lemma exercise_2 coins amount paid : pay_exn (coins, amount) = Returns paid -> chosen paid coins.
Proof. apply pay_honest. Qed.
