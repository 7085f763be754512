package smltocoq.translate.mutation.local;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Retyper;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/** What the variables of the source mean, and the types at which its code is being used. */
record Scope(PMap<Local, Value> values, Map<TyVar, Ty> types) {
  static Scope of(Map<TyVar, Ty> types) {
    return new Scope(HashTreePMap.empty(), types);
  }

  Scope with(Local variable, Value value) {
    return new Scope(values.plus(variable, value), types);
  }

  Value value(Local variable) {
    return Objects.requireNonNull(values.get(variable), variable::name);
  }

  Ty type(Ty type) {
    return type.substitute(types);
  }

  /** Whether the expression is a variable that stands for no value of Coq's. */
  boolean isStatic(Expr e) {
    return e instanceof Expr.Var use
        && values.containsKey(use.local())
        && !(values.get(use.local()) instanceof Value.Plain);
  }

  /** A copy of an expression that has nothing to do with cells. */
  Expr copy(Expr expression) {
    return new Retyper(this::type) {
      @Override
      public Expr expr(Expr e) {
        if (e instanceof Expr.Var use && values.get(use.local()) instanceof Value.Plain plain) {
          return plain.expression() instanceof Expr.Var copy
              ? new Expr.Var(copy.local(), use.origin())
              : plain.expression();
        }
        return e.rebuild(this);
      }
    }.expr(expression);
  }

  /** The {@code fn} with the values that it uses from here. */
  Value.Closure close(Expr.Fn function) {
    Set<Local> free = new LinkedHashSet<>();
    function.forEach(
        e -> {
          if (e instanceof Expr.Var use && values.containsKey(use.local())) {
            free.add(use.local());
          }
        });
    List<Value> captured = free.stream().map(this::value).toList();
    return new Value.Closure(function, null, types, List.copyOf(free), captured, List.of());
  }
}
