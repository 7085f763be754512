package smltocoq.generator;

import static smltocoq.generator.GeneratedType.COUNT;

import smltocoq.generator.GeneratedType.Kind;

/** Constants, few enough that a pattern and its subject often agree. */
final class LiteralGenerator {
  private LiteralGenerator() {}

  static boolean existFor(GeneratedType type) {
    return type.is(Kind.BUILT_IN) && type.args().isEmpty() && !type.equals(GeneratedType.EXN);
  }

  static Phrase of(GeneratedType type, Dice dice) {
    return Phrase.atom(
        switch (type.head().name()) {
          case "int" ->
              type.equals(COUNT)
                  ? Integer.toString(dice.below(8))
                  : dice.percent(80)
                      ? Integer.toString(dice.below(dice.percent(60) ? 4 : 20))
                      : dice.oneOf(
                          "~1",
                          "~1",
                          "~2",
                          "~17",
                          "100",
                          "255",
                          "0x1F",
                          "65536",
                          "1000000007",
                          "~4294967296");
          case "bool" -> dice.oneOf("true", "false");
          case "string" ->
              '"'
                  + (dice.percent(75)
                      ? dice.oneOf("", "a", "ab", "Monday", "two words", "42")
                      : dice.oneOf(
                          "say \\\"hi\\\"",
                          "a\\nb",
                          "(* no",
                          "*)",
                          "\\\\",
                          "\\200\\255",
                          "\\000",
                          "~7x"))
                  + '"';
          case "char" ->
              "#\"" + dice.oneOf("a", "a", "b", "Z", "0", " ", "\\n", "\\\"", "\\255") + '"';
          case "order" -> dice.oneOf("LESS", "EQUAL", "GREATER");
          case "unit" -> "()";
          default -> throw new IllegalArgumentException("no literal of " + type);
        });
  }
}
