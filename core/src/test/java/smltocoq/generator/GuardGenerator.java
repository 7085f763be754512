package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Puts code that loops or takes for ever behind a guard, so that a translation which evaluates more
 * than SML does never finishes. Such a hazard is a test of an int: it is soon true of one below
 * {@link #SAFE}, and gives no answer for {@link #FATAL}.
 */
final class GuardGenerator {
  private static final int SAFE = 4;
  private static final int FATAL = 90;

  /** The declarations that a hazard needs, if any, and how to apply it. */
  private record Hazard(String declarations, UnaryOperator<Phrase> test) {}

  private final Generators tools;

  GuardGenerator(Generators tools) {
    this.tools = tools;
  }

  /**
   * A hazard, a function that guards it, and a value that calls that on both sides of the guard.
   */
  GeneratedDeclaration declare(NamesInScope outer) {
    Dice dice = tools.dice;
    String name = tools.names.function(outer);
    String definitions = dice.percent(12) ? search(name) : guarded(name);
    NamesInScope scope =
        outer.bind(ValueInScope.function(name, arrow(INT, BOOL), List.of(), 1, false));
    String user = tools.names.variable(scope.reserve(name));
    String calls = "(%1$s 2, %1$s %2$d)".formatted(name, FATAL);
    String handler = tools.exceptions && dice.percent(50) ? " handle _ => (false, false)" : "";
    return new GeneratedDeclaration(
        definitions + "\nval " + user + " = " + calls + handler,
        scope.bind(user, tuple(BOOL, BOOL)));
  }

  /** A function that is its own hazard. */
  private String search(String name) {
    tools.note(Feature.GUARDED_LOOP);
    Phrase rest = traversal(Phrase.integer(FATAL), Phrase.atom("search")::apply);
    return "local fun search n = n < %d orelse %s\nin fun %s n = search n end"
        .formatted(SAFE, rest.closed(), name);
  }

  private String guarded(String name) {
    Hazard hazard = hazard(tools.names.unique("spin slow burn churn"));
    Phrase n = Phrase.atom("n");
    Phrase ofK = hazard.test().apply(Phrase.atom("k"));
    UnaryOperator<Phrase> passed = Phrase.atom("test")::apply;
    String loop =
        "fun %s n = let fun again i = if i <= 0 then %s else again (i - 1) in again %s end";
    String definition =
        switch (tools.dice.below(7)) {
          case 0 ->
              "local fun via test n = %s\nin fun %s n = via (fn k => %s) n end"
                  .formatted(guard(n, passed), name, ofK);
          case 1 ->
              "local fun test k = %s\nin fun %s n = %s end".formatted(ofK, name, guard(n, passed));
          case 2 -> loop.formatted(name, guard(n, hazard.test()).closed(), "2");
          // The hazard has a constant argument, which invites Coq to compute it beforehand.
          case 3 ->
              loop.formatted(
                  name, guard(Phrase.integer(FATAL), hazard.test()).closed(), "(n mod 3)");
          default -> "fun %s n = %s".formatted(name, guard(n, hazard.test()));
        };
    return (hazard.declarations() + "\n" + definition).strip();
  }

  private Hazard hazard(String name) {
    Dice dice = tools.dice;
    UnaryOperator<Phrase> direct = n -> positive(Phrase.atom(name).apply(n));
    if (dice.percent(35)) {
      tools.note(Feature.GUARDED_LOOP);
      return new Hazard(
          dice.oneOf(
                  "fun %1$s n = if n < %2$d then 1 else %1$s (n + 1)",
                  "fun %1$s n = if n < %2$d then 1 else %1$s n",
                  "fun %1$s n = if n < %2$d then 1 else %1$s' (n + 1)\nand %1$s' n = %1$s (n - 1)")
              .formatted(name, SAFE),
          direct);
    }
    tools.note(Feature.GUARDED_COST);
    UnaryOperator<Phrase> upto =
        n -> Phrase.open("List.tabulate (Int.max (" + n + ", 0), fn i => i)");
    Phrase length = Phrase.atom("List.length");
    return switch (dice.below(6)) {
      case 0 ->
          new Hazard(
              "fun %1$s n = if n < 2 then 1 else %1$s (n - 1) + %1$s (n - 2)".formatted(name),
              direct);
      case 1 ->
          new Hazard(
              "fun %1$s [] = 1\n  | %1$s (_ :: r) = %1$s r + %1$s r".formatted(name),
              n -> direct.apply(upto.apply(n)));
      case 2 ->
          new Hazard(
              ("fun %1$s [] = [[]]\n"
                      + "  | %1$s (x :: r) = let val p = %1$s r in p @ List.map (fn s => x :: s) p end")
                  .formatted(name),
              n -> positive(length.apply(Phrase.atom(name).apply(upto.apply(n)))));
      case 3 ->
          new Hazard(
              "",
              n ->
                  positive(
                      length.apply(
                          Phrase.open(
                              "foldl (fn (_, l) => l @ l) [0] " + upto.apply(n).atomic()))));
      case 4 ->
          new Hazard(
              "fun %s l = foldl (fn (_, f) => f o f) (fn k => k + 1) l 0".formatted(name),
              n -> direct.apply(upto.apply(n)));
      default ->
          new Hazard(
              "fun %s n = let val m = Int.max (n, 1) in m * m * m * m * m end".formatted(name),
              n -> positive(length.apply(upto.apply(Phrase.atom(name).apply(n)))));
    };
  }

  private static Phrase positive(Phrase number) {
    return number.infix(">", Phrase.integer(0));
  }

  /** A bool that SML soon computes whatever the int is. */
  private Phrase guard(Phrase n, UnaryOperator<Phrase> hazard) {
    Dice dice = tools.dice;
    if (dice.percent(50)) {
      return traversal(n, hazard);
    }
    tools.note(Feature.GUARD_BY_TEST);
    Phrase safe = n.infix("<", Phrase.integer(SAFE));
    Phrase unsafe = n.infix(">=", Phrase.integer(SAFE));
    Phrase test = hazard.apply(n);
    Phrase other = Phrase.open(n + " mod 2 = 0");
    Phrase no = Phrase.atom("false");
    return switch (dice.below(10)) {
      case 0 -> Phrase.conditional(safe, test, no);
      case 1 -> Phrase.caseOf(unsafe, List.of("true => false", Phrase.rule("_", test)));
      case 2 -> safe.infix("andalso", other).infix("andalso", test);
      case 3 -> unsafe.infix("orelse", other.infix("andalso", Phrase.atom("not").apply(test)));
      case 4 ->
          Phrase.let(
              "val later = fn () => " + test, safe.infix("andalso", Phrase.open("later ()")));
      case 5 ->
          Phrase.open(
              "getOpt (Option.map (fn k => %s) (if %s then SOME %s else NONE), false)"
                  .formatted(hazard.apply(Phrase.atom("k")), safe, n));
      case 6, 7 -> unsafe.infix("orelse", test);
      default -> safe.infix("andalso", test);
    };
  }

  /** A traversal of the Basis that stops at a safe element, before it comes to the int. */
  private Phrase traversal(Phrase n, UnaryOperator<Phrase> hazard) {
    tools.note(Feature.GUARD_BY_TRAVERSAL);
    // The forms get a test of k, the ints, and a string whose second character has a fatal code.
    String form =
        tools.dice.oneOf(
            "List.exists (fn k => %1$s) %2$s",
            "List.exists (fn k => %1$s) %2$s",
            "List.all (fn k => not (%1$s)) %2$s",
            "isSome (List.find (fn k => %1$s) %2$s)",
            "List.collate (fn (k, _) => if %1$s then LESS else EQUAL) (%2$s, %2$s) = LESS",
            "ListPair.exists (fn (k, _) => %1$s) (%2$s, [1, 2])",
            "ListPair.all (fn (_, k) => not (%1$s)) ([1, 2], %2$s)",
            "ListPair.allEq (fn (k, _) => not (%1$s)) (%2$s, [1, 2])",
            "Vector.exists (fn k => %1$s) (Vector.fromList %2$s)",
            "Vector.all (fn k => not (%1$s)) (Vector.fromList %2$s)",
            "isSome (Vector.find (fn k => %1$s) (Vector.fromList %2$s))",
            "isSome (Vector.findi (fn (_, k) => %1$s) (Vector.fromList %2$s))",
            "CharVector.exists (fn c => let val k = ord c in %1$s end) %3$s",
            "CharVector.all (fn c => let val k = ord c in not (%1$s) end) %3$s",
            "isSome (CharVector.find (fn c => let val k = ord c in %1$s end) %3$s)",
            "String.collate (fn (c, _) => let val k = ord c in if %1$s then LESS else EQUAL end)"
                + " (%3$s, %3$s) = LESS");
    return Phrase.open(
        form.formatted(
            hazard.apply(Phrase.atom("k")), "[2, " + n + "]", "\"\\002" + (char) FATAL + "\""));
  }
}
