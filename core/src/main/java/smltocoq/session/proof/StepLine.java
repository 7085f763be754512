package smltocoq.session.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.induction.refuting.Finding;

/**
 * Writes the {@code :step} command for a counterexample to a statement in Coq. There is one only if
 * the statement keeps to notations that mean the same in SML, and has a type there.
 */
final class StepLine {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[ !#-\\[\\]-~]*\"(?:%char)?|fun (\\w+) : [\\w ]+ =>|-?\\d+\\b|[A-Za-z][\\w'.]*|[-+*/:<>=?&|^~\\\\]+|.");
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "++", "@", ";", ",", "/", "div", "Some", "SOME", "None", "NONE", "negb", "not", "tt",
          "()", "/\\", "andalso", "\\/", "orelse");
  private static final List<String> SAME =
      List.of("+", "-", "*", "::", "=", "<>", "<", "<=", ">", ">=", "(", ")", "[", "]", ",", " ");

  private StepLine() {}

  static Optional<String> of(Finding.Counterexample found, Predicate<String> hasType) {
    StringBuilder bindings = new StringBuilder();
    for (String value : found.values()) {
      Optional<String> binding = inSml(value);
      if (binding.isEmpty()) {
        return Optional.empty();
      }
      bindings.append(" val ").append(binding.get());
    }
    return found
        .conclusion()
        .flatMap(StepLine::inSml)
        .map(test -> bindings.isEmpty() ? test : "let" + bindings + " in " + test + " end")
        .filter(hasType)
        .map(":step "::concat);
  }

  private static Optional<String> inSml(String coq) {
    StringBuilder sml = new StringBuilder();
    for (Matcher token = TOKEN.matcher(coq); token.find(); ) {
      String text = token.group();
      if (token.group(1) != null) {
        sml.append("fn ").append(token.group(1)).append(" =>");
      } else if (text.matches("\".*%char")) {
        sml.append('#').append(text, 0, text.length() - "%char".length());
      } else if (text.matches("-\\d+")) {
        sml.append(text.replace('-', '~'));
      } else if (SPELLINGS.containsKey(text)
          || SAME.contains(text)
          || text.matches("\".*\"|\\w.*")) {
        sml.append(SPELLINGS.getOrDefault(text, text));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(sml.toString());
  }
}
