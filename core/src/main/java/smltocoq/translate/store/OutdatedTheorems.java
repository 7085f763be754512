package smltocoq.translate.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.gallina.Sentence;
import smltocoq.translate.ir.Global;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The theorems that take an array for a constant. Once it may be written they still hold in Coq,
 * but no longer say what the SML does.
 */
public final class OutdatedTheorems {
  private static final Table<Global, PVector<Finding.Outdated.Theorem>> READERS = new Table<>();

  private OutdatedTheorems() {}

  /** Records a theorem about code with this footprint. */
  public static void record(Output out, Finding.Outdated.Theorem theorem, Footprint footprint) {
    for (Global constant : ConstantArrays.in(out, footprint)) {
      PVector<Finding.Outdated.Theorem> known =
          Objects.requireNonNullElse(READERS.get(out, constant), TreePVector.empty());
      READERS.put(out, constant, known.plus(theorem));
    }
  }

  /** Says of the theorems that read a constant that it is one no longer. */
  public static void outdate(Output out, Global constant) {
    List<Finding.Outdated.Theorem> theorems = READERS.get(out, constant);
    if (theorems == null) {
      return;
    }
    READERS.remove(out, constant);
    String subjects =
        theorems.stream()
            .map(theorem -> "`" + theorem.subject() + "`")
            .distinct()
            .collect(Collectors.joining(", "));
    Sentence comment =
        new Sentence.Comment(
            "`%s` may change from here on. What is stated of %s is about its first contents."
                .formatted(constant.name(), subjects));
    out.emit(comment);
    out.report(new Finding.Outdated(comment, constant.name(), theorems));
  }
}
