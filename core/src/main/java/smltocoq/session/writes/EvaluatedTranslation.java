package smltocoq.session.writes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Execution;
import smltocoq.translate.Translation;
import smltocoq.translate.Translator;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.state.Concession;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.typed.TopDec;

/**
 * Translates a declaration that has been evaluated, so that Coq's store is in step before and after
 * it. With no evaluation, what a refused declaration may have written is simply lost.
 */
public final class EvaluatedTranslation {
  private EvaluatedTranslation() {}

  /** Translates a declaration without what Coq did not take of its earlier translations. */
  public static Translation of(
      Context context, TopDec dec, @Nullable Execution execution, List<Concession> conceded) {
    if (execution == null) {
      return Translator.translate(context, dec, conceded);
    }
    Output out = new Output(context, dec.span(), conceded);
    DroppedInputs.makeUpFor(out, Runs.since(context, execution), dec.span());
    Runs.follow(
        out,
        List.of(execution),
        execution::equals,
        dec.span(),
        () -> Translator.translate(out, dec));
    return Translation.of(out, dec.span());
  }

  /** Treats a declaration as refused through a fault of ours. */
  public static Translation refused(
      Context context, TopDec dec, @Nullable Execution execution, Cause.Bug bug) {
    Output out = new Output(context);
    Translator.refuse(out, dec, bug);
    if (execution != null) {
      List<Execution> missed = new ArrayList<>(Runs.since(context, execution));
      missed.add(execution);
      Runs.abandon(out, missed);
    }
    return Translation.of(out, dec.span());
  }

  /** Whether cells have been written since the last declaration that the context knows of. */
  public static boolean isBehind(Context context) {
    return Runs.since(context, null).stream().anyMatch(Execution::wrote);
  }
}
