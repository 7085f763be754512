package smltocoq.eval.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.code.CallCode;
import smltocoq.eval.code.SmallIntCode;
import smltocoq.eval.code.ValueCode;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Lambda;
import smltocoq.eval.runtime.Primitive;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.types.Ref;
import smltocoq.types.Status;

/** Compiles an application, using what is known of the function. */
final class CallCompiler {
  private final FrameLayout scope;
  private final ExpCompiler expressions;

  CallCompiler(FrameLayout scope, ExpCompiler expressions) {
    this.scope = scope;
    this.expressions = expressions;
  }

  CompiledCode compile(Exp.Apply call) {
    Exp function = ExpCompiler.bare(call.function());
    List<Exp> argument = List.of(call.argument());
    if (function instanceof Exp.Selector selector) {
      int position = selector.recordType().indexOf(selector.label());
      return expressions.with(argument, record -> new ValueCode.Select(record[0], position));
    }
    CompiledCode special = function instanceof Exp.Var variable ? builtIn(variable, call) : null;
    if (special == null) {
      special = known(call);
    }
    return special != null
        ? special
        : expressions.with(
            List.of(function, call.argument()),
            both -> new CallCode.Unknown(both[0], both[1], call.span()));
  }

  /** The code for a constructor or a primitive; null for any other function. */
  private @Nullable CompiledCode builtIn(Exp.Var function, Exp.Apply call) {
    List<Exp> argument = List.of(call.argument());
    List<Exp> pair = components(call.argument(), 2);
    if (function.status() instanceof Status.Constructor constructor) {
      if (constructor.name().equals("::") && pair != null) {
        return expressions.with(pair, both -> new ValueCode.NewCons(both[0], both[1]));
      }
      if (!constructor.name().equals("::")
          && !constructor.name().equals("ref")
          && !constructor.equals(Status.Constructor.VECTOR)) {
        return expressions.with(argument, one -> new ValueCode.NewData(constructor, one[0]));
      }
    }
    if (!(scope.place(function).atom() instanceof Atom.Constant constant)
        || !(constant.value instanceof Primitive primitive)) {
      return null;
    }
    Span span = call.span();
    if (pair != null && primitive instanceof Primitive.Binary binary) {
      Ref member = Overloads.resolve(function);
      return expressions.with(
          pair, both -> SmallIntCode.apply(member, binary, both[0], both[1], span));
    }
    return expressions.with(argument, one -> new CallCode.Unary(primitive, one[0], span));
  }

  /** The code for a known function that gets exactly its arguments; otherwise null. */
  private @Nullable CompiledCode known(Exp.Apply call) {
    Deque<Exp> arguments = new ArrayDeque<>();
    Exp function = call;
    while (function instanceof Exp.Apply inner) {
      arguments.push(inner.argument());
      function = ExpCompiler.bare(inner.function());
    }
    if (!(function instanceof Exp.Var variable)) {
      return null;
    }
    FrameLayout.Place place = scope.place(variable);
    Lambda lambda = place.lambda();
    if (lambda == null || lambda.arity() != arguments.size()) {
      return null;
    }
    List<Exp> operands = new ArrayList<>();
    for (int i = 0; i < lambda.arity(); i++) {
      Exp argument = arguments.pop();
      List<Exp> parts =
          lambda.width(i) == 1 ? List.of(argument) : components(argument, lambda.width(i));
      if (parts == null) {
        return null;
      }
      operands.addAll(parts);
    }
    return expressions.with(operands, all -> new CallCode.Known(lambda, place.atom(), all));
  }

  private static @Nullable List<Exp> components(Exp exp, int count) {
    return ExpCompiler.bare(exp) instanceof Exp.Tuple tuple && tuple.items().size() == count
        ? tuple.items()
        : null;
  }
}
