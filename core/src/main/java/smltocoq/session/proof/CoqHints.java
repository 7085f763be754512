package smltocoq.session.proof;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Vernacular;
import smltocoq.session.document.Draft;

/** Advice on the errors of Coq that mean something particular in a session. */
final class CoqHints {
  private static final Pattern THEOREM_EXISTS = Pattern.compile("(\\S+)_THM already exists");
  private static final Pattern QUALIFIED_SIMP = Pattern.compile("\\bsimp\\s[\\w'\\s]*+\\.\\w");
  private static final Pattern UNENDING = Pattern.compile("did not finish|Timeout!|Stack overflow");

  private CoqHints() {}

  static String[] of(String sentence, String error, Draft draft) {
    Matcher exists = THEOREM_EXISTS.matcher(error);
    Draft.Target target = draft.target();
    if (exists.lookingAt()) {
      return hint("to prove a contract's theorem, use :prove " + exists.group(1));
    } else if (error.startsWith("Nested proofs")) {
      return hint("finish the proof of " + draft.title() + ", or drop it with Abort.");
    } else if (error.contains("Cannot find witness")) {
      return hint(
          "lia cannot get this from the hypotheses; it knows nothing of a function until simp has rewritten its calls");
    } else if (error.endsWith(" is opaque.")) {
      String name = error.substring(0, error.indexOf(' '));
      return hint(
          "a function that Equations defines is unfolded by its clauses: simp " + name + ".");
    } else if (error.equals("No such goal.")) {
      return hint("if no goal is left, end the proof with Qed.");
    } else if (error.contains("';' or ']' expected")) {
      return hint("Coq separates the items of a list with semicolons: [1; 2]");
    } else if (UNENDING.matcher(error).find() && Vernacular.words(sentence).contains("simp")) {
      return hint(
          "simp f goes on for ever if a call in f's body matches the same clause again",
          "rewrite f_equation_1 unfolds one call, and funelim (f x) starts an induction");
    } else if (error.startsWith("Syntax error") && QUALIFIED_SIMP.matcher(sentence).find()) {
      return hint("simp takes a function's name without its structure: simp f, not simp S.f");
    } else if (error.startsWith("The reference omega ")) {
      return hint("lia has taken the place of omega");
    } else if (error.contains("incomplete proof")) {
      return hint("goals remain; prove them, or give up with Admitted. or Abort.");
    } else if (target != null
        && error.contains("was not found")
        && !Collections.disjoint(Vernacular.words(error), target.withheld())) {
      return hint("a proof of " + draft.title() + " cannot use it, what rests on it, or later SML");
    } else if (draft.proof() == null && error.matches("(?s).*(illegal begin|No proof-editing).*")) {
      return hint("no proof is open: start one with Lemma or :prove; SML does not go here");
    }
    return new String[0];
  }

  private static String[] hint(String... lines) {
    return lines;
  }
}
