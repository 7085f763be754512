package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.COUNT;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.generator.GeneratedType.Kind;

/**
 * Builds one terminating recursive function, from a scheme for some rung of the recursion ladder.
 * Each recursive result is used once, so neither time nor values grow exponentially.
 */
final class RecursionGenerator {
  private final Generators tools;
  private final Dice dice;
  private final String name;
  private final GeneratedType element;
  private final GeneratedType result;
  private final boolean tupled;
  private final boolean accumulates;
  private final boolean extrasFirst;
  private final List<GeneratedType> extraTypes = new ArrayList<>();
  private final List<Phrase> extras = new ArrayList<>();
  private NamesInScope scope;
  private List<GeneratedType> drivers = List.of();
  private Optional<String> partner = Optional.empty();

  private RecursionGenerator(Generators tools, NamesInScope outer, int loops) {
    this.tools = tools;
    dice = tools.dice;
    name = tools.names.function(outer);
    scope = outer.inside(name).withLoops(loops - 1);
    element =
        dice.percent(30)
            ? tools.types.variable()
            : dice.percent(60) ? INT : tools.types.data(outer, 1);
    result =
        dice.pick(
            List.of(
                INT, INT, INT, list(INT), list(element), STRING, BOOL, tuple(INT, list(element))));
    tupled = dice.percent(60);
    extrasFirst = dice.percent(40);
    accumulates = dice.percent(30);
    if (accumulates) {
      // The accumulator is reserved but out of reach, so that it too is used once.
      String accumulator = tools.names.variable(scope);
      scope = scope.inside(accumulator);
      extras.add(Phrase.atom(accumulator));
      extraTypes.add(result);
    }
    if (dice.percent(35)) {
      GeneratedType type =
          dice.pick(
              List.of(INT, element, arrow(element, INT), arrow(element, BOOL), arrow(INT, INT)));
      extras.add(variable(type));
      extraTypes.add(type);
    }
  }

  static GeneratedDeclaration declare(Generators tools, NamesInScope scope, int loops) {
    RecursionGenerator recursion = new RecursionGenerator(tools, scope, loops);
    String text = "fun " + recursion.clauses();
    List<GeneratedType> parameters = recursion.arrange(recursion.drivers, recursion.extraTypes);
    GeneratedType type =
        recursion.tupled
            ? arrow(tuple(parameters), recursion.result)
            : GeneratedType.curried(parameters, recursion.result);
    List<GeneratedType> quantified =
        recursion.element.is(Kind.VARIABLE) ? List.of(recursion.element) : List.of();
    NamesInScope after =
        recursion.partner.map(scope::inside).orElse(scope).withReserved(scope.reserved());
    return new GeneratedDeclaration(
        text,
        after.bind(
            ValueInScope.function(recursion.name, type, quantified, loops, scope.mayRaise())));
  }

  private String clauses() {
    return switch (dice.below(16)) {
      case 0, 1, 2 -> structural();
      case 3 -> twoLists();
      case 4, 5 -> nullAndTail();
      case 6 -> filtering();
      case 7, 8 -> countDown();
      case 9 -> countUp();
      case 10 -> halving();
      case 11 -> remainder();
      case 12 -> lexicographic();
      case 13, 14 -> mutual();
      default -> general();
    };
  }

  private String structural() {
    drivers = List.of(list(element));
    if (dice.percent(30)) {
      Phrase whole = variable(list(element));
      Phrase empty = base();
      Phrase head = variable(element);
      Phrase tail = variable(list(element));
      return clause(
          Phrase.caseOf(
              whole,
              List.of(Phrase.rule("[]", empty), Phrase.rule(head.infix("::", tail), step(tail)))),
          whole);
    }
    List<String> clauses = new ArrayList<>(List.of(clause(base(), Phrase.atom("[]"))));
    Phrase head = variable(element);
    if (dice.percent(30)) {
      clauses.add(clause(base(), Phrase.list(List.of(head))));
      Phrase second = variable(element);
      Phrase tail = variable(list(element));
      clauses.add(
          clause(
              step(dice.percent(50) ? tail : second.infix("::", tail)),
              head.infix("::", second.infix("::", tail))));
    } else {
      Phrase tail = variable(list(element));
      clauses.add(clause(step(tail), head.infix("::", tail)));
    }
    return String.join("\n  | ", dice.shuffled(clauses));
  }

  private String twoLists() {
    drivers = List.of(list(element), list(element));
    Phrase any = Phrase.atom("_");
    String ends =
        clause(base(), Phrase.atom("[]"), any) + "\n  | " + clause(base(), any, Phrase.atom("[]"));
    Phrase x = variable(element);
    Phrase y = variable(element);
    Phrase xs = variable(list(element));
    Phrase ys = variable(list(element));
    Phrase body =
        switch (dice.below(3)) {
          case 0 -> step(xs, ys);
          case 1 -> step(ys, x.infix("::", xs));
          default ->
              Phrase.conditional(test(), step(xs, y.infix("::", ys)), step(x.infix("::", xs), ys));
        };
    return ends + "\n  | " + clause(body, x.infix("::", xs), y.infix("::", ys));
  }

