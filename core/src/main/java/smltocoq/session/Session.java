package smltocoq.session;

import java.util.List;
import java.util.function.Consumer;

/** A conversation in SML and Coq. Only {@link #interrupt} may be called while an input runs. */
public final class Session implements AutoCloseable {
  private Session() {}

  /** Opens a session at once; Coq starts in the background. */
  public static Session open(Options options) {
    return new Session();
  }

  /** Runs an input to its end, all or nothing, and reports events as they happen. */
  public Outcome submit(Input input, Consumer<Event> listener) {
    listener.accept(Event.Notice.error("the pipeline is not connected yet"));
    return Outcome.FAILED;
  }

  /** Brings back the latest journalled session that is no longer running. */
  public Outcome resume(Consumer<Event> listener) {
    return Outcome.FAILED;
  }

  /** Stops the running input, if there is one. Any thread may call this. */
  public void interrupt() {}

  /** The language that a prompt should read next. */
  public Language mode() {
    return Language.SML;
  }

  /** Whether the text is ready to be submitted. */
  public Completeness completeness(Language language, String text) {
    return Completeness.TERMINATED;
  }

  /** The ways to finish the word before the cursor, which is a {@code char} offset. */
  public Completion complete(Language language, String text, int cursor) {
    return new Completion(cursor, cursor, List.of());
  }

  /** The type, SML and Gallina of the name at the cursor; empty if it is unknown. */
  public List<Event> inspect(Language language, String text, int cursor) {
    return List.of();
  }

  /** Stops Coq. */
  @Override
  public void close() {}
}
