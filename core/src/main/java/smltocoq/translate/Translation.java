package smltocoq.translate;

import java.util.List;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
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
  static Translation of(Output out, Span source) {
    return new Translation(
        out.context(), out.sentences(), out.findings(), source, out.concessions());
  }

  /** The translation step by step. Coq needs the helpers; a reader may do without them. */
  public List<Step> steps(boolean withHelpers) {
    return StepBuilder.build(Printer.pieces(sentences, withHelpers), findings, source);
  }
}