  private String nullAndTail() {
    drivers = List.of(list(element));
    Phrase xs = variable(list(element));
    Phrase empty =
        element.admitsEquality() && dice.percent(30)
            ? xs.infix("=", Phrase.atom("[]"))
            : Phrase.atom("null").apply(xs);
    Phrase base = base();
    Phrase head = variable(element);
    Phrase step = Phrase.let("val " + head + " = hd " + xs, step(Phrase.atom("tl").apply(xs)));
    return clause(
        dice.percent(75)
            ? Phrase.conditional(empty, base, step)
            : Phrase.conditional(Phrase.atom("not").apply(empty), step, base),
        xs);
  }

  private String filtering() {
    drivers = List.of(list(INT));
    String empty = clause(base(), Phrase.atom("[]"));
    Phrase pivot = variable(INT);
    Phrase tail = variable(list(INT));
    String other = tools.names.variable(scope);
    Phrase below =
        Phrase.lambda(other, Phrase.atom(other).infix(dice.oneOf("<", "<>", ">="), pivot));
    Phrase body;
    if (dice.percent(50)) {
      body = step(Phrase.atom("List.filter").apply(below).apply(tail));
    } else {
      Phrase low = variable(list(INT));
      Phrase high = variable(list(INT));
      body =
          Phrase.let(
              "val (" + low + ", " + high + ") = List.partition " + below.atomic() + " " + tail,
              steps(name, List.of(List.of(low), List.of(high))));
    }
    return empty + "\n  | " + clause(body, pivot.infix("::", tail));
  }

  private String countDown() {
    drivers = List.of(COUNT);
    if (dice.percent(40)) {
      String zero = clause(base(), Phrase.integer(0));
      boolean twice = dice.percent(30);
      String one = twice ? "\n  | " + clause(base(), Phrase.integer(1)) : "";
      Phrase n = variable(INT);
      return zero
          + one
          + "\n  | "
          + clause(
              twice
                  ? steps(name, List.of(List.of(minus(n, 1)), List.of(minus(n, 2))))
                  : step(minus(n, 1)),
              n);
    }
    Phrase n = variable(INT);
    return clause(
        switch (dice.below(3)) {
          case 0 -> Phrase.conditional(n + " = 0", base(), step(minus(n, 1)));
          case 1 -> Phrase.conditional(n + " > 0", step(minus(n, dice.between(1, 2))), base());
          default ->
              Phrase.conditional(
                  n + dice.oneOf(" <= 0", " < 1", " < 0"),
                  base(),
                  step(minus(n, dice.between(1, 3))));
        },
        n);
  }

  private String countUp() {
    drivers = List.of(COUNT, COUNT);
    Phrase i = variable(INT);
    Phrase bound = variable(INT);
    Phrase step = step(i.infix("+", Phrase.integer(dice.between(1, 2))), bound);
    return clause(
        dice.percent(60)
            ? Phrase.conditional(i.infix(dice.oneOf(">", ">="), bound), base(), step)
            : Phrase.conditional(i.infix(dice.oneOf("<", "<="), bound), step, base()),
        i,
        bound);
  }

  private String halving() {
    drivers = List.of(COUNT);
    Phrase n = variable(INT);
    return clause(
        Phrase.conditional(
            n + dice.oneOf(" <= 0", " = 0", " < 2"),
            base(),
            step(n.infix("div", Phrase.atom(dice.oneOf("2", "2", "3", "10"))))),
        n);
  }

  private String remainder() {
    drivers = List.of(COUNT, COUNT);
    Phrase a = variable(INT);
    Phrase b = variable(INT);
    return clause(
        Phrase.conditional(b + dice.oneOf(" = 0", " <= 0"), base(), step(b, a.infix("mod", b))),
        a,
        b);
  }

  private String lexicographic() {
    drivers = List.of(COUNT, COUNT);
    Phrase m = variable(INT);
    Phrase n = variable(INT);
    Phrase inner =
        Phrase.conditional(
            n + " <= 0",
            step(minus(m, 1), dice.percent(50) ? Phrase.integer(2) : m.modulo(3)),
            step(m, minus(n, 1)));
    return clause(Phrase.conditional(m + " <= 0", base(), inner), m, n);
  }

  private String mutual() {
    String other = tools.names.function(scope);
    partner = Optional.of(other);
    scope = scope.inside(other);
    boolean onLists = dice.percent(50);
    drivers = List.of(onLists ? list(element) : COUNT);
    NamesInScope shared = scope;
    List<String> functions = new ArrayList<>();
    for (String self : List.of(name, other)) {
      scope = shared;
      String callee = self.equals(name) ? other : name;
      if (onLists) {
        Phrase base = base();
        Phrase head = variable(element);
        Phrase tail = variable(list(element));
        functions.add(
            clauseOf(self, base, Phrase.atom("[]"))
                + "\n  | "
                + clauseOf(self, steps(callee, List.of(List.of(tail))), head.infix("::", tail)));
      } else {
        Phrase n = variable(INT);
        Phrase next = self.equals(other) && dice.percent(25) ? n : minus(n, 1);
        functions.add(
            clauseOf(
                self,
                Phrase.conditional(n + " <= 0", base(), steps(callee, List.of(List.of(next)))),
                n));
      }
    }
    return String.join("\nand ", functions);
  }

