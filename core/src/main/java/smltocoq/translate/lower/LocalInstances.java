package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.typed.Dec;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * The types at which a declaration uses its local polymorphic bindings. Coq's {@code let} does not
 * generalise, so a binding that is used at one type gets that type, and any other is lifted.
 */
final class LocalInstances {
  /** The variables that one local binding generalises. */
  private record Binder(List<Type.Var> variables, Span span) {}

  private final TypeLowering types;
  private final Map<Type.Var, Binder> binders = new HashMap<>();
  private final Map<Type.Var, List<Type>> uses = new HashMap<>();
  private final Map<Binder, Optional<Map<Type.Var, Ty>>> decided = new HashMap<>();

  /** The binding that each variable left polymorphic belongs to. */
  private final Map<TyVar, Span> scopes = new HashMap<>();

  LocalInstances(TypeLowering types, List<? extends Node> roots) {
    this.types = types;
    roots.forEach(root -> root.forEach(this::scan));
    types.resolveBy(this::meaning);
  }

  /** Whether the local binding that generalises these variables must stay polymorphic. */
  boolean staysPolymorphic(List<Type.Var> variables) {
    return variables.stream().map(binders::get).anyMatch(b -> b != null && decide(b).isEmpty());
  }

  private void scan(Node node) {
    if (node instanceof Exp.Var use && !use.scheme().variables().isEmpty()) {
      List<Type.Var> variables = use.scheme().variables();
      List<Type> arguments = use.typeArguments();
      for (int i = 0; i < variables.size(); i++) {
        if (!Types.identical(arguments.get(i).resolved(), variables.get(i))) {
          uses.computeIfAbsent(variables.get(i), v -> new ArrayList<>()).add(arguments.get(i));
        }
      }
    } else if (node instanceof Dec.Val val) {
      val.binds().forEach(bind -> add(new Binder(bind.tyVars(), bind.span())));
    } else if (node instanceof Dec.Fun fun) {
      Binder binder = new Binder(fun.tyVars(), fun.span());
      add(binder);
      if (LocalDeclarations.needsName(fun)) {
        decided.put(binder, Optional.empty());
      }
    }
  }

  private void add(Binder binder) {
    binder.variables().forEach(variable -> binders.put(variable, binder));
  }

  private @Nullable Ty meaning(Type.Var variable) {
    Binder binder = binders.get(variable);
    if (binder == null) {
      return null;
    }
    Optional<Map<Type.Var, Ty>> instance = decide(binder);
    if (instance.isPresent()) {
      return instance.get().get(variable);
    }
    TyVar own = new TyVar(variable.isEquality());
    scopes.put(own, binder.span());
    return new Ty.Var(own);
  }

  /** A binding's uses all come after it, so this recursion ends. */
  private Optional<Map<Type.Var, Ty>> decide(Binder binder) {
    Optional<Map<Type.Var, Ty>> known = decided.get(binder);
    if (known == null) {
      known = onlyInstance(binder);
      decided.put(binder, known);
    }
    return known;
  }

  private Optional<Map<Type.Var, Ty>> onlyInstance(Binder binder) {
    Map<Type.Var, Ty> instance = new HashMap<>();
    for (Type.Var variable : binder.variables()) {
      List<Ty> all = uses.getOrDefault(variable, List.of()).stream().map(types::of).toList();
      Ty first = all.isEmpty() ? Builtins.UNIT : all.get(0);
      if (!all.stream().allMatch(use -> use.expanded().equals(first.expanded()))
          || !first.variables().stream().allMatch(v -> isInScope(v, binder.span()))) {
        return Optional.empty();
      }
      instance.put(variable, first);
    }
    return Optional.of(instance);
  }

  private boolean isInScope(TyVar variable, Span place) {
    Span scope = scopes.get(variable);
    return scope == null || scope.contains(place);
  }
}
