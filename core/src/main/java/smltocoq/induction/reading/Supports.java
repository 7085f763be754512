package smltocoq.induction.reading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Proposition;

/** The lemmas that restate what Coq has in a form that the prover can use. */
final class Supports {
  private final Globals globals;
  private final List<Support> all = new ArrayList<>();

  private record Support(Fact fact, Map<String, List<String>> classes, String proof) {}

  Supports(Globals globals) {
    this.globals = globals;
  }

  /** Gives a lemma a name that starts with the stem and is not in use. */
  String add(String stem, Proposition statement, Map<String, List<String>> classes, String proof) {
    String name = stem.replace('.', '_');
    while (isTaken(name)) {
      name += "'";
    }
    // Left to itself, Coq would rename a variable that a `val` of the program has the name of.
    String names = statement.variables().stream().map(each -> " " + each.name()).collect(joining());
    String named =
        statement.premises().isEmpty() ? proof.replace("intros;", "intros" + names + ";") : proof;
    all.add(new Support(new Fact(name, statement), classes, named));
    return name;
  }

  private boolean isTaken(String name) {
    return all.stream().anyMatch(each -> each.fact.name().equals(name)) || !globals.isFree(name);
  }

  Map<String, String> texts(CoqText text) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Support support : all) {
      CoqText own = new CoqText(text.spellings(), support.classes, text.signatures());
      texts.put(
          support.fact.name(), own.lemma(support.fact) + "\nProof. " + support.proof + " Qed.");
    }
    return texts;
  }
}
