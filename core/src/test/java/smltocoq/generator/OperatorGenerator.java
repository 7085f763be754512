package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.CHAR;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.arrow;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import smltocoq.generator.GeneratedType.Kind;

/** Builds uses of the built-in operators, overloaded ones and equality among them. */
final class OperatorGenerator {
  private final Generators tools;

  OperatorGenerator(Generators tools) {
    this.tools = tools;
  }

  Optional<Phrase> of(GeneratedType type, NamesInScope scope, int depth) {
    Supplier<Phrase> operand = () -> tools.make(type, scope, depth);
    if (type.equals(INT)) {
      return Optional.of(arithmetic(scope, depth));
    }
    if (type.equals(BOOL)) {
      return Optional.of(test(scope, depth));
    }
    if (type.equals(STRING)) {
      return Optional.of(operand.get().infix("^", LiteralGenerator.of(STRING, tools.dice)));
    }
    if (type.isList() && scope.canMake(type.arg(0))) {
      return Optional.of(
          tools.dice.percent(60)
              ? tools.make(type.arg(0), scope, depth).infix("::", operand.get())
              : operand.get().infix("@", operand.get()));
    }
    if (type.is(Kind.ARROW) && tools.dice.percent(30)) {
      GeneratedType middle = tools.types.base();
      return Optional.of(
          tools
              .make(arrow(middle, type.arg(1)), scope, depth)
              .infix("o", tools.make(arrow(type.arg(0), middle), scope, depth)));
    }
    return Optional.empty();
  }

  /** Products stay small, since Poly/ML's ints have 63 bits. */
  private Phrase arithmetic(NamesInScope scope, int depth) {
    Dice dice = tools.dice;
    Phrase left = tools.make(INT, scope, depth);
    return switch (dice.below(14)) {
      case 0 -> left.infix("*", tools.make(INT, scope, 0).modulo(10)).modulo(1009);
      case 1, 2 ->
          left.infix(dice.oneOf("div", "mod"), Phrase.atom(dice.oneOf("2", "3", "10", "~3")));
      case 3 ->
          Phrase.atom(dice.oneOf("Int.quot", "Int.rem"))
              .apply(Phrase.tuple(List.of(left, Phrase.atom(dice.oneOf("2", "~3")))));
      case 4 ->
          Phrase.atom(dice.oneOf("floor", "ceil", "trunc"))
              .apply(
                  Phrase.atom("real")
                      .apply(left.modulo(1000))
                      .infix(
                          dice.oneOf("*", "+", "-"),
                          Phrase.atom(dice.oneOf("0.5", "~1.25", "2.5e1"))));
      case 5 ->
          left.infix(
              "+",
              Phrase.atom(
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

  private Phrase test(NamesInScope scope, int depth) {
    Dice dice = tools.dice;
    if (dice.percent(20)) {
      return tools
          .make(BOOL, scope, depth)
          .infix(dice.oneOf("andalso", "orelse"), tools.make(BOOL, scope, depth));
    }
    if (dice.percent(50)) {
      GeneratedType type = tools.types.nearby(scope, GeneratedType::admitsEquality);
      return tools
          .make(type, scope, depth)
          .infix(dice.oneOf("=", "=", "<>"), tools.make(type, scope, depth));
    }
    GeneratedType type = dice.pick(List.of(INT, INT, INT, STRING, CHAR));
    // Without the literal, the overloading could default to int.
    Phrase right =
        type.equals(INT) ? tools.make(INT, scope, depth) : LiteralGenerator.of(type, dice);
    return tools.make(type, scope, depth).infix(dice.oneOf("<", "<=", ">", ">="), right);
  }
}
