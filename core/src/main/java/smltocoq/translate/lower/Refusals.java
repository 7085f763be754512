package smltocoq.translate.lower;

import java.util.List;
import smltocoq.source.Span;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.state.Output;
import smltocoq.types.Binding;
import smltocoq.types.Status;

/** Gives up the bindings of a declaration that has no Gallina. */
public final class Refusals {
  private Refusals() {}

  /** Reports the refusal, and makes whatever uses the bindings later be refused in turn. */
  public static void refuse(
      Output out, List<? extends Binding> bindings, Refusal refusal, Span declaration) {
    Refusal placed = refusal.orAt(declaration);
    bindings.forEach(binding -> Meanings.refuse(out, binding, declaration, placed));
    List<String> names =
        bindings.stream()
            .filter(
                b -> !(b instanceof Binding.Value v && v.status() instanceof Status.Constructor))
            .map(Binding::name)
            .distinct()
            .toList();
    RefusalReports.report(out, names, placed, declaration);
  }
}
