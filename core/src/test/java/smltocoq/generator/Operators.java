package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.CHAR;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.STRING;
import static smltocoq.generator.Type.arrow;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import smltocoq.generator.Type.Kind;

/** Builds uses of the built-in operators, overloaded ones and equality among them. */
final class Operators {
  private final Tools tools;

  Operators(Tools tools) {
    this.tools = tools;
  }

  Optional<Code> of(Type type, Scope scope, int depth) {
    Supplier<Code> operand = () -> tools.make(type, scope, depth);
    if (type.equals(INT)) {
      return Optional.of(arithmetic(scope, depth));
    }
    if (type.equals(BOOL)) {
      return Optional.of(test(scope, depth));
    }
    if (type.equals(STRING)) {
      return Optional.of(operand.get().infix("^", Literals.of(STRING, tools.dice)));
    }
    if (type.isList() && scope.canMake(type.arg(0))) {
      return Optional.of(
          tools.dice.percent(60)
              ? tools.make(type.arg(0), scope, depth).infix("::", operand.get())
              : operand.get().infix("@", operand.get()));
    }
    if (type.is(Kind.ARROW) && tools.dice.percent(30)) {
      Type middle = tools.types.base();
      return Optional.of(
          tools
              .make(arrow(middle, type.arg(1)), scope, depth)
              .infix("o", tools.make(arrow(type.arg(0), middle), scope, depth)));
    }
    return Optional.empty();
  }

  /** Products stay small, since Poly/ML's ints have 63 bits. */
  private Code arithmetic(Scope scope, int depth) {
    Dice dice = tools.dice;
    Code left = tools.make(INT, scope, depth);
    return switch (dice.below(14)) {
      case 0 -> left.infix("*", tools.make(INT, scope, 0).modulo(10)).modulo(1009);
      case 1, 2 ->
          left.infix(dice.oneOf("div", "mod"), Code.atom(dice.oneOf("2", "3", "10", "~3")));
      case 3 ->
          Code.atom(dice.oneOf("Int.quot", "Int.rem"))
              .apply(Code.tuple(List.of(left, Code.atom(dice.oneOf("2", "~3")))));
      case 4 ->
          Code.atom(dice.oneOf("floor", "ceil", "trunc"))
              .apply(
                  Code.atom("real")
                      .apply(left.modulo(1000))
                      .infix(
                          dice.oneOf("*", "+", "-"),
                          Code.atom(dice.oneOf("0.5", "~1.25", "2.5e1"))));
      case 5 ->
          left.infix(
              "+",
              Code.atom(
                  dice.oneOf(
                      "List.length []",
                      "List.length [NONE, NONE]",
                      "List.length (List.rev [[]])",
                      "(fn _ => 1) []",
                      "(if [] = [] then 1 else 0)",
                      "#1 (2, fn x => x)")));
      case 6, 7, 8 -> left.infix("+", tools.digests.ofNearby(scope));
      default -> left.infix(dice.oneOf("+", "+", "-"), tools.make(INT, scope, depth));
    };
  }

  private Code test(Scope scope, int depth) {
    Dice dice = tools.dice;
    if (dice.percent(20)) {
      return tools
          .make(BOOL, scope, depth)
          .infix(dice.oneOf("andalso", "orelse"), tools.make(BOOL, scope, depth));
    }
    if (dice.percent(50)) {
      Type type = tools.types.nearby(scope, Type::admitsEquality);
      return tools
          .make(type, scope, depth)
          .infix(dice.oneOf("=", "=", "<>"), tools.make(type, scope, depth));
    }
    Type type = dice.pick(List.of(INT, INT, INT, STRING, CHAR));
    // Without the literal, the overloading could default to int.
    Code right = type.equals(INT) ? tools.make(INT, scope, depth) : Literals.of(type, dice);
    return tools.make(type, scope, depth).infix(dice.oneOf("<", "<=", ">", ">="), right);
  }
}
