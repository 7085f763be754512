package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.arrow;

import java.util.ArrayList;
import java.util.List;

/** Builds exception declarations, expressions that may raise, and handlers. */
final class Handlers {
  private final Tools tools;

  Handlers(Tools tools) {
    this.tools = tools;
  }

  Declaration declare(Scope scope) {
    String name = tools.names.exception();
    Type argument = tools.types.data(scope, 1);
    boolean carries = tools.dice.percent(65);
    Binding constructor =
        Binding.constructor(
            name, carries ? arrow(argument, Type.EXN) : Type.EXN, List.of(), tools.dice.stamp());
    return new Declaration(
        "exception " + name + (carries ? " of " + scope.write(argument) : ""),
        scope.bind(constructor));
  }

  Code raise(Scope scope) {
    return Code.open("raise " + tools.expressions.construct(Type.EXN, scope, 0).closed());
  }

  /** An expression that raises for some values of its variables. */
  Code failure(Type type, Scope scope, int depth) {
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
      return Patterns.assemble(
          type, type.args().stream().map(part -> failure(part, scope, 0)).toList(), dice);
    }
    if (dice.percent(15)) {
      Type subject = tools.types.nearby(scope, candidate -> true);
      Patterns patterns = tools.patterns(scope);
      String binding =
          "val " + patterns.refutable(subject).code() + " = " + tools.make(subject, scope, 0);
      return Code.let(binding, tools.make(type, patterns.scope(), depth));
    }
    if (type.equals(INT) && dice.percent(10)) {
      Code body =
          Code.conditional(
              tools.make(BOOL, scope, 0),
              Code.open("raise Local " + tools.make(INT, scope, 0).atomic()),
              tools.make(INT, scope, depth));
      return Code.let(
          "exception Local of int", Code.open(body.closed() + " handle Local n => n + 1"));
    }
    return Code.conditional(
        tools.operators.of(BOOL, scope, 0).orElseThrow(),
        raise(scope),
        tools.make(type, scope, depth));
  }

  /** Wraps the body in a handler, which catches everything unless an outer one will. */
  Code guard(Code body, Type type, Scope scope, boolean nest) {
    Dice dice = tools.dice;
    Code inner = nest ? guard(body, type, scope.raising(true), false) : body;
    List<String> rules = new ArrayList<>();
    for (int left = dice.between(1, 3); left > 0; left--) {
      Patterns patterns = tools.patterns(scope);
      Code pattern =
          dice.percent(70)
              ? patterns.variant(dice.pickRecent(scope.variants(Type.EXN)))
              : patterns.refutable(Type.EXN).code();
      Code result =
          scope.mayRaise() && dice.percent(25)
              ? raise(patterns.scope())
              : type.equals(INT)
                  ? Code.integer(100L * left).infix("+", tools.digests.ofNearby(patterns.scope()))
                  : tools.make(type, patterns.scope(), 0);
      rules.add(Code.rule(pattern, result));
    }
    if (!scope.mayRaise() || dice.percent(20)) {
      rules.add(Code.rule("_", tools.make(type, scope, 0)));
    } else if (dice.percent(40)) {
      rules.add("e => raise e");
    }
    return Code.open(inner.closed() + "\n      handle " + String.join(" | ", rules));
  }
}
