package smltocoq.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.Globals;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Contract;
import smltocoq.typed.Obligation;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;

/** Gives the names in a law their values. */
final class LawBindings {
  private final Map<TyName, TypeFunction> types = new HashMap<>();
  private Globals globals;

  /** The function whose contract a law is ignores its inputs. */
  LawBindings(Globals around, Contract law) {
    Object function = RuntimeValues.UNIT;
    for (int i = 0; i < law.inputs().size(); i++) {
      Object rest = function;
      function = Primitive.unary(input -> rest);
    }
    globals = around.plus(((Ref.Bound) law.function().ref()).symbol(), function);
  }

  /** Makes the specifications mean the components of a structure, whose types are in the env. */
  LawBindings in(Obligation obligation, Globals.Structure structure, Env env) {
    for (SpecifiedLaw.Scope scope : obligation.law().scopes()) {
      Globals.Structure values = structure;
      Env actual = env;
      for (String name : obligation.path().subList(0, obligation.path().size() - scope.up())) {
        values = values.structure(name);
        actual = Objects.requireNonNull(actual.structure(name)).env();
      }
      bind(scope.specified().env(), values);
      realise(scope.specified().env(), scope.specified().flexible(), actual);
    }
    return this;
  }

  Environment environment() {
    return globals.environment();
  }

  Map<TyName, TypeFunction> types() {
    return types;
  }

  private void bind(Env specified, Globals.Structure structure) {
    for (Binding binding : specified.bindings()) {
      if (binding instanceof Binding.Value value
          && value.ref() instanceof Ref.Bound bound
          && !(value.status() instanceof Status.Constructor)) {
        globals = globals.plus(bound.symbol(), structure.value(value.name()));
      } else if (binding instanceof Binding.Structure inner
          && inner.ref() instanceof Ref.Bound bound) {
        globals = globals.plus(bound.symbol(), structure.structure(inner.name()));
      }
    }
  }

  private void realise(Env specified, List<TyName> flexible, Env actual) {
    for (Binding binding : specified.bindings()) {
      Binding given = actual.counterpart(binding);
      if (binding instanceof Binding.Structure inner && given instanceof Binding.Structure other) {
        realise(inner.env(), flexible, other.env());
      } else if (binding instanceof Binding.TypeCon type
          && given instanceof Binding.TypeCon other) {
        TyName name = type.function().asName();
        if (name != null && flexible.contains(name)) {
          types.putIfAbsent(name, other.function());
        }
      }
    }
  }
}
