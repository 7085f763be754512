package smltocoq.induction.search;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The steps that a search may still take. A step is about the work of looking at one symbol. */
public final class Budget {
  /** Ends the innermost part of the search whose share has been used. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final BooleanSupplier cancelled;
  private final long total;
  private long limit;
  private long used;

  public Budget(long steps, BooleanSupplier cancelled) {
    this.total = steps;
    this.limit = steps;
    this.cancelled = cancelled;
  }

  public long used() {
    return used;
  }

  long total() {
    return total;
  }

  public boolean isSpent() {
    return used > total;
  }

  void spend(long steps) {
    used += steps;
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    } else if (used > limit) {
      throw new Spent();
    }
  }

  /** The result of some work, or null if it needs more than so many steps. */
  <T> @Nullable T within(long steps, Supplier<@Nullable T> work) {
    long outer = limit;
    limit = Math.min(outer, used + steps);
    try {
      return work.get();
    } catch (Spent spent) {
      if (used > outer) {
        throw spent;
      }
      return null;
    } finally {
      limit = outer;
    }
  }
}
