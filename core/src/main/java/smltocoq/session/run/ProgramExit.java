package smltocoq.session.run;

import smltocoq.eval.runtime.Exit;
import smltocoq.source.Diagnostic;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * What {@code OS.Process.exit} does where the program is there to be translated. A script's last
 * step should not cost it its Gallina, and no program may stop before the tests that follow it.
 */
final class ProgramExit {
  private ProgramExit() {}

  /**
   * The warning that the exit has ended only its declaration.
   *
   * @throws SourceError if the status is a failure, or the declaration cannot do without its result
   */
  static Diagnostic passOver(Exit exit, Span declaration, boolean bindsNothing) {
    Span place = exit.spanOr(declaration);
    String hint = "`smltocoq run` lets a program exit, and `translate --no-eval` does not run it";
    if (!exit.isSuccess()) {
      throw new SourceError(
          Diagnostic.Cause.UNCAUGHT_EXCEPTION, place, "the program exits with a failure", hint);
    }
    if (!bindsNothing || place.source() != declaration.source()) {
      throw new SourceError(
          Diagnostic.Cause.UNCAUGHT_EXCEPTION,
          place,
          "the program exits before the declaration at " + declaration + " is done",
          hint);
    }
    return Diagnostic.warning(place, "this exit ends only its declaration, and the program goes on")
        .withCause(Diagnostic.Cause.UNCAUGHT_EXCEPTION);
  }
}
