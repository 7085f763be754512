package smltocoq.eval.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a running program may touch, and when it has to stop. */
public final class Policy {
  private final OutputStream out;
  private final OutputStream err;
  private InputStream input = InputStream.nullInputStream();
  private @Nullable Path folder;
  private boolean mayExit;
  private boolean recorded = true;
  private boolean silent;
  private BooleanSupplier cancelled = () -> false;
  private TimeLimit timeLimit = new TimeLimit(ChronoUnit.FOREVER.getDuration());

  private Policy(OutputStream out, OutputStream err) {
    this.out = out;
    this.err = err;
  }

  /** A policy with no input, no files and no time limit. */
  public static Policy writingTo(OutputStream out, OutputStream err) {
    return new Policy(out, err);
  }

  /** A policy that also throws the output away. */
  public static Policy silent() {
    Policy policy = new Policy(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    policy.silent = true;
    return policy;
  }

  /** Gives the program a standard input. */
  public Policy withInput(InputStream value) {
    Policy copy = copy();
    copy.input = value;
    return copy;
  }

  /** Lets the program read and write files; relative paths start in the given folder. */
  public Policy withFiles(Path value) {
    Policy copy = copy();
    copy.folder = value;
    return copy;
  }

  /** Lets {@code OS.Process.exit} end the program; the caller then catches {@link Exit}. */
  public Policy withExit() {
    Policy copy = copy();
    copy.mayExit = true;
    return copy;
  }

  /** Keeps no record of writes to cells, which only a translation needs. */
  public Policy unrecorded() {
    Policy copy = copy();
    copy.recorded = false;
    return copy;
  }

  /** Has evaluation throw a {@code CancellationException} soon after the answer turns true. */
  public Policy withCancellation(BooleanSupplier value) {
    Policy copy = copy();
    copy.cancelled = value;
    return copy;
  }

  /** Limits the time that all evaluations under the new policy take together. */
  public Policy withTimeout(Duration value) {
    Policy copy = copy();
    copy.timeLimit = new TimeLimit(value);
    return copy;
  }

  public InputStream input() {
    return input;
  }

  /** Where relative paths start; null if the program may open no file. */
  public @Nullable Path folder() {
    return folder;
  }

  public boolean mayExit() {
    return mayExit;
  }

  public boolean isSilent() {
    return silent;
  }

  OutputStream stream(boolean errors) {
    return errors ? err : out;
  }

  boolean isRecorded() {
    return recorded;
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public TimeLimit timeLimit() {
    return timeLimit;
  }

  private Policy copy() {
    Policy copy = new Policy(out, err);
    copy.input = input;
    copy.folder = folder;
    copy.mayExit = mayExit;
    copy.recorded = recorded;
    copy.silent = silent;
    copy.cancelled = cancelled;
    copy.timeLimit = timeLimit;
    return copy;
  }
}
