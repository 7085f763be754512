package smltocoq.induction.refuting;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import smltocoq.induction.terms.Type;

/**
 * A value to try: a constructor with its fields, or a text with none.
 *
 * @param head as the code of a test has it
 * @param shownHead as the goal would have it, which differs for a proposition
 * @param weight how far from simple the head is
 */
record Sample(Type type, String head, String shownHead, int weight, List<Sample> fields) {
  static Sample leaf(Type type, String text, int weight) {
    return new Sample(type, text, text, weight, List.of());
  }

  static Sample number(long value) {
    String digits = "BinNums.xH";
    for (char bit : Long.toBinaryString(Math.abs(value)).substring(1).toCharArray()) {
      digits = "(BinNums.x" + (bit == '1' ? "I " : "O ") + digits + ")";
    }
    String text =
        value == 0 ? "BinNums.Z0" : "(BinNums.Z" + (value > 0 ? "pos " : "neg ") + digits + ")";
    return leaf(Type.INT, text, (int) (value < 0 ? 1 - value : value));
  }

  Sample with(List<Sample> others) {
    return new Sample(type, head, shownHead, weight, others);
  }

  int size() {
    return weight + fields.stream().mapToInt(Sample::size).sum();
  }

  String code() {
    return applied(head, Sample::code);
  }

  String shown() {
    return applied(shownHead, Sample::shown);
  }

  private String applied(String function, Function<Sample, String> text) {
    return fields.isEmpty()
        ? function
        : fields.stream().map(text).collect(Collectors.joining(" ", "(" + function + " ", ")"));
  }
}
