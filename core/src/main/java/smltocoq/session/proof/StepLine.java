package smltocoq.session.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import smltocoq.induction.refuting.Finding;
import smltocoq.session.Event.Advice.Part;

/**
 * Offers the {@code :step} command for a counterexample to a statement in Coq. It is offered only
 * once it has been run, and has shown the statement to fail in SML too.
 */
final class StepLine {
  private StepLine() {}

  /**
   * @param lastLine what {@code :step} ends in for an expression, if it runs to its end
   */
  static List<Part> of(Finding.Counterexample found, Function<String, Optional<String>> lastLine) {
    Optional<String> test = inSml(found);
    String result = test.flatMap(lastLine).orElse("");
    Part command = Part.code(":step " + test.orElse(""));
    if (result.equals("raise Div")) {
      return List.of(
          Part.prose("SML raises `Div` here. In Coq, `x / 0` is `0` and `x mod 0` is `x`."),
          command);
    }
    return result.equals("false") ? List.of(command) : List.of();
  }

  private static Optional<String> inSml(Finding.Counterexample found) {
    StringBuilder bindings = new StringBuilder();
    for (String line : found.values()) {
      String[] nameAndValue = line.split(" = ", 2);
      Optional<String> value = SmlSpelling.of(nameAndValue[1]);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      bindings.append(" val ").append(nameAndValue[0]).append(" = ").append(value.get());
    }
    return found
        .conclusion()
        .flatMap(SmlSpelling::of)
        .map(test -> bindings.isEmpty() ? test : "let" + bindings + " in " + test + " end");
  }
}
