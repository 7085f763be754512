package smltocoq.generator;

import static smltocoq.generator.GeneratedType.COUNT;

import java.util.ArrayList;
import java.util.List;
import smltocoq.generator.GeneratedType.Kind;

/** Constants, few enough that a pattern and its subject often agree. */
final class LiteralGenerator {
  private LiteralGenerator() {}

  static boolean existFor(GeneratedType type) {
    return type.is(Kind.BUILT_IN) && type.args().isEmpty() && !type.equals(GeneratedType.EXN);
  }

  /** A string of some hundreds of characters, now and then with escapes among them. */
  static Phrase longString(Dice dice) {
    List<String> words = new ArrayList<>(List.of("rain", "on", "the", "harbour,", "All", "night."));
    if (dice.percent(30)) {
      words.addAll(List.of("\\n", "\\\"so\\\"", "\\200"));
    }
    return Phrase.atom('"' + String.join(" ", dice.some(60, 160, () -> dice.pick(words))) + '"');
  }

  static Phrase longList(GeneratedType element, Dice dice) {
    return Phrase.list(dice.some(40, 120, () -> of(element, dice)));
  }

  /** A numeral that is close to the most that Poly/ML's ints hold. */
  static Phrase longNumeral(Dice dice) {
    return Phrase.atom("1" + String.join("", dice.some(14, 17, () -> "" + dice.below(10))));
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
          case "word" -> dice.oneOf("0w0", "0w1", "0w7", "0wxFF");
          case "real" -> dice.oneOf("0.0", "1.5", "~2.25", "1e3");
          case "unit" -> "()";
          default -> throw new IllegalArgumentException("no literal of " + type);
        });
  }
}
