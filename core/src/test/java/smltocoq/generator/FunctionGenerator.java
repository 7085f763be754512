package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds functions that do not recurse. */
final class FunctionGenerator {
  private final Generators tools;

  FunctionGenerator(Generators tools) {
    this.tools = tools;
  }

  /** A function of one or more clauses; only an outermost one may name its type variables. */
  GeneratedDeclaration plain(NamesInScope scope, int depth, boolean outermost) {
    Dice dice = tools.dice;
    List<GeneratedType> parameters = dice.some(1, 2, () -> tools.types.any(scope));
    List<GeneratedType> quantified = new ArrayList<>();
    GeneratedType result = tools.types.data(scope, 1);
    if (dice.percent(35)) {
      GeneratedType a = tools.types.variable();
      GeneratedType b = GeneratedType.variable("'b", dice.stamp());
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
    GeneratedType type =
        tupled ? arrow(tuple(parameters), result) : GeneratedType.curried(parameters, result);
    NamesInScope after =
        scope.bind(ValueInScope.function(name, type, quantified, scope.loops(), scope.mayRaise()));
    if (quantified.isEmpty() && dice.percent(12)) {
      return new GeneratedDeclaration(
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
      PatternGenerator patterns = tools.patterns(scope.inside(name));
      List<Phrase> heads = new ArrayList<>();
      for (GeneratedType parameter : parameters) {
        Phrase head =
            i < refutable && dice.percent(80)
                ? patterns.refutable(parameter).code()
                : patterns.total(parameter);
        heads.add(annotated && i == 0 ? head.typed(scope.write(parameter)) : head);
      }
      Phrase body = tools.make(result, patterns.scope(), refutable > 1 ? 1 : depth);
      clauses.add(
          head(name, heads, tupled)
              + (annotated && i == 0 ? " : " + scope.write(result) : "")
              + " = "
              + (refutable + total > 1 ? body.closed() : body));
    }
    return new GeneratedDeclaration("fun " + String.join("\n  | ", clauses), after);
  }

  static Phrase head(String name, List<Phrase> arguments, boolean tupled) {
    Phrase code = Phrase.atom(name);
    for (Phrase argument : tupled ? List.of(Phrase.tuple(arguments)) : arguments) {
      code = code.apply(argument);
    }
    return code;
  }

  /** A partial function, and a second declaration that calls it within its domain. */
  GeneratedDeclaration partial(NamesInScope scope) {
    Dice dice = tools.dice;
    GeneratedType parameter =
        dice.percent(50) ? list(tools.types.data(scope, 1)) : tools.types.data(scope, 2);
    GeneratedType result = tools.types.base();
    String name = tools.names.function(scope);
    NamesInScope after =
        scope.bind(
            ValueInScope.function(name, arrow(parameter, result), List.of(), scope.loops(), true));
    List<PatternGenerator.Pattern> domain = new ArrayList<>();
    List<String> clauses =
        dice.some(
            1,
            3,
            () -> {
              PatternGenerator patterns = tools.patterns(scope.inside(name));
              PatternGenerator.Pattern pattern = patterns.refutable(parameter);
              domain.add(pattern);
              return name
                  + " "
                  + pattern.code().atomic()
                  + " = "
                  + tools.make(result, patterns.scope(), 1).closed();
            });
    Phrase argument = dice.pick(domain).witness().apply(part -> tools.make(part, after, 0));
    // Behind a function, the argument's shape no longer shows that the call is safe.
    Phrase call =
        Phrase.atom(name)
            .apply(
                dice.percent(35) ? Phrase.lambda("x", Phrase.atom("x")).apply(argument) : argument);
    String user = tools.names.variable(after.reserve(name));
    return new GeneratedDeclaration(
        "fun " + String.join("\n  | ", clauses) + "\nval " + user + " = " + call,
        after.bind(user, result));
  }

  GeneratedDeclaration infix(NamesInScope scope) {
    Dice dice = tools.dice;
    String name = tools.names.operator();
    int precedence = dice.below(10);
    GeneratedType left = tools.types.data(scope, 1);
    GeneratedType right = dice.percent(60) ? left : tools.types.any(scope);
    PatternGenerator patterns = tools.patterns(scope);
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
    return new GeneratedDeclaration(
        text,
        scope.bind(
            ValueInScope.function(
                    name, arrow(tuple(left, right), left), List.of(), scope.loops(), false)
                .as(ValueInScope.Role.INFIX, precedence)));
  }
}
