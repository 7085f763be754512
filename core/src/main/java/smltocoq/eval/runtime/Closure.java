package smltocoq.eval.runtime;

import java.util.Arrays;
import java.util.List;

/** A compiled function with the values of its free variables. */
public final class Closure extends Procedure {
  public final Lambda lambda;
  public final Object[] captured;

  public Closure(Lambda lambda, Object[] captured) {
    this.lambda = lambda;
    this.captured = captured;
  }

  @Override
  public Object call(Machine machine, Object argument) {
    if (lambda.arity() > 1) {
      return new Partial(this, new Object[] {argument});
    }
    Object[] frame = lambda.newFrame(this);
    lambda.pass(frame, 1, 0, argument);
    return lambda.enter(machine, frame);
  }

  /** A curried function that has some of its arguments. */
  public static final class Partial extends Procedure {
    private final Closure closure;
    private final Object[] given;

    Partial(Closure closure, Object[] given) {
      this.closure = closure;
      this.given = given;
    }

    public Closure closure() {
      return closure;
    }

    public List<Object> given() {
      return List.of(given);
    }

    @Override
    public Object call(Machine machine, Object argument) {
      Lambda lambda = closure.lambda;
      if (given.length + 1 < lambda.arity()) {
        Object[] more = Arrays.copyOf(given, given.length + 1);
        more[given.length] = argument;
        return new Partial(closure, more);
      }
      Object[] frame = lambda.newFrame(closure);
      int slot = 1;
      for (int i = 0; i < given.length; i++) {
        slot = lambda.pass(frame, slot, i, given[i]);
      }
      lambda.pass(frame, slot, given.length, argument);
      return lambda.enter(machine, frame);
    }
  }
}
