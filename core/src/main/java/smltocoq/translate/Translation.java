package smltocoq.translate;

import java.util.List;
import smltocoq.gallina.Sentence;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;

/**
 * What one top-level declaration became.
 *
 * @param context the context for the next declaration
 */
public record Translation(Context context, List<Sentence> sentences, List<Finding> findings) {
  static Translation of(Output out) {
    return new Translation(out.context(), out.sentences(), out.findings());
  }
}
