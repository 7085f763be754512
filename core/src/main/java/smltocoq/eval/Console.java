package smltocoq.eval;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What one evaluation writes, counted and handed on in batches, in the order it was written. */
public final class Console {
  private static final int BATCH_BYTES = 1 << 16;
  private static final long BATCH_NANOS = 20_000_000;

  private final Policy policy;
  private final StringBuilder pending = new StringBuilder();
  private boolean pendingErrors;
  private long flushedAt = System.nanoTime();
  private long printed;
  private long filed;

  Console(Policy policy) {
    this.policy = policy;
  }

  /** Writes bytes to standard output or standard error. */
  public void write(boolean errors, String bytes) {
    printed += bytes.length();
    if (printed > Limits.OUTPUT_MEGABYTES * Limits.MEGABYTE) {
      throw Limits.tooMuchOutput(Limits.OUTPUT_MEGABYTES);
    }
    if (errors != pendingErrors || pending.length() > BATCH_BYTES) {
      flush();
    }
    pendingErrors = errors;
    pending.append(bytes);
  }

  /** Counts bytes that are about to be written to a file. */
  public void countFiled(int bytes) {
    filed += bytes;
    if (filed > Limits.FILE_MEGABYTES * Limits.MEGABYTE) {
      throw Limits.tooMuchOutput(Limits.FILE_MEGABYTES);
    }
  }

  /** Hands on all that is pending. */
  public void flush() {
    if (pending.length() == 0) {
      return;
    }
    byte[] bytes = pending.toString().getBytes(StandardCharsets.ISO_8859_1);
    pending.setLength(0);
    try {
      OutputStream stream = policy.stream(pendingErrors);
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw new Halt("the program's output cannot be written", "was its pipe closed?");
    }
    flushedAt = System.nanoTime();
  }

  void flushIfDue(long now) {
    if (now - flushedAt > BATCH_NANOS) {
      flush();
    }
  }
}
