package smltocoq.translate;

import java.util.List;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Concessions;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.steps.Step;
import smltocoq.translate.steps.StepBuilder;

/**
 * What one top-level declaration became.
 *
 * @param context the context for the next declaration
 * @param sentences the Gallina as a tree, which can be printed at any width
 * @param source the declaration
 * @param concessions says what to do without, should Coq not take a step
 */
public record Translation(
    Context context,
    List<Sentence> sentences,
    List<Finding> findings,
    Span source,
    Concessions concessions) {
  /** What an output has gathered for the declaration at the span. */
  public static Translation of(Output out, Span source) {
    List<Finding> findings =
        out.findings().stream().filter(each -> concernsUser(each, source)).toList();
    return new Translation(out.context(), out.sentences(), findings, source, out.concessions());
  }

  /** What the library lacks in Coq is told of the user's declaration that depends on it. */
  private static boolean concernsUser(Finding finding, Span source) {
    if (finding instanceof Finding.Refused refused) {
      return refused.cause() instanceof Cause.Bug
          || !refused.diagnostic().span().source().isLibrary();
    }
    return !(finding instanceof Finding.Rung && source.source().isLibrary());
  }

  /** The translation step by step. Coq needs the helpers; a reader may do without them. */
  public List<Step> steps(boolean withHelpers) {
    return StepBuilder.build(Printer.pieces(sentences, withHelpers), findings, source);
  }

  /** The same, printed for so many columns. */
  public List<Step> steps(boolean withHelpers, int width) {
    return StepBuilder.build(Printer.pieces(sentences, withHelpers, width), findings, source);
  }
}
