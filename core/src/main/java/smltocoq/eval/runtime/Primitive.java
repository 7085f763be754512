package smltocoq.eval.runtime;

import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function written in Java. The factories cast the arguments to the types that the lambda
 * declares, which the elaborator has already checked.
 */
@SuppressWarnings("unchecked")
public abstract class Primitive extends Procedure {
  private static final int BYTES_PER_STEP = 16;

  private @Nullable String name;
  private @Nullable Applied applied;

  /** A curried function and the argument that it has been given. */
  public record Applied(Primitive function, Object argument) {}

  Primitive() {}

  /** Notes the name by which a program first came by it, so that a trace can show it. */
  public final void calledBy(String written) {
    name = name == null ? written : name;
  }

  public final @Nullable String calledBy() {
    return name;
  }

  /** What it came from, if it is what is left of a curried function. */
  public final @Nullable Applied applied() {
    return applied;
  }

  /** A body of three arguments. */
  @FunctionalInterface
  public interface Body3<A, B, C> {
    Object apply(A a, B b, C c);
  }

  /** A body of four arguments. */
  @FunctionalInterface
  public interface Body4<A, B, C, D> {
    Object apply(A a, B b, C c, D d);
  }

  public static <A> Primitive unary(Function<A, Object> body) {
    return unary((Machine machine, A a) -> body.apply(a));
  }

  /** A function that needs the machine, for an effect, a call or a long loop. */
  public static <A> Primitive unary(BiFunction<Machine, A, Object> body) {
    return new Primitive() {
      @Override
      public Object call(Machine machine, Object argument) {
        return charged(machine, body.apply(machine, (A) argument));
      }
    };
  }

  /** A function of a pair. */
  public static <A, B> Primitive binary(BiFunction<A, B, Object> body) {
    return new Binary() {
      @Override
      public Object call(Machine machine, Object left, Object right) {
        return charged(machine, body.apply((A) left, (B) right));
      }
    };
  }

  /** A function of a pair that needs the machine. */
  public static <A, B> Primitive binary(Body3<Machine, A, B> body) {
    return new Binary() {
      @Override
      public Object call(Machine machine, Object left, Object right) {
        return charged(machine, body.apply(machine, (A) left, (B) right));
      }
    };
  }

  /** A function of a triple. */
  public static <A, B, C> Primitive ternary(Body4<Machine, A, B, C> body) {
    return unary(
        (Machine machine, Object[] all) -> body.apply(machine, (A) all[0], (B) all[1], (C) all[2]));
  }

  /** A function of two curried arguments. */
  public static <A, B> Primitive curried(Body3<Machine, A, B> body) {
    return waiting((A a) -> unary((Machine machine, B b) -> body.apply(machine, a, b)));
  }

  /** A function of three curried arguments. */
  public static <A, B, C> Primitive curried(Body4<Machine, A, B, C> body) {
    return waiting((A a) -> curried((Machine machine, B b, C c) -> body.apply(machine, a, b, c)));
  }

  private static <A> Primitive waiting(Function<A, Primitive> rest) {
    return new Primitive() {
      @Override
      public Object call(Machine machine, Object argument) {
        Primitive next = rest.apply((A) argument);
        next.applied = new Applied(this, argument);
        return next;
      }
    };
  }

  /** A function that prints as the given SML. */
  public static Primitive written(String text, Function<Object, Object> body) {
    return new Primitive() {
      @Override
      public Object call(Machine machine, Object argument) {
        return charged(machine, body.apply(argument));
      }

      @Override
      public String text() {
        return text;
      }
    };
  }

  /** Charges for a large result, so that a few calls cannot use up the time or memory unseen. */
  static Object charged(Machine machine, Object result) {
    if (result instanceof String text) {
      machine.charge(text.length() / BYTES_PER_STEP);
    } else if (result instanceof BigInteger big) {
      long words = big.bitLength() / Long.SIZE;
      machine.charge(words + words * words / (1 << 10));
    }
    return result;
  }

  /** A function of a pair, which compiled code calls without building the pair. */
  public abstract static class Binary extends Primitive {
    public abstract Object call(Machine machine, Object left, Object right);

    @Override
    public final Object call(Machine machine, Object argument) {
      return call(machine, RuntimeValues.field(argument, 0), RuntimeValues.field(argument, 1));
    }
  }
}
