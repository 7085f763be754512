package smltocoq.session.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import smltocoq.coq.CoqUnavailable;
import smltocoq.coq.Prover;
import smltocoq.session.Event;
import smltocoq.session.Outcome;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/** Turns whatever stops a piece of work into an event and an outcome, never a stack trace. */
public final class FailureGuard {
  private FailureGuard() {}

  /** Runs the work. A failure that has no place of its own is reported at the given one. */
  public static Outcome guard(Span place, EventChannel channel, Supplier<Outcome> work) {
    Diagnostic diagnostic;
    try {
      return work.get();
    } catch (CancellationException stopped) {
      channel.emit(Event.Notice.note("Interrupted."));
      return Outcome.INTERRUPTED;
    } catch (CoqUnavailable missing) {
      channel.emit(Event.Notice.error(String.valueOf(missing.getMessage())));
      return Outcome.UNAVAILABLE;
    } catch (SourceError error) {
      diagnostic = error.diagnostic();
    } catch (InputFailure failure) {
      diagnostic = failure.at(place).diagnostic();
    } catch (Prover.ReplayFailure failure) {
      diagnostic =
          Diagnostic.error(
                  place,
                  String.valueOf(failure.getMessage()),
                  ":undo or :reset goes back to before it")
              .withCause(Cause.COQ);
    } catch (StackOverflowError overflow) {
      diagnostic =
          Diagnostic.error(place, "this is nested too deeply for the stack").withCause(Cause.LIMIT);
    } catch (OutOfMemoryError exhausted) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      diagnostic =
          Diagnostic.error(place, "this needs over the limit of " + megabytes + " MB")
              .withCause(Cause.LIMIT);
    } catch (RuntimeException | LinkageError | AssertionError bug) {
      diagnostic =
          Diagnostic.error(place, "internal error (" + site(bug) + ")", "this is a bug in smltocoq")
              .withCause(Cause.INTERNAL_ERROR);
    }
    channel.emit(new Event.Problem(diagnostic));
    return Outcome.FAILED;
  }

  /** Where to report a failure of the program as a whole. */
  public static Span place(List<Source> program) {
    return new Span(program.get(program.size() - 1), 0, 0);
  }

  /** Enough for a bug report: what went wrong, and in which of our lines. */
  public static String site(Throwable bug) {
    String what = bug.getMessage() == null ? bug.getClass().getSimpleName() : bug.getMessage();
    for (StackTraceElement frame : bug.getStackTrace()) {
      if (frame.getClassName().startsWith("smltocoq.")) {
        return what + ", in " + frame.getClassName() + " line " + frame.getLineNumber();
      }
    }
    return what;
  }
}
