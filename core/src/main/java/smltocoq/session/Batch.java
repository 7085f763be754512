package smltocoq.session;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import smltocoq.source.Source;

/** Operations on a whole program, given as its files in order. None of them needs Coq. */
public final class Batch {
  private Batch() {}

  /** A self-contained {@code .v} file; empty unless the outcome is accepted. */
  public record Translated(Outcome outcome, String gallina) {}

  /** Translates a program, reporting problems, refusals and what it prints. */
  public static Translated translate(
      List<Source> program, Options options, Consumer<Event> listener) {
    return new Translated(Outcome.FAILED, "");
  }

  /** Evaluates a program, reporting problems. The bytes that it prints go to the streams. */
  public static Outcome run(
      List<Source> program,
      Options options,
      OutputStream out,
      OutputStream err,
      Consumer<Event> listener) {
    return Outcome.FAILED;
  }

  /** Elaborates a program, reporting its bindings and problems. */
  public static Outcome typecheck(List<Source> program, Options options, Consumer<Event> listener) {
    return Outcome.FAILED;
  }
}
