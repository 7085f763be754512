package smltocoq.session.writes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Execution;
import smltocoq.eval.runtime.Moment;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.lower.ValueWatcher;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;

/**
 * Follows the evaluator's record as the {@code val}s are translated. A run that wrote to older
 * cells, and whose translation defined no store, is made up for before the next is translated.
 */
final class Runs extends ValueWatcher {
  private static final String DROPPED = "an input that failed or was undone";
  private static final String REFUSED = "a declaration that is not translated";

  /** Has one entry at most, under this class. */
  private static final Table<Class<Runs>, Progress> PROGRESS = new Table<>();

  /**
   * How far the translation has come.
   *
   * @param reached the last evaluation that it knows of
   * @param runs those of the evaluations that are being translated, in order
   * @param failing those of them in which their declaration ended early
   * @param done how many it has accounted for
   */
  private record Progress(Execution reached, List<Moment> runs, Set<Moment> failing, int done) {
    List<Moment> waiting() {
      return runs.subList(done, runs.size());
    }
  }

  private Runs() {}

  /** The evaluations after the context's last declaration, up to another or to the present. */
  static List<Execution> since(Context context, @Nullable Execution end) {
    Progress progress = PROGRESS.get(context, Runs.class);
    return progress == null ? List.of() : progress.reached().until(end);
  }

  /**
   * Writes by value what evaluations that have no Gallina left in Coq's cells.
   *
   * @return what stands in the way, if anything; then the cells are lost
   */
  static Optional<Cause> drop(Output out, List<Execution> executions, Span place) {
    expect(out, executions);
    return account(out, waiting(out).size(), DROPPED, place);
  }

  /**
   * Translates what the evaluations ran. Those that are not among {@code translated} are missed.
   */
  static void follow(
      Output out,
      List<Execution> executions,
      Predicate<Execution> translated,
      Span place,
      Runnable translation) {
    expect(out, executions);
    executions.stream()
        .filter(translated)
        .forEach(each -> each.moments().forEach(run -> MissedWrites.setTranslated(out, run, true)));
    translation.run();
    account(out, waiting(out).size(), REFUSED, place);
  }

  @Override
  protected void value(Output out, ValBind bind, Runnable translation) {
    int earlier = 0;
    Moment run = null;
    for (Moment each : waiting(out)) {
      boolean translated = MissedWrites.isTranslated(out, each);
      if (translated && each.span().equals(bind.span())) {
        run = each;
        break;
      } else if (translated && !each.written().isEmpty()) {
        break;
      }
      earlier++;
    }
    if (run == null) {
      if (!isAfterFailure(out)) {
        translation.run();
      }
      return;
    }
    account(out, earlier, REFUSED, bind.span());
    Global before = Stores.current(out.context());
    translation.run();
    boolean advanced = Stores.current(out.context()) != before;
    boolean defined = false;
    for (smltocoq.typed.Pat.Var variable : bind.pat().variables()) {
      Global global = Meanings.find(out, new Ref.Bound(variable.symbol()));
      Object value = run.valueOf(variable.symbol());
      if (global != null && value != null) {
        MissedWrites.addRoot(out, StoreWorld.source(out, global), value, run);
        defined = true;
      }
    }
    MissedWrites.setTranslated(out, run, advanced || defined);
    if (advanced) {
      leave(out, 1);
    } else {
      account(out, 1, REFUSED, bind.span());
    }
  }

  @Override
  protected void refusedStructure(Output out, Span structure) {
    List<Moment> runs = waiting(out).stream().takeWhile(run -> run.isWithin(structure)).toList();
    runs.forEach(run -> MissedWrites.setTranslated(out, run, false));
    if (!runs.isEmpty()) {
      account(out, runs.size(), REFUSED, structure);
    }
  }

  /** Gives up the cells that the evaluations may have written, with no attempt to write them. */
  static void abandon(Output out, List<Execution> executions) {
    expect(out, executions);
    boolean missed = false;
    for (Moment run : waiting(out)) {
      missed |= MissedWrites.add(out, run);
    }
    leave(out, waiting(out).size());
    if (missed) {
      MissedWrites.lose(out, REFUSED);
    }
  }

  /** Whether every cell that Coq has holds what it does in SML. */
  static boolean isInStep(Output out) {
    return !MissedWrites.any(out) && !Stores.isLost(out.context());
  }

  /** Says that the store has been brought into step by other means than by value. */
  static void reportInStep(Output out, Span place) {
    MissedWrites.reportInStep(out, "older cells", place);
  }

  /** Takes the first runs for missed, and brings the store into step with their end. */
  private static Optional<Cause> account(Output out, int count, String writer, Span place) {
    boolean wasInStep = !MissedWrites.any(out);
    List<Moment> runs = waiting(out).stream().limit(count).toList();
    boolean missed = false;
    for (Moment run : runs) {
      missed |= MissedWrites.add(out, run);
    }
    leave(out, count);
    if (!missed) {
      // The text of a refused declaration may write where its run did not.
      if (wasInStep && Stores.isLost(out.context())) {
        Stores.recover(out);
      }
      return Optional.empty();
    }
    Optional<Cause> obstacle =
        out.attempt(() -> MissedWrites.write(out, runs.get(count - 1), place)).map(Refusal::cause);
    obstacle.ifPresent(
        cause -> {
          MissedWrites.lose(out, writer);
          if (wasInStep) {
            MissedWrites.reportLost(out, writer, cause, place);
          }
        });
    return obstacle;
  }

  /**
   * Whether the last run that has been accounted for failed, so that its declaration ended there.
   */
  private static boolean isAfterFailure(Output out) {
    Progress progress = progress(out);
    int done = progress.done();
    return done > 0 && progress.failing().contains(progress.runs().get(done - 1));
  }

  private static void expect(Output out, List<Execution> executions) {
    List<Moment> runs = new ArrayList<>();
    Set<Moment> failing = new HashSet<>();
    for (Execution execution : executions) {
      // A declaration does nothing outside its vals.
      runs.addAll(
          execution.moments().subList(execution.dec() == null ? 0 : 1, execution.moments().size()));
      if (execution.ending() != Execution.Ending.RETURNED) {
        failing.add(execution.last());
      }
    }
    new Runs().install(out);
    PROGRESS.put(
        out, Runs.class, new Progress(executions.get(executions.size() - 1), runs, failing, 0));
  }

  private static void leave(Output out, int count) {
    Progress old = progress(out);
    PROGRESS.put(
        out,
        Runs.class,
        new Progress(old.reached(), old.runs(), old.failing(), old.done() + count));
  }

  private static List<Moment> waiting(Output out) {
    return progress(out).waiting();
  }

  private static Progress progress(Output out) {
    return Objects.requireNonNull(PROGRESS.get(out, Runs.class));
  }
}
