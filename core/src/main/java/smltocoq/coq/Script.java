package smltocoq.coq;

import java.util.ArrayDeque;
import java.util.Deque;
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
  private final boolean skipsACheck;
  private @Nullable String digest;

  private Script(@Nullable Script previous, String last, int length) {
    this.previous = previous;
    this.last = last;
    this.length = length;
    this.skipsACheck = previous != null && (previous.skipsACheck || Vernacular.maySkipACheck(last));
  }

  public Script plus(String sentence) {
    return new Script(this, sentence, length + 1);
  }

  /** A text that is the same for two scripts only if their sentences are. */
  public String digest() {
    Deque<Script> missing = new ArrayDeque<>();
    Script at = this;
    for (; at.digest == null && at.previous != null; at = at.previous) {
      missing.push(at);
    }
    String known = at.digest == null ? "" : at.digest;
    for (Script next : missing) {
      known = Digest.of(known + '\0' + next.last);
      next.digest = known;
    }
    return known;
  }

  /** Whether a check of the kernel may have been off at some point. */
  boolean skipsACheck() {
    return skipsACheck;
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
