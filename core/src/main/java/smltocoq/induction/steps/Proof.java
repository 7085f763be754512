package smltocoq.induction.steps;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A step, and a proof of each goal that it leaves. */
public record Proof(Step step, List<Proof> rest) {
  public static Proof of(Step last) {
    return new Proof(last, List.of());
  }

  public Proof renamed(UnaryOperator<String> names) {
    return new Proof(step.renamed(names), rest.stream().map(each -> each.renamed(names)).toList());
  }

  /** Adds the names of the helper lemmas that it uses. */
  public void addLemmas(Set<String> names) {
    Source source = step.source();
    if (source != null && source.kind() == Source.Kind.LEMMA) {
      names.add(source.name());
    }
    rest.forEach(each -> each.addLemmas(names));
  }
}
