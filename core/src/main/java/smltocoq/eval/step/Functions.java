package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Evaluator;
import smltocoq.eval.code.Composition;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.FunctionSource;
import smltocoq.eval.runtime.Closure;
import smltocoq.eval.runtime.Primitive;
import smltocoq.typed.Exp;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** Recovers how a function value is written: its clauses, or the arguments that it has so far. */
final class Functions {
  /**
   * A function with some of its curried arguments.
   *
   * @param function has none of them
   */
  record Call(Value function, List<Value> arguments) {
    Call plus(Value argument) {
      List<Value> more = new ArrayList<>(arguments);
      more.add(argument);
      return new Call(function, more);
    }
  }

  private final Evaluator evaluator;
  private final IdentityHashMap<Environment, Scope> scopes = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Call> partial = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Integer> arities = new IdentityHashMap<>();

  Functions(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The value of an expression that has no effect, and may make closures. */
  Object close(Exp exp, Scope scope) {
    scopes.put(scope.environment(), scope);
    return evaluator.value(scope.environment(), exp);
  }

  /** Null for what is not the user's own closure, such as a function of the Basis. */
  static @Nullable FunctionSource source(Object function) {
    return function instanceof Closure closure
            && closure.lambda.origin() instanceof FunctionSource source
            && !source.span().source().isLibrary()
        ? source
        : null;
  }

  /** The values of a closure's free variables. */
  Scope scope(FunctionSource source, Value closure, Names names) {
    Scope scope = scopes.getOrDefault(source.environment(), new Scope(source.environment()));
    for (Map.Entry<Symbol, Object> held : source.heldBy((Closure) closure.object()).entrySet()) {
      names.suggest(held.getValue(), held.getKey().name());
      scope = scope.plus(held.getKey(), Value.untyped(held.getValue()));
    }
    return scope;
  }

  /** A function without source takes as many arguments as the type of its name shows. */
  void declare(Object function, Type type) {
    int arity = 0;
    for (Type rest = type.head(); rest instanceof Type.Arrow arrow; rest = arrow.to().head()) {
      arity++;
    }
    arities.putIfAbsent(function, arity);
  }

  Call call(Value function) {
    Call known = partial.get(function.object());
    if (known != null) {
      return known;
    } else if (function.object() instanceof Closure.Partial some) {
      return new Call(
          Value.untyped(some.closure()), some.given().stream().map(Value::untyped).toList());
    } else if (function.object() instanceof Primitive rest && rest.applied() != null) {
      return call(Value.untyped(rest.applied().function()))
          .plus(Value.untyped(rest.applied().argument()));
    }
    return new Call(function, List.of());
  }

  /** Whether one more argument leaves a function still waiting for others. */
  boolean waits(Call call) {
    Object function = call.function().object();
    int arity =
        function instanceof Closure closure
            ? closure.lambda.arity()
            : function instanceof Composition ? 1 : arities.getOrDefault(function, 1);
    return call.arguments().size() + 1 < arity;
  }

  void record(Object function, Call call) {
    if (source(function) == null) {
      partial.putIfAbsent(function, call);
    }
  }
}
