package smltocoq.eval.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Calls that leave no trace: they print nothing, and closing the trial undoes their writes. */
public final class Trial implements AutoCloseable {
  /** How a call ended. After one that did not return or raise, the trial is of no more use. */
  public sealed interface Outcome {}

  /** The call gave a value. */
  public record Returned(Object value) implements Outcome {}

  /** The call raised an exception. */
  public record Threw(Object exception) implements Outcome {}

  /** The trial ran out of steps or depth, having had at most so many calls waiting at once. */
  public record Spent(int deepest) implements Outcome {}

  /** The call did what no trial may do. */
  public record Forbidden(String reason) implements Outcome {}

  private final Deque<Runnable> rollback = new ArrayDeque<>();
  private final Machine machine;

  /** A step is about one call, so a trial ends in the same way on every machine. */
  public Trial(long steps, int depth, BooleanSupplier cancelled) {
    this(steps, depth, Policy.silent().withCancellation(cancelled));
  }

  /** A trial whose output goes where the policy says, at each {@link #flush}. */
  public Trial(long steps, int depth, Policy policy) {
    machine = new Machine(policy, rollback, steps, depth);
  }

  public void flush() {
    machine.console().flush();
  }

  /** Applies a function to its curried arguments. */
  public Outcome call(Object function, List<Object> arguments) {
    try {
      Object result = function;
      for (Object argument : arguments) {
        result = machine.apply(result, argument);
      }
      return new Returned(result);
    } catch (Raised raised) {
      return new Threw(raised.exception());
    } catch (Halt halt) {
      return machine.isSpent()
          ? new Spent(machine.deepest())
          : new Forbidden(String.valueOf(halt.getMessage()));
    } catch (StackOverflowError | OutOfMemoryError e) {
      return new Forbidden("it needs too much memory");
    }
  }

  /** Whether a call has changed a ref, an array or a stream. */
  public boolean hasWritten() {
    return !rollback.isEmpty();
  }

  public long steps() {
    return machine.steps();
  }

  /** How many writes there have been, for {@link #undoTo}. */
  public int writes() {
    return rollback.size();
  }

  @Override
  public void close() {
    undoTo(0);
  }

  /** Undoes all but the first writes. */
  public void undoTo(int writes) {
    while (rollback.size() > writes) {
      rollback.pop().run();
    }
  }
}
