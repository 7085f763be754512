package smltocoq.eval.code;

import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.EarlyExit;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Procedure;
import smltocoq.source.Span;

/** The code of applications. Their operands are direct. */
public final class CallCode {
  private CallCode() {}

  /** A call of a function that is known only at run time. */
  public static final class Unknown extends CompiledCode {
    private final CompiledCode function;
    private final CompiledCode argument;
    private final @Nullable Span span;

    public Unknown(CompiledCode function, CompiledCode argument, @Nullable Span span) {
      super(false);
      this.function = function;
      this.argument = argument;
      this.span = span;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Object callee = value(function, machine, frame);
      Object operand = value(argument, machine, frame);
      if (callee instanceof Closure closure) {
        return closure.call(machine, operand);
      }
      return callee instanceof Primitive primitive
          ? located(primitive, machine, operand, span)
          : ((Procedure) callee).call(machine, operand);
    }
  }

  /** A call of a known function with all its arguments, which go straight into the new frame. */
  public static final class Known extends CompiledCode {
    private final Lambda lambda;
    private final CompiledCode closure;
    private final CompiledCode first;
    private final CompiledCode[] arguments;

    public Known(Lambda lambda, CompiledCode closure, CompiledCode[] arguments) {
      super(false);
      this.lambda = lambda;
      this.closure = closure;
      this.first = arguments[0];
      this.arguments = arguments;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      Object[] callee = lambda.newFrame(value(closure, machine, frame));
      callee[1] = value(first, machine, frame);
      for (int i = 1; i < arguments.length; i++) {
        callee[i + 1] = value(arguments[i], machine, frame);
      }
      return lambda.enter(machine, callee);
    }
  }

  /** A call of a known primitive. */
  public static final class Unary extends CompiledCode {
    private final Primitive primitive;
    private final CompiledCode argument;
    private final Span span;

    public Unary(Primitive primitive, CompiledCode argument, Span span) {
      super(true);
      this.primitive = primitive;
      this.argument = argument;
      this.span = span;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return located(primitive, machine, value(argument, machine, frame), span);
    }
  }

  /** A call of a known primitive on the two halves of a pair. */
  static class Binary extends CompiledCode {
    final CompiledCode left;
    final CompiledCode right;
    private final Primitive.Binary primitive;
    private final Span span;

    Binary(Primitive.Binary primitive, CompiledCode left, CompiledCode right, Span span) {
      super(true);
      this.primitive = primitive;
      this.left = left;
      this.right = right;
      this.span = span;
    }

    @Override
    public Object run(Machine machine, Object[] frame) {
      return call(machine, value(left, machine, frame), value(right, machine, frame));
    }

    final Object call(Machine machine, Object a, Object b) {
      try {
        return primitive.call(machine, a, b);
      } catch (EarlyExit failure) {
        failure.locate(span);
        throw failure;
      }
    }
  }

  private static Object located(
      Primitive primitive, Machine machine, Object argument, @Nullable Span span) {
    try {
      return primitive.call(machine, argument);
    } catch (EarlyExit failure) {
      failure.locate(span);
      throw failure;
    }
  }
}
