package smltocoq.session.run;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.library.LibraryUnit;
import smltocoq.basis.library.SmlLibrary;
import smltocoq.eval.Evaluation;
import smltocoq.eval.Evaluator;
import smltocoq.eval.runtime.Policy;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.types.LibraryUse;

/**
 * Runs the library's units ahead of the declarations that name them. The dynamic environment
 * records which are loaded, so going back to an older one unloads them.
 *
 * @param policy null to evaluate nothing
 */
record LibraryLoader(
    SmlLibrary library,
    Evaluator evaluator,
    @Nullable Policy policy,
    Consumer<ExecutedDeclaration> sink) {

  /** Loads what those of the uses need that lie in a declaration. */
  Environments before(Span declaration, List<LibraryUse> uses, Environments start) {
    Environments environments = start;
    for (LibraryUse use : uses) {
      if (declaration.contains(use.place()) && library.isUnit(use.file())) {
        environments = load(use.file(), environments);
      }
    }
    return environments;
  }

  private Environments load(Source file, Environments start) {
    LibraryUnit unit = library.unit(file);
    if (start.values().has(unit.symbol())) {
      return start;
    }
    Environments environments = start;
    for (Source needed : unit.needs()) {
      environments = load(needed, environments);
    }
    Evaluation evaluation =
        policy == null
            ? new Evaluation(environments.values(), List.of(), List.of(), null)
            : evaluator.evaluate(environments.values(), unit.dec(), policy);
    Environments after = start.with(evaluation.environment().marked(unit.symbol()));
    sink.accept(new ExecutedDeclaration(unit.dec(), after, List.of(), evaluation.execution()));
    return after;
  }
}