  /** Recursions that end on small arguments, for a reason that no simple measure gives. */
  private String general() {
    drivers = List.of(COUNT);
    Phrase n = variable(INT);
    if (dice.percent(50)) {
      return clause(
          Phrase.conditional(
              n + " mod 5 = 0", base(), step(n.infix("+", Phrase.integer(dice.between(1, 4))))),
          n);
    }
    Phrase odd = Phrase.integer(3).infix("*", n).infix("+", Phrase.integer(1));
    return clause(
        Phrase.conditional(
            n + " <= 1",
            base(),
            Phrase.conditional(
                n + " mod 2 = 0", step(n.infix("div", Phrase.integer(2))), step(odd))),
        n);
  }

  private static Phrase minus(Phrase n, int amount) {
    return n.infix("-", Phrase.integer(amount));
  }

  private Phrase variable(GeneratedType type) {
    String variable = tools.names.variable(scope);
    scope = scope.bind(variable, type).reserve(variable);
    return Phrase.atom(variable);
  }

  private <T> List<T> arrange(List<T> driving, List<T> others) {
    List<T> all = new ArrayList<>(driving);
    all.addAll(extrasFirst ? 0 : all.size(), others);
    return all;
  }

  private String clause(Phrase body, Phrase... patterns) {
    return clauseOf(name, body, patterns);
  }

  private String clauseOf(String function, Phrase body, Phrase... patterns) {
    return FunctionGenerator.head(function, arrange(List.of(patterns), extras), tupled)
        + " =\n    "
        + (body.text().startsWith("if ") && !body.text().contains("=>") ? body : body.closed());
  }

  private Phrase test() {
    return tools.operators.of(BOOL, scope, 0).orElseThrow();
  }

  private Phrase base() {
    if (scope.mayRaise() && dice.percent(25)) {
      return tools.handlers.raise(scope);
    }
    return accumulates ? extras.get(0) : tools.make(result, scope, 0);
  }

  private Phrase step(Phrase... arguments) {
    List<List<Phrase>> calls = List.of(List.of(arguments));
    Phrase step = steps(name, calls);
    if (scope.mayRaise() && dice.percent(40)) {
      return dice.percent(50)
          ? Phrase.conditional(test(), tools.handlers.raise(scope), step)
          : tools.handlers.guard(step, result, scope, false);
    }
    return dice.percent(20)
        ? Phrase.conditional(test(), step, call(name, List.of(arguments), extras))
        : step;
  }

  private Phrase steps(String callee, List<List<Phrase>> calls) {
    if (!accumulates) {
      return combine(
          result, calls.stream().map(arguments -> call(callee, arguments, extras)).toList());
    }
    List<Phrase> passed = new ArrayList<>(extras);
    passed.set(0, combine(result, List.of(extras.get(0))));
    for (List<Phrase> arguments : calls) {
      passed.set(0, call(callee, arguments, passed));
    }
    return passed.get(0);
  }

  private Phrase call(String callee, List<Phrase> arguments, List<Phrase> passed) {
    return FunctionGenerator.head(callee, arrange(arguments, passed), tupled);
  }

  /** Joins earlier results of the type with something new. */
  private Phrase combine(GeneratedType type, List<Phrase> parts) {
    if (type.is(Kind.TUPLE)) {
      NamesInScope outer = scope;
      List<Phrase> firsts = new ArrayList<>();
      List<Phrase> seconds = new ArrayList<>();
      List<String> bindings = new ArrayList<>();
      for (Phrase part : parts) {
        firsts.add(hidden());
        seconds.add(hidden());
        bindings.add(
            "val ("
                + firsts.get(bindings.size())
                + ", "
                + seconds.get(bindings.size())
                + ") = "
                + part);
      }
      Phrase body =
          Phrase.tuple(List.of(combine(type.arg(0), firsts), combine(type.arg(1), seconds)));
      scope = outer;
      return Phrase.let(String.join(" ", bindings), body);
    }
    String operator =
        type.equals(INT)
            ? dice.oneOf("+", "+", "-")
            : type.equals(STRING)
                ? "^"
                : type.equals(BOOL) ? dice.oneOf("andalso", "orelse", "<>") : "@";
    Phrase joined =
        parts.stream().reduce((left, right) -> left.infix(operator, right)).orElseThrow();
    if (type.isList() && scope.canMake(type.arg(0)) && dice.percent(70)) {
      return tools.make(type.arg(0), scope, 1).infix("::", joined);
    }
    Phrase fresh =
        type.equals(INT) && dice.percent(50)
            ? tools.digests.ofNearby(scope)
            : tools.make(type, scope, 1);
    return dice.percent(60) ? fresh.infix(operator, joined) : joined.infix(operator, fresh);
  }

  private Phrase hidden() {
    String variable = tools.names.variable(scope);
    scope = scope.inside(variable);
    return Phrase.atom(variable);
  }
}
