package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.arrow;

import java.util.ArrayList;
import java.util.List;

/** Builds exception declarations, expressions that may raise, and handlers. */
final class HandlerGenerator {
  private final Generators tools;

  HandlerGenerator(Generators tools) {
    this.tools = tools;
  }

  GeneratedDeclaration declare(NamesInScope scope) {
    GeneratedType argument = tools.types.data(scope, 1);
    return declare(scope, argument, !argument.hasFunction() && tools.dice.percent(65));
  }

  /**
   * An exception that carries one of the latest types, and a function that raises and handles it.
   */
  GeneratedDeclaration payload(NamesInScope outer) {
    Dice dice = tools.dice;
    GeneratedType part =
        tools
            .types
            .named(outer, 1)
            .filter(type -> !type.hasFunction())
            .orElse(dice.pick(List.of(GeneratedType.EXN, GeneratedType.REAL, GeneratedType.WORD)));
    if (part.is(GeneratedType.Kind.DATA)) {
      tools.note(
          part.args().size() > 1 ? Feature.PAYLOAD_OF_TWO_PARAMETERS : Feature.PAYLOAD_DATATYPE);
    }
    GeneratedType argument = dice.percent(50) ? part : tools.datatypes.inBasisType(part);
    GeneratedDeclaration exception = declare(outer, argument, true);
    NamesInScope scope = exception.scope();
    Phrase constructor = scope.values().get(scope.values().size() - 1).code();
    String name = tools.names.function(scope);
    PatternGenerator parameters = tools.patterns(scope.inside(name).withLoops(0));
    Phrase parameter = parameters.variable(argument);
    PatternGenerator caught = tools.patterns(parameters.scope());
    Phrase carried = caught.variable(argument);
    String rules =
        (dice.percent(50)
                ? constructor.apply(tools.patterns(scope).refutable(argument).code()) + " => 0 | "
                : "")
            + Phrase.rule(
                constructor.apply(carried), tools.digests.of(carried, argument, caught.scope()));
    return exception.then(
        new GeneratedDeclaration(
            "fun %s %s = (raise %s) handle %s"
                .formatted(name, parameter, constructor.apply(parameter), rules),
            scope.bind(ValueInScope.function(name, arrow(argument, INT), List.of(), 1, false))));
  }

  private GeneratedDeclaration declare(
      NamesInScope scope, GeneratedType argument, boolean carries) {
    String name = tools.names.exception();
    ValueInScope constructor =
        ValueInScope.constructor(
            name,
            carries ? arrow(argument, GeneratedType.EXN) : GeneratedType.EXN,
            List.of(),
            tools.dice.stamp());
    return new GeneratedDeclaration(
        "exception " + name + (carries ? " of " + scope.write(argument) : ""),
        scope.bind(constructor));
  }

  Phrase raise(NamesInScope scope) {
    return Phrase.open(
        "raise " + tools.expressions.construct(GeneratedType.EXN, scope, 0).closed());
  }

  /** An expression that raises for some values of its variables. */
  Phrase failure(GeneratedType type, NamesInScope scope, int depth) {
    Dice dice = tools.dice;
    if (type.equals(INT) && dice.percent(35)) {
      // Where both operands raise, the order of evaluation decides which exception is seen.
      return dice.percent(50)
          ? failure(INT, scope, 0).infix("+", failure(INT, scope, 0))
          : tools
              .make(INT, scope, depth)
              .infix(dice.oneOf("div", "mod"), tools.make(INT, scope, 0).modulo(3));
    }
    if (type.isProduct() && dice.percent(50)) {
      return PatternGenerator.assemble(
          type, type.args().stream().map(part -> failure(part, scope, 0)).toList(), dice);
    }
    if (dice.percent(15)) {
      GeneratedType subject = tools.types.nearby(scope, candidate -> true);
      PatternGenerator patterns = tools.patterns(scope);
      String binding =
          "val " + patterns.refutable(subject).code() + " = " + tools.make(subject, scope, 0);
      return Phrase.let(binding, tools.make(type, patterns.scope(), depth));
    }
    if (type.equals(INT) && dice.percent(10)) {
      Phrase body =
          Phrase.conditional(
              tools.make(BOOL, scope, 0),
              Phrase.open("raise Local " + tools.make(INT, scope, 0).atomic()),
              tools.make(INT, scope, depth));
      return Phrase.let(
          "exception Local of int", Phrase.open(body.closed() + " handle Local n => n + 1"));
    }
    return Phrase.conditional(
        tools.operators.of(BOOL, scope, 0).orElseThrow(),
        raise(scope),
        tools.make(type, scope, depth));
  }

  /** Wraps the body in a handler, which catches everything unless an outer one will. */
  Phrase guard(Phrase body, GeneratedType type, NamesInScope scope, boolean nest) {
    Dice dice = tools.dice;
    Phrase inner = nest ? guard(body, type, scope.raising(true), false) : body;
    List<String> rules = new ArrayList<>();
    for (int left = dice.between(1, 3); left > 0; left--) {
      PatternGenerator patterns = tools.patterns(scope);
      Phrase pattern =
          dice.percent(70)
              ? patterns.variant(dice.pickRecent(scope.variants(GeneratedType.EXN)))
              : patterns.refutable(GeneratedType.EXN).code();
      Phrase result =
          scope.mayRaise() && dice.percent(25)
              ? raise(patterns.scope())
              : type.equals(INT)
                  ? Phrase.integer(100L * left).infix("+", tools.digests.ofNearby(patterns.scope()))
                  : tools.make(type, patterns.scope(), 0);
      rules.add(Phrase.rule(pattern, result));
    }
    if (!scope.mayRaise() || dice.percent(20)) {
      rules.add(Phrase.rule("_", tools.make(type, scope, 0)));
    } else if (dice.percent(40)) {
      rules.add("e => raise e");
    }
    return Phrase.open(inner.closed() + "\n      handle " + String.join(" | ", rules));
  }
}
