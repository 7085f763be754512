package smltocoq.coq;

import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of sentences that stands for the state that they put Coq in.
 *
 * <p>Scripts share their beginnings, so an older state is just an older script, and any state can
 * be rebuilt in a new process.
 */
public final class Script {
  /** The state after the prover's prelude. */
  public static final Script EMPTY = new Script(null, "", 0);

  private final @Nullable Script previous;
  private final String last;
  private final int length;

  private Script(@Nullable Script previous, String last, int length) {
    this.previous = previous;
    this.last = last;
    this.length = length;
  }

  public Script plus(String sentence) {
    return new Script(this, sentence, length + 1);
  }

  Script previous() {
    return previous == null ? this : previous;
  }

  String last() {
    return last;
  }

  int length() {
    return length;
  }
}
