package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Vernacular;
import smltocoq.induction.refuting.Finding;
import smltocoq.induction.refuting.Refuter;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Generated;
import smltocoq.session.document.Verdicts;

/**
 * Finds what a hint may use in an open proof: the proved contracts and laws, and the user's lemmas.
 * Those may be admitted, since that is how one puts off a lemma, but not if a test refutes them.
 */
record FactsAtHand(CoqLink coq, GoalTests tests, Document document, Draft draft) {
  /** Each fact costs questions to Coq, so only the latest are taken. */
  private static final int MOST = 40;

  /** The names of those that bear on a goal. */
  List<String> about(String goal) {
    Reach reach = new Reach(document.entries(), Vernacular.words(goal));
    Verdicts verdicts = new Verdicts(coq, document);
    Draft.Target target = draft.target();
    Enclosure place = target == null ? Enclosure.NONE : target.claim().enclosure();
    List<String> names = new ArrayList<>();
    for (Claim claim : document.claims()) {
      if (claim.isTheorem()
          && claim.isProved()
          && reach.isConcernOf(Generated.identifiers(List.of(claim.step())))
          && verdicts.isClosed(claim)) {
        names.add(claim.constantFrom(place));
      }
    }
    if (target != null) {
      names.addAll(target.claim().step().subject().hypotheses());
    }
    List<String> doubtful = new ArrayList<>();
    String last = "";
    for (String sentence : sentences()) {
      if (Vernacular.isStatement(sentence)) {
        last = Vernacular.declared(sentence).stream().findFirst().orElse("");
        if (!last.isEmpty() && reach.isConcernOf(Vernacular.words(sentence))) {
          names.add(last);
          doubtful.add(last);
        }
      } else if (List.of("Qed", "Defined").contains(Vernacular.command(sentence))) {
        doubtful.remove(last);
      }
    }
    return names.subList(Math.max(0, names.size() - MOST), names.size()).stream()
        .distinct()
        .filter(name -> coq.knows(draft.script(), name))
        .filter(name -> !doubtful.contains(name) || !isRefuted(name, goal))
        .toList();
  }

  private List<String> sentences() {
    return Stream.concat(
            document.written().stream().flatMap(entry -> entry.passages().stream()),
            draft.passages().stream())
        .flatMap(passage -> passage.sentences().stream())
        .toList();
  }

  private boolean isRefuted(String name, String goal) {
    try {
      List<String> opening = List.of("Abort.", GoalTests.goalOf(name));
      return tests.test(
              document,
              coq.extend(draft.script(), opening, coq.limit()),
              goal,
              Refuter.Effort.QUICK)
          instanceof Finding.Counterexample;
    } catch (CoqLink.Rejection noProposition) {
      return false;
    }
  }
}
