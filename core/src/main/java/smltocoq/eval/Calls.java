package smltocoq.eval;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** The code of applications. Their operands are direct. */
final class Calls {
  private Calls() {}

  /** A call of a function that is known only at run time. */
  static final class Unknown extends Code {
    private final Code function;
    private final Code argument;
    private final @Nullable Span span;

    Unknown(Code function, Code argument, @Nullable Span span) {
      super(false);
      this.function = function;
      this.argument = argument;
      this.span = span;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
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
  static final class Known extends Code {
    private final Lambda lambda;
    private final Code closure;
    private final Code first;
    private final Code[] arguments;

    Known(Lambda lambda, Code closure, Code[] arguments) {
      super(false);
      this.lambda = lambda;
      this.closure = closure;
      this.first = arguments[0];
      this.arguments = arguments;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      Object[] callee = lambda.newFrame(value(closure, machine, frame));
      callee[1] = value(first, machine, frame);
      for (int i = 1; i < arguments.length; i++) {
        callee[i + 1] = value(arguments[i], machine, frame);
      }
      return lambda.enter(machine, callee);
    }
  }

  /** A call of a known primitive. */
  static final class Unary extends Code {
    private final Primitive primitive;
    private final Code argument;
    private final Span span;

    Unary(Primitive primitive, Code argument, Span span) {
      super(true);
      this.primitive = primitive;
      this.argument = argument;
      this.span = span;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return located(primitive, machine, value(argument, machine, frame), span);
    }
  }

  /** A call of a known primitive on the two halves of a pair. */
  static class Binary extends Code {
    final Code left;
    final Code right;
    private final Primitive.Binary primitive;
    private final Span span;

    Binary(Primitive.Binary primitive, Code left, Code right, Span span) {
      super(true);
      this.primitive = primitive;
      this.left = left;
      this.right = right;
      this.span = span;
    }

    @Override
    Object run(Machine machine, Object[] frame) {
      return call(machine, value(left, machine, frame), value(right, machine, frame));
    }

    final Object call(Machine machine, Object a, Object b) {
      try {
        return primitive.call(machine, a, b);
      } catch (Failure failure) {
        failure.locate(span);
        throw failure;
      }
    }
  }

  private static Object located(
      Primitive primitive, Machine machine, Object argument, @Nullable Span span) {
    try {
      return primitive.call(machine, argument);
    } catch (Failure failure) {
      failure.locate(span);
      throw failure;
    }
  }
}
