package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.COUNT;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.STRING;
import static smltocoq.generator.Type.arrow;
import static smltocoq.generator.Type.list;
import static smltocoq.generator.Type.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smltocoq.generator.Type.Kind;

/**
 * Builds one terminating recursive function, from a scheme for some rung of the recursion ladder.
 * Each recursive result is used once, so neither time nor values grow exponentially.
 */
final class Recursion {
  private final Tools tools;
  private final Dice dice;
  private final String name;
  private final Type element;
  private final Type result;
  private final boolean tupled;
  private final boolean accumulates;
  private final boolean extrasFirst;
  private final List<Type> extraTypes = new ArrayList<>();
  private final List<Code> extras = new ArrayList<>();
  private Scope scope;
  private List<Type> drivers = List.of();
  private Optional<String> partner = Optional.empty();

  private Recursion(Tools tools, Scope outer, int loops) {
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
      extras.add(Code.atom(accumulator));
      extraTypes.add(result);
    }
    if (dice.percent(35)) {
      Type type =
          dice.pick(
              List.of(INT, element, arrow(element, INT), arrow(element, BOOL), arrow(INT, INT)));
      extras.add(variable(type));
      extraTypes.add(type);
    }
  }

  static Declaration declare(Tools tools, Scope scope, int loops) {
    Recursion recursion = new Recursion(tools, scope, loops);
    String text = "fun " + recursion.clauses();
    List<Type> parameters = recursion.arrange(recursion.drivers, recursion.extraTypes);
    Type type =
        recursion.tupled
            ? arrow(tuple(parameters), recursion.result)
            : Type.curried(parameters, recursion.result);
    List<Type> quantified =
        recursion.element.is(Kind.VARIABLE) ? List.of(recursion.element) : List.of();
    Scope after = recursion.partner.map(scope::inside).orElse(scope).withReserved(scope.reserved());
    return new Declaration(
        text,
        after.bind(Binding.function(recursion.name, type, quantified, loops, scope.mayRaise())));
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
      Code whole = variable(list(element));
      Code empty = base();
      Code head = variable(element);
      Code tail = variable(list(element));
      return clause(
          Code.caseOf(
              whole,
              List.of(Code.rule("[]", empty), Code.rule(head.infix("::", tail), step(tail)))),
          whole);
    }
    List<String> clauses = new ArrayList<>(List.of(clause(base(), Code.atom("[]"))));
    Code head = variable(element);
    if (dice.percent(30)) {
      clauses.add(clause(base(), Code.list(List.of(head))));
      Code second = variable(element);
      Code tail = variable(list(element));
      clauses.add(
          clause(
              step(dice.percent(50) ? tail : second.infix("::", tail)),
              head.infix("::", second.infix("::", tail))));
    } else {
      Code tail = variable(list(element));
      clauses.add(clause(step(tail), head.infix("::", tail)));
    }
    return String.join("\n  | ", dice.shuffled(clauses));
  }

  private String twoLists() {
    drivers = List.of(list(element), list(element));
    Code any = Code.atom("_");
    String ends =
        clause(base(), Code.atom("[]"), any) + "\n  | " + clause(base(), any, Code.atom("[]"));
    Code x = variable(element);
    Code y = variable(element);
    Code xs = variable(list(element));
    Code ys = variable(list(element));
    Code body =
        switch (dice.below(3)) {
          case 0 -> step(xs, ys);
          case 1 -> step(ys, x.infix("::", xs));
          default ->
              Code.conditional(test(), step(xs, y.infix("::", ys)), step(x.infix("::", xs), ys));
        };
    return ends + "\n  | " + clause(body, x.infix("::", xs), y.infix("::", ys));
  }

  private String nullAndTail() {
    drivers = List.of(list(element));
    Code xs = variable(list(element));
    Code empty =
        element.admitsEquality() && dice.percent(30)
            ? xs.infix("=", Code.atom("[]"))
            : Code.atom("null").apply(xs);
    Code base = base();
    Code head = variable(element);
    Code step = Code.let("val " + head + " = hd " + xs, step(Code.atom("tl").apply(xs)));
    return clause(
        dice.percent(75)
            ? Code.conditional(empty, base, step)
            : Code.conditional(Code.atom("not").apply(empty), step, base),
        xs);
  }

  private String filtering() {
    drivers = List.of(list(INT));
    String empty = clause(base(), Code.atom("[]"));
    Code pivot = variable(INT);
    Code tail = variable(list(INT));
    String other = tools.names.variable(scope);
    Code below = Code.lambda(other, Code.atom(other).infix(dice.oneOf("<", "<>", ">="), pivot));
    Code body;
    if (dice.percent(50)) {
      body = step(Code.atom("List.filter").apply(below).apply(tail));
    } else {
      Code low = variable(list(INT));
      Code high = variable(list(INT));
      body =
          Code.let(
              "val (" + low + ", " + high + ") = List.partition " + below.atomic() + " " + tail,
              steps(name, List.of(List.of(low), List.of(high))));
    }
    return empty + "\n  | " + clause(body, pivot.infix("::", tail));
  }

  private String countDown() {
    drivers = List.of(COUNT);
    if (dice.percent(40)) {
      String zero = clause(base(), Code.integer(0));
      boolean twice = dice.percent(30);
      String one = twice ? "\n  | " + clause(base(), Code.integer(1)) : "";
      Code n = variable(INT);
      return zero
          + one
          + "\n  | "
          + clause(
              twice
                  ? steps(name, List.of(List.of(minus(n, 1)), List.of(minus(n, 2))))
                  : step(minus(n, 1)),
              n);
    }
    Code n = variable(INT);
    return clause(
        switch (dice.below(3)) {
          case 0 -> Code.conditional(n + " = 0", base(), step(minus(n, 1)));
          case 1 -> Code.conditional(n + " > 0", step(minus(n, dice.between(1, 2))), base());
          default ->
              Code.conditional(
                  n + dice.oneOf(" <= 0", " < 1", " < 0"),
                  base(),
                  step(minus(n, dice.between(1, 3))));
        },
        n);
  }

  private String countUp() {
    drivers = List.of(COUNT, COUNT);
    Code i = variable(INT);
    Code bound = variable(INT);
    Code step = step(i.infix("+", Code.integer(dice.between(1, 2))), bound);
    return clause(
        dice.percent(60)
            ? Code.conditional(i.infix(dice.oneOf(">", ">="), bound), base(), step)
            : Code.conditional(i.infix(dice.oneOf("<", "<="), bound), step, base()),
        i,
        bound);
  }

  private String halving() {
    drivers = List.of(COUNT);
    Code n = variable(INT);
    return clause(
        Code.conditional(
            n + dice.oneOf(" <= 0", " = 0", " < 2"),
            base(),
            step(n.infix("div", Code.atom(dice.oneOf("2", "2", "3", "10"))))),
        n);
  }

  private String remainder() {
    drivers = List.of(COUNT, COUNT);
    Code a = variable(INT);
    Code b = variable(INT);
    return clause(
        Code.conditional(b + dice.oneOf(" = 0", " <= 0"), base(), step(b, a.infix("mod", b))),
        a,
        b);
  }

  private String lexicographic() {
    drivers = List.of(COUNT, COUNT);
    Code m = variable(INT);
    Code n = variable(INT);
    Code inner =
        Code.conditional(
            n + " <= 0",
            step(minus(m, 1), dice.percent(50) ? Code.integer(2) : m.modulo(3)),
            step(m, minus(n, 1)));
    return clause(Code.conditional(m + " <= 0", base(), inner), m, n);
  }

  private String mutual() {
    String other = tools.names.function(scope);
    partner = Optional.of(other);
    scope = scope.inside(other);
    boolean onLists = dice.percent(50);
    drivers = List.of(onLists ? list(element) : COUNT);
    Scope shared = scope;
    List<String> functions = new ArrayList<>();
    for (String self : List.of(name, other)) {
      scope = shared;
      String callee = self.equals(name) ? other : name;
      if (onLists) {
        Code base = base();
        Code head = variable(element);
        Code tail = variable(list(element));
        functions.add(
            clauseOf(self, base, Code.atom("[]"))
                + "\n  | "
                + clauseOf(self, steps(callee, List.of(List.of(tail))), head.infix("::", tail)));
      } else {
        Code n = variable(INT);
        Code next = self.equals(other) && dice.percent(25) ? n : minus(n, 1);
        functions.add(
            clauseOf(
                self,
                Code.conditional(n + " <= 0", base(), steps(callee, List.of(List.of(next)))),
                n));
      }
    }
    return String.join("\nand ", functions);
  }

  /** Recursions that end on small arguments, for a reason that no simple measure gives. */
  private String general() {
    drivers = List.of(COUNT);
    Code n = variable(INT);
    if (dice.percent(50)) {
      return clause(
          Code.conditional(
              n + " mod 5 = 0", base(), step(n.infix("+", Code.integer(dice.between(1, 4))))),
          n);
    }
    Code odd = Code.integer(3).infix("*", n).infix("+", Code.integer(1));
    return clause(
        Code.conditional(
            n + " <= 1",
            base(),
            Code.conditional(n + " mod 2 = 0", step(n.infix("div", Code.integer(2))), step(odd))),
        n);
  }

  private static Code minus(Code n, int amount) {
    return n.infix("-", Code.integer(amount));
  }

  private Code variable(Type type) {
    String variable = tools.names.variable(scope);
    scope = scope.bind(variable, type).reserve(variable);
    return Code.atom(variable);
  }

  private <T> List<T> arrange(List<T> driving, List<T> others) {
    List<T> all = new ArrayList<>(driving);
    all.addAll(extrasFirst ? 0 : all.size(), others);
    return all;
  }

  private String clause(Code body, Code... patterns) {
    return clauseOf(name, body, patterns);
  }

  private String clauseOf(String function, Code body, Code... patterns) {
    return Functions.head(function, arrange(List.of(patterns), extras), tupled)
        + " =\n    "
        + (body.text().startsWith("if ") && !body.text().contains("=>") ? body : body.closed());
  }

  private Code test() {
    return tools.operators.of(BOOL, scope, 0).orElseThrow();
  }

  private Code base() {
    if (scope.mayRaise() && dice.percent(25)) {
      return tools.handlers.raise(scope);
    }
    return accumulates ? extras.get(0) : tools.make(result, scope, 0);
  }

  private Code step(Code... arguments) {
    List<List<Code>> calls = List.of(List.of(arguments));
    Code step = steps(name, calls);
    if (scope.mayRaise() && dice.percent(40)) {
      return dice.percent(50)
          ? Code.conditional(test(), tools.handlers.raise(scope), step)
          : tools.handlers.guard(step, result, scope, false);
    }
    return dice.percent(20)
        ? Code.conditional(test(), step, call(name, List.of(arguments), extras))
        : step;
  }

  private Code steps(String callee, List<List<Code>> calls) {
    if (!accumulates) {
      return combine(
          result, calls.stream().map(arguments -> call(callee, arguments, extras)).toList());
    }
    List<Code> passed = new ArrayList<>(extras);
    passed.set(0, combine(result, List.of(extras.get(0))));
    for (List<Code> arguments : calls) {
      passed.set(0, call(callee, arguments, passed));
    }
    return passed.get(0);
  }

  private Code call(String callee, List<Code> arguments, List<Code> passed) {
    return Functions.head(callee, arrange(arguments, passed), tupled);
  }

  /** Joins earlier results of the type with something new. */
  private Code combine(Type type, List<Code> parts) {
    if (type.is(Kind.TUPLE)) {
      Scope outer = scope;
      List<Code> firsts = new ArrayList<>();
      List<Code> seconds = new ArrayList<>();
      List<String> bindings = new ArrayList<>();
      for (Code part : parts) {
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
      Code body = Code.tuple(List.of(combine(type.arg(0), firsts), combine(type.arg(1), seconds)));
      scope = outer;
      return Code.let(String.join(" ", bindings), body);
    }
    String operator =
        type.equals(INT)
            ? dice.oneOf("+", "+", "-")
            : type.equals(STRING)
                ? "^"
                : type.equals(BOOL) ? dice.oneOf("andalso", "orelse", "<>") : "@";
    Code joined = parts.stream().reduce((left, right) -> left.infix(operator, right)).orElseThrow();
    if (type.isList() && scope.canMake(type.arg(0)) && dice.percent(70)) {
      return tools.make(type.arg(0), scope, 1).infix("::", joined);
    }
    Code fresh =
        type.equals(INT) && dice.percent(50)
            ? tools.digests.ofNearby(scope)
            : tools.make(type, scope, 1);
    return dice.percent(60) ? fresh.infix(operator, joined) : joined.infix(operator, fresh);
  }

  private Code hidden() {
    String variable = tools.names.variable(scope);
    scope = scope.inside(variable);
    return Code.atom(variable);
  }
}
