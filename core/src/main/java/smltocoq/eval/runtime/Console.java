package smltocoq.eval.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/** What one evaluation writes, counted and handed on in batches, in the order it was written. */
public final class Console {
  private static final int BATCH_BYTES = 1 << 16;
  private static final long BATCH_NANOS = 20_000_000;

  private final Policy policy;
  private final StringBuilder pending = new StringBuilder();
  private final Set<OutputStream> unflushed = new HashSet<>();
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
    if (printed > EvaluationLimits.OUTPUT_MEGABYTES * EvaluationLimits.MEGABYTE) {
      throw EvaluationLimits.tooMuchOutput(EvaluationLimits.OUTPUT_MEGABYTES);
    }
    if (errors != pendingErrors || pending.length() > BATCH_BYTES) {
      flush();
    }
    pendingErrors = errors;
    pending.append(bytes);
  }

  /** Writes bytes to a buffered file, which is flushed with the rest. */
  public void write(OutputStream file, String bytes) throws IOException {
    filed += bytes.length();
    if (filed > EvaluationLimits.FILE_MEGABYTES * EvaluationLimits.MEGABYTE) {
      throw EvaluationLimits.tooMuchOutput(EvaluationLimits.FILE_MEGABYTES);
    }
    unflushed.add(file);
    file.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Hands on all that is pending. */
  public void flush() {
    byte[] bytes = pending.toString().getBytes(StandardCharsets.ISO_8859_1);
    pending.setLength(0);
    try {
      if (bytes.length > 0) {
        OutputStream stream = policy.stream(pendingErrors);
        stream.write(bytes);
        stream.flush();
      }
      for (OutputStream file : unflushed) {
        file.flush();
      }
      unflushed.clear();
    } catch (IOException e) {
      throw new Halt("the program's output cannot be written", "is a pipe closed, or a disk full?");
    }
    flushedAt = System.nanoTime();
  }

  void flushIfDue(long now) {
    if (now - flushedAt > BATCH_NANOS) {
      flush();
    }
  }
}
