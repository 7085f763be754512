package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.arrow;
import static smltocoq.generator.Type.list;
import static smltocoq.generator.Type.option;
import static smltocoq.generator.Type.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds functions that do not recurse. */
final class Functions {
  private final Tools tools;

  Functions(Tools tools) {
    this.tools = tools;
  }

  /** A function of one or more clauses; only an outermost one may name its type variables. */
  Declaration plain(Scope scope, int depth, boolean outermost) {
    Dice dice = tools.dice;
    List<Type> parameters = dice.some(1, 2, () -> tools.types.any(scope));
    List<Type> quantified = new ArrayList<>();
    Type result = tools.types.data(scope, 1);
    if (dice.percent(35)) {
      Type a = tools.types.variable();
      Type b = Type.variable("'b", dice.stamp());
      quantified.add(a);
      parameters =
          new ArrayList<>(
              List.of(
                  a,
                  dice.pick(
                      List.of(
                          a, list(a), option(a), arrow(a, a), arrow(a, BOOL), parameters.get(0)))));
      result = dice.pick(List.of(a, list(a), option(a), tuple(a, INT), BOOL, result));
      if (dice.percent(30)) {
        quantified.add(b);
        parameters.add(b);
        result = tuple(b, result);
      }
    }
    boolean tupled = dice.percent(50);
    String name = tools.names.function(scope);
    Type type = tupled ? arrow(tuple(parameters), result) : Type.curried(parameters, result);
    Scope after =
        scope.bind(Binding.function(name, type, quantified, scope.loops(), scope.mayRaise()));
    if (quantified.isEmpty() && dice.percent(12)) {
      return new Declaration(
          "val " + name + " = " + tools.expressions.construct(type, scope, depth), after);
    }
    boolean annotated =
        (outermost || quantified.isEmpty())
            && dice.percent(35)
            && scope.canWrite(
                type.substitute(
                    quantified.stream()
                        .collect(Collectors.toMap(variable -> variable, variable -> INT))));
    List<String> clauses = new ArrayList<>();
    int refutable = dice.percent(55) ? dice.between(1, outermost ? 4 : 1) : 0;
    int total = dice.percent(8) ? 2 : 1;
    for (int i = 0; i < refutable + total; i++) {
      Patterns patterns = tools.patterns(scope.inside(name));
      List<Code> heads = new ArrayList<>();
      for (Type parameter : parameters) {
        Code head =
            i < refutable && dice.percent(80)
                ? patterns.refutable(parameter).code()
                : patterns.total(parameter);
        heads.add(annotated && i == 0 ? head.typed(scope.write(parameter)) : head);
      }
      Code body = tools.make(result, patterns.scope(), refutable > 1 ? 1 : depth);
      clauses.add(
          head(name, heads, tupled)
              + (annotated && i == 0 ? " : " + scope.write(result) : "")
              + " = "
              + (refutable + total > 1 ? body.closed() : body));
    }
    return new Declaration("fun " + String.join("\n  | ", clauses), after);
  }

  static Code head(String name, List<Code> arguments, boolean tupled) {
    Code code = Code.atom(name);
    for (Code argument : tupled ? List.of(Code.tuple(arguments)) : arguments) {
      code = code.apply(argument);
    }
    return code;
  }

  /** A partial function, and a second declaration that calls it within its domain. */
  Declaration partial(Scope scope) {
    Dice dice = tools.dice;
    Type parameter =
        dice.percent(50) ? list(tools.types.data(scope, 1)) : tools.types.data(scope, 2);
    Type result = tools.types.base();
    String name = tools.names.function(scope);
    Scope after =
        scope.bind(
            Binding.function(name, arrow(parameter, result), List.of(), scope.loops(), true));
    List<Patterns.Pattern> domain = new ArrayList<>();
    List<String> clauses =
        dice.some(
            1,
            3,
            () -> {
              Patterns patterns = tools.patterns(scope.inside(name));
              Patterns.Pattern pattern = patterns.refutable(parameter);
              domain.add(pattern);
              return name
                  + " "
                  + pattern.code().atomic()
                  + " = "
                  + tools.make(result, patterns.scope(), 1).closed();
            });
    Code argument = dice.pick(domain).witness().apply(part -> tools.make(part, after, 0));
    // Behind a function, the argument's shape no longer shows that the call is safe.
    Code call =
        Code.atom(name)
            .apply(dice.percent(35) ? Code.lambda("x", Code.atom("x")).apply(argument) : argument);
    String user = tools.names.variable(after.reserve(name));
    return new Declaration(
        "fun " + String.join("\n  | ", clauses) + "\nval " + user + " = " + call,
        after.bind(user, result));
  }

  Declaration infix(Scope scope) {
    Dice dice = tools.dice;
    String name = tools.names.operator();
    int precedence = dice.below(10);
    Type left = tools.types.data(scope, 1);
    Type right = dice.percent(60) ? left : tools.types.any(scope);
    Patterns patterns = tools.patterns(scope);
    String x = patterns.total(left).atomic();
    String y = patterns.total(right).atomic();
    String fixity = dice.oneOf("infix ", "infixr ") + precedence + " " + name;
    String body = " = " + tools.make(left, patterns.scope(), 2);
    String pair = name + " (" + x + ", " + y + ")";
    String text =
        switch (dice.below(4)) {
          case 0 -> "fun " + pair + body + "\n" + fixity;
          case 1 -> fixity + "\nfun op " + pair + body;
          default -> fixity + "\nfun " + x + " " + name + " " + y + body;
        };
    return new Declaration(
        text,
        scope.bind(
            Binding.function(name, arrow(tuple(left, right), left), List.of(), scope.loops(), false)
                .as(Binding.Role.INFIX, precedence)));
  }
}
