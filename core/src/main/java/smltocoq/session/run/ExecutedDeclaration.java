package smltocoq.session.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.library.SmlLibrary;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Execution;
import smltocoq.source.Source;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;

/**
 * A top-level declaration that has been elaborated and, unless evaluation is off, evaluated.
 *
 * @param after the environments in which its bindings have their types and values
 * @param hidden those of its bindings that its project does not export
 * @param execution null if it was not evaluated
 */
public record ExecutedDeclaration(
    TopDec dec,
    Environments after,
    List<BoundContract> contracts,
    List<Binding> hidden,
    @Nullable Execution execution) {
  public ExecutedDeclaration(
      TopDec dec,
      Environments after,
      List<BoundContract> contracts,
      @Nullable Execution execution) {
    this(dec, after, contracts, List.of(), execution);
  }

  /** The bindings that a prompt shows. */
  public List<Binding> shown() {
    List<Binding> shown = new ArrayList<>(BindingPrinter.shown(dec.bindings()));
    shown.removeAll(hidden);
    return shown;
  }

  /** The module that it declares, if it is a unit of the library. */
  public Optional<String> libraryName() {
    return Optional.of(dec.span().source()).filter(Source::isLibrary).map(SmlLibrary::moduleIn);
  }
}
