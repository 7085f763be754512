package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smltocoq.gallina.Sentence;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Generated;
import smltocoq.translate.steps.Step;

/** The program's functions that some words name, and those that they call. */
final class Reach {
  private final Set<String> functions = new HashSet<>();
  private final Set<String> reached;
  private final List<Step> steps = new ArrayList<>();

  Reach(List<DocumentEntry> entries, Set<String> words) {
    reached = new HashSet<>(words);
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i) instanceof Generated generated) {
        for (int j = generated.steps().size() - 1; j >= 0; j--) {
          add(generated.steps().get(j));
        }
      }
    }
    reached.retainAll(functions);
  }

  /** The definitions of the functions, latest first. */
  List<Step> steps() {
    return steps;
  }

  /** One of the functions that has general recursion, and so may not end. */
  Optional<String> generallyRecursive() {
    return steps.stream()
        .filter(step -> step.uses().contains("recursive"))
        .map(step -> step.declares().get(0))
        .findFirst();
  }

  /** Whether a statement of these words is about one of them, or about the Basis alone. */
  boolean isConcernOf(Set<String> words) {
    return !Collections.disjoint(words, reached) || Collections.disjoint(words, functions);
  }

  private void add(Step step) {
    Sentence sentence = step.sentence();
    if (step.modulesAfter().equals(step.modules())
        && !(sentence instanceof Sentence.Inductive || sentence instanceof Sentence.RecordType)) {
      functions.addAll(step.declares());
      if (!Collections.disjoint(step.declares(), reached)) {
        reached.addAll(Generated.identifiers(List.of(step)));
        steps.add(step);
      }
    }
  }
}
