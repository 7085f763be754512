package smltocoq.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;
import smltocoq.types.TyName;
import smltocoq.types.Types;

/**
 * The order in which Coq has each datatype's constructors: that of its declaration, whatever order
 * a signature has listed them in since.
 */
final class ConstructorOrders {
  private final Map<TyName, List<String>> known = new HashMap<>();
  private final Map<Set<String>, List<String>> latestDeclared = new HashMap<>();

  /** Notes the datatypes of the program's next declaration, and the types that it makes of them. */
  void learn(TopDec dec) {
    dec.dec()
        .forEach(
            node -> {
              if (node instanceof Dec.Datatype datatypes) {
                datatypes.binds().forEach(bind -> declare(bind.name()));
              }
            });
    settle(dec.bindings());
  }

  List<String> of(TyName type) {
    return type.isBasis()
        ? listed(type)
        : known.computeIfAbsent(
            type, seen -> latestDeclared.getOrDefault(Set.copyOf(listed(seen)), listed(seen)));
  }

  private void declare(TyName type) {
    known.put(type, listed(type));
    latestDeclared.put(Set.copyOf(listed(type)), listed(type));
  }

  /** Fixes the order now, before a later datatype has constructors of the same names. */
  private void settle(List<Binding> bindings) {
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Structure structure) {
        settle(structure.env().bindings());
      } else if (binding instanceof Binding.Value value) {
        Types.names(value.scheme().body()).forEach(this::of);
      }
    }
  }

  private static List<String> listed(TyName type) {
    return type.variants().stream().map(TyName.Variant::name).toList();
  }
}
