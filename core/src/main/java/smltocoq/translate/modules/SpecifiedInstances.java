package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import smltocoq.typed.Contract;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Realisation;
import smltocoq.types.Ref;
import smltocoq.types.Substitution;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * Finds the members of a structure that can be defined at the very type that its signature gives
 * them, such as {@code val empty = []} as a set of ints, so that they need no adapter. That is
 * sound if no later declaration uses them at another type; so the search runs backwards.
 */
final class SpecifiedInstances {
  private final Map<Symbol, Type> wanted = new HashMap<>();
  private final Map<Symbol, List<Type>> uses = new HashMap<>();
  private final Set<TyName> later = new HashSet<>();
  private final Map<Type.Var, Type> instances = new HashMap<>();
  private final Set<Symbol> exact = new HashSet<>();

  /** The specified types are in terms of the structure's own. */
  SpecifiedInstances(StrExp.Struct struct, Env specified, Realisation realisation) {
    for (Binding.Value spec : specified.bindings(Binding.Value.class)) {
      Binding.Value value = Objects.requireNonNull(struct.env().value(spec.name()));
      if (value.ref() instanceof Ref.Bound bound) {
        Type type = realisation.apply(spec.scheme().body());
        if (bound.name().equals(spec.name())) {
          wanted.put(bound.symbol(), type);
        } else {
          use(bound.symbol(), type);
        }
      }
    }
    backwards(struct.decs());
  }

  /** What the type variables of the specialised members become. */
  Map<Type.Var, Type> instances() {
    return instances;
  }

  /** Whether the binder's definition has the specified type. */
  boolean isExact(Symbol symbol) {
    return exact.contains(symbol);
  }

  private void backwards(List<Dec> decs) {
    for (int i = decs.size() - 1; i >= 0; i--) {
      Dec dec = decs.get(i);
      if (dec instanceof Dec.Local || dec instanceof Dec.Abstype) {
        backwards(dec.children().stream().map(Dec.class::cast).toList());
        continue;
      }
      if (dec instanceof Dec.Fun fun) {
        Map<Symbol, Type> types = new LinkedHashMap<>();
        fun.binds().forEach(bind -> types.put(bind.symbol(), bind.scheme().body()));
        decide(types, Contract.declaredBy(dec));
      } else if (dec instanceof Dec.Val val) {
        Map<Symbol, Type> types = new LinkedHashMap<>();
        val.binds()
            .forEach(
                bind ->
                    bind.pat().variables().forEach(each -> types.put(each.symbol(), each.type())));
        decide(types, Contract.declaredBy(dec));
      } else if (dec instanceof Dec.Exn exn) {
        exn.binds().stream()
            .filter(bind -> bind.original() == null)
            .forEach(bind -> exact.add(bind.symbol()));
      }
      dec.forEach(this::scan);
    }
  }

  private void scan(Node node) {
    if (node instanceof Exp.Var use && use.ref() instanceof Ref.Bound bound) {
      use(bound.symbol(), use.type());
    } else if (node instanceof Dec.Datatype datatypes) {
      datatypes.binds().forEach(bind -> later.add(bind.name()));
    } else if (node instanceof StrExp.Ascription ascription) {
      later.addAll(ascription.abstracted().keySet());
    } else if (node instanceof StrExp.Apply application) {
      later.addAll(application.generated().values());
    }
    for (Contract contract : Contract.declaredBy(node)) {
      contract.conditions().forEach(condition -> condition.forEach(this::scan));
    }
  }

  private void use(Symbol symbol, Type type) {
    uses.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(type);
  }

  /** Decides for the binders of one declaration, which share their type variables. */
  private void decide(Map<Symbol, Type> types, List<Contract> contracts) {
    Map<Type.Var, Type> instance = new HashMap<>();
    types.forEach(
        (symbol, type) -> {
          Type spec = wanted.get(symbol);
          if (spec != null && !isInstance(spec, type)) {
            Types.match(type, spec).forEach(instance::putIfAbsent);
          }
        });
    for (Contract contract : instance.isEmpty() ? List.<Contract>of() : contracts) {
      Type special = new Substitution(instance).apply(contract.function().scheme().body());
      Type spoken = contract.function().type();
      if (!isInstance(spoken, special)) {
        instance.clear();
        break;
      }
      instance.putAll(Types.match(spoken, special));
    }
    Substitution substitution = new Substitution(instance);
    boolean sound =
        instance.values().stream().allMatch(type -> Collections.disjoint(Types.names(type), later))
            && types.entrySet().stream()
                .allMatch(each -> serves(each.getKey(), substitution.apply(each.getValue())));
    if (sound) {
      instances.putAll(instance);
    }
    types.forEach(
        (symbol, type) -> {
          Type spec = wanted.get(symbol);
          if (spec != null && isInstance(spec, sound ? substitution.apply(type) : type)) {
            exact.add(symbol);
          }
        });
  }

  private boolean serves(Symbol symbol, Type special) {
    Substitution decided = new Substitution(instances);
    Type spec = wanted.get(symbol);
    return (spec == null || isInstance(special, spec))
        && uses.getOrDefault(symbol, List.of()).stream()
            .allMatch(use -> isInstance(special, decided.apply(use)));
  }

  private static boolean isInstance(Type general, Type special) {
    Map<Type.Var, Type> match = Types.match(general, special);
    return Types.same(new Substitution(match).apply(general), special)
        && match.entrySet().stream()
            .allMatch(each -> !each.getKey().isEquality() || Types.admitsEquality(each.getValue()));
  }
}
