package smltocoq.coq;

import java.util.List;
import java.util.regex.Pattern;

/** Reads the answer to {@code Print Assumptions}. */
public final class Assumptions {
  private static final Pattern ENTRY_START = Pattern.compile("\\n(?=[^\\s:])");

  /** Coq's primitive floats and integers, and the one axiom that Equations' own lemmas use. */
  private static final Pattern TRUSTED =
      Pattern.compile(
          "(\\w+\\.)*functional_extensionality_dep\\b.*"
              + "|(PrimFloat|PrimInt63|Uint63|Sint63|FloatAxioms)\\..*"
              + "|\\S+\\s+:(\\s|->|\\*|[()]|(\\w+\\.)*+"
              + "(Set|float|int|float_comparison|float_class|bool|comparison|carry)\\b)++",
          Pattern.DOTALL);

  private Assumptions() {}

  /** The names of the admitted statements and axioms in the answer. */
  public static List<String> admitted(String answer) {
    int heading = answer.indexOf("Axioms:");
    if (heading < 0) {
      return List.of();
    }
    return ENTRY_START
        .splitAsStream(answer.substring(heading + "Axioms:".length()))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty() && !TRUSTED.matcher(entry).matches())
        .map(entry -> entry.split("\\s", 2)[0])
        .toList();
  }
}
