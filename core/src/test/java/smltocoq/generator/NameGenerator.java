package smltocoq.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Picks names: mostly plain, often awkward for Coq, and from pools small enough to repeat. */
final class NameGenerator {
  private static final List<String> VARIABLES = words("x y z n m k a b acc xs ys v w p q x' rest");
  private static final List<String> FUNCTIONS =
      words("f g h go aux loop step walk eval insert sum count f' build");
  private static final List<String> AWKWARD =
      words(
          "S O I H Z left right pair tt fix match forall exists return at Type Prop Set cofix using"
              + " by is mod' x1 x2 H0 f_elim f_equation_1 f_graph f_go t_ind t_rect tree_ind eq nat"
              + " list fst snd length map rev app fact id negb cons inl eq_refl A B bind recursive"
              + " patternFailure diverges Definition Lemma wf rid_1 measure string max it");
  private static final List<String> SYMBOLIC = words("!! ?? %% $ && <?> ^^");
  private static final List<String> CONSTRUCTORS =
      words(
          "Leaf Node Empty Cons Nil Red Black Num Add Neg Pair One Two Many Tip Branch Wrap A B C"
              + " S O I Z Some None Lt Eq Gt Z0 True False Type left inl xH Set EmptyString");
  private static final List<String> TYPES =
      words("t u tree exp shape seq color nat Z prod sum set Type term ascii positive");
  private static final List<String> LABELS = words("age fst id key left match name next size x y");
  private static final List<String> OPERATORS =
      words("++ ** |> <+> >>= -- <| +++ // <=> =? plus F within U");
  private static final List<String> MODULES =
      words("M N Stack Queue Ord Nat Z Util Impl Set Map Pos Coq Sml");
  private static final List<String> EXCEPTIONS =
      words("E Stop NotFound Bad Error Found Exn Raise Ok");

  private final Dice dice;
  private final Set<String> spent = new HashSet<>();

  NameGenerator(Dice dice) {
    this.dice = dice;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  String variable(NamesInScope scope) {
    return pick(dice.percent(15) ? AWKWARD : VARIABLES, scope::canBind);
  }

  String function(NamesInScope scope) {
    return pick(
        dice.percent(30) ? AWKWARD : dice.percent(6) ? SYMBOLIC : FUNCTIONS, scope::canBind);
  }

  String constructor(Set<String> taken) {
    return pick(CONSTRUCTORS, taken::add);
  }

  String exception() {
    return dice.pick(EXCEPTIONS);
  }

  String type(Set<String> taken) {
    return pick(TYPES, taken::add);
  }

  List<String> labels(int count) {
    return dice.shuffled(LABELS).subList(0, count).stream().sorted().toList();
  }

  String operator() {
    return pick(OPERATORS, spent::add);
  }

  String module() {
    return pick(MODULES, spent::add);
  }

  /** A name that no other part of the program has, so that nothing hides it. */
  String unique(String choices) {
    return pick(words(choices), spent::add);
  }

  String signature() {
    return pick(words("SIG ORD STACK COUNTER T"), spent::add);
  }

  private String pick(List<String> pool, Predicate<String> free) {
    for (String name : dice.shuffled(pool)) {
      if (free.test(name)) {
        return name;
      }
    }
    return pool.get(0) + dice.stamp();
  }
}
