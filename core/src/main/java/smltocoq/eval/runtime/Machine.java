package smltocoq.eval.runtime;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * The state of one evaluation.
 *
 * <p>Every call, in tail position or not, is a Java call and burns fuel. When the fuel is gone, the
 * Java stack unwinds by returning {@link #SUSPENDED}, and only code with work left to do saves
 * itself on the heap. So tail calls take no space, deep recursion needs no deep stack, and there is
 * a regular moment for looking at limits and interrupts.
 */
public final class Machine {
  /** Returned instead of a value while the Java stack unwinds. */
  public static final Object SUSPENDED = new Object();

  private static final int FUEL = 500;
  private static final int STEPS_PER_CHECK = 4096;

  /** An evaluation this short is not to blame for a heap that it shares with others. */
  private static final int STEPS_TO_FILL_MEMORY = 500_000;

  /** Work that waits for a result. */
  private static final class Waiting {
    final CompiledCode.Resumable code;
    final Object[] frame;
    @Nullable Waiting next;

    Waiting(CompiledCode.Resumable code, Object[] frame) {
      this.code = code;
      this.frame = frame;
    }

    /** Whether this is the outermost work of its call, given what waits around it. */
    boolean endsCall(@Nullable Waiting outer) {
      return outer == null || outer.frame != frame;
    }
  }

  /** The call that found no fuel. */
  private static final class Entry {
    final CompiledCode code;
    final Object[] frame;
    final @Nullable Span span;

    Entry(CompiledCode code, Object[] frame, @Nullable Span span) {
      this.code = code;
      this.frame = frame;
      this.span = span;
    }
  }

  private final Policy policy;
  private final Console console;
  private final @Nullable Deque<Runnable> rollback;
  private final List<String> uses = new ArrayList<>();
  private final long stepLimit;
  private final int depthLimit;
  private int fuel = FUEL;
  private long steps;
  private long nextCheck = STEPS_PER_CHECK;
  private int deepest;
  private int depth;
  private int basisDepth;
  private @Nullable Moment moment;
  private @Nullable Entry entry;
  private @Nullable Waiting innermost;
  private @Nullable Waiting outermost;

  public Machine(Policy policy) {
    this(policy, null, Long.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** A machine for a trial, which may leave no trace and has tighter limits. */
  Machine(Policy policy, @Nullable Deque<Runnable> rollback, long stepLimit, int depthLimit) {
    this.policy = policy;
    this.console = new Console(policy);
    this.rollback = rollback;
    this.stepLimit = stepLimit;
    this.depthLimit = depthLimit;
  }

  public Policy policy() {
    return policy;
  }

  public Console console() {
    return console;
  }

  /** Whether every effect must be left out, or be undone through {@link #onRollback}. */
  public boolean isTrial() {
    return rollback != null;
  }

  public void onRollback(Runnable undo) {
    Objects.requireNonNull(rollback).push(undo);
  }

  /** Has the moment take note of the cells that are made and written from now on. */
  public void record(Moment now) {
    moment = policy.isRecorded() ? now : null;
  }

  @Nullable Moment moment() {
    return moment;
  }

  /** Asks for a file to be loaded once the running declaration is done. */
  public void use(String file) {
    uses.add(file);
  }

  /** Applies an SML function and waits for its result; an exception is thrown as {@link Raised}. */
  public Object apply(Object function, Object argument) {
    if (basisDepth > EvaluationLimits.BASIS_DEPTH) {
      throw EvaluationLimits.tooDeepInBasis();
    }
    int callersFuel = fuel;
    int callersDepth = depth;
    fuel = FUEL;
    basisDepth++;
    Object result;
    try {
      result = ((Procedure) function).call(this, argument);
      if (result == SUSPENDED) {
        result = resume();
      }
    } finally {
      basisDepth--;
      steps += FUEL - fuel;
      fuel = callersFuel;
      // A throw to a continuation drops the work that was waiting.
      depth = callersDepth;
    }
    charge(1);
    if (result instanceof Raised raised) {
      throw raised;
    }
    return result;
  }

  /** Applies an SML predicate. */
  public boolean test(Object predicate, Object argument) {
    return (Boolean) apply(predicate, argument);
  }

  /** Accounts for work done outside compiled code, in units of about one call or one list cell. */
  public void charge(long work) {
    steps += work;
    if (steps >= nextCheck) {
      check();
    }
  }

  /** Throws if the evaluation has been cancelled or has met a limit. */
  public void check() {
    nextCheck = steps + STEPS_PER_CHECK;
    deepest = Math.max(deepest, depth + basisDepth);
    if (policy.isCancelled()) {
      throw new CancellationException();
    }
    if (isSpent()) {
      throw new Halt("the trial has used up its allowance", "");
    }
    long now = System.nanoTime();
    policy.timeLimit().check(now);
    console.flushIfDue(now);
    if (steps > STEPS_TO_FILL_MEMORY && Heap.isOverLimit()) {
      throw EvaluationLimits.tooMuchMemory();
    }
  }

  /** Runs the body of a function or loop, now or after the stack has unwound. */
  public Object enter(CompiledCode body, Object[] frame, @Nullable Span span) {
    if (--fuel >= 0) {
      return body.run(this, frame);
    }
    entry = new Entry(body, frame, span);
    return SUSPENDED;
  }

  /** Saves work that the unwinding passes, and returns {@link #SUSPENDED}. */
  public Object save(CompiledCode.Resumable code, Object[] frame) {
    Waiting waiting = new Waiting(code, frame);
    if (outermost == null) {
      innermost = waiting;
    } else {
      link(outermost, waiting);
    }
    outermost = waiting;
    return SUSPENDED;
  }

  private void link(Waiting inner, @Nullable Waiting outer) {
    inner.next = outer;
    if (inner.endsCall(outer)) {
      depth++;
    }
  }

  /** Carries a suspended computation through to its value or its {@link Raised}. */
  private Object resume() {
    Waiting waiting = null;
    Object result = SUSPENDED;
    while (result == SUSPENDED || waiting != null) {
      try {
        if (result == SUSPENDED) {
          if (outermost != null) {
            link(outermost, waiting);
            waiting = innermost;
            innermost = null;
            outermost = null;
          }
          result = refuelAndEnter();
        } else {
          Waiting top = Objects.requireNonNull(waiting);
          waiting = top.next;
          if (top.endsCall(waiting)) {
            depth--;
          }
          result = top.code.resume(this, top.frame, result);
        }
      } catch (Raised raised) {
        result = raised;
      }
    }
    return result;
  }

  private Object refuelAndEnter() {
    Entry next = Objects.requireNonNull(entry);
    entry = null;
    fuel = FUEL;
    try {
      if (depth > EvaluationLimits.DEPTH) {
        throw EvaluationLimits.tooDeep();
      }
      charge(FUEL);
    } catch (Halt halt) {
      halt.locate(next.span);
      throw halt;
    }
    return next.code.run(this, next.frame);
  }

  boolean isSpent() {
    return steps >= stepLimit || deepest >= depthLimit;
  }

  long steps() {
    return steps;
  }

  /** The most calls that were seen waiting at once. */
  int deepest() {
    return deepest;
  }

  public List<String> uses() {
    return List.copyOf(uses);
  }
}
