package smltocoq.translate.lower;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;

/** The bindings that are left at the end of a structure, or of a top-level declaration. */
public final class Exports {
  private final Set<Binding> bindings = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Ref> values = new HashSet<>();
  private final Set<Object> types = new HashSet<>();

  public Exports(List<Binding> all) {
    for (Binding binding : Env.of(all).bindings()) {
      bindings.add(binding);
      if (binding instanceof Binding.Value value && value.name().equals(value.ref().name())) {
        values.add(value.ref());
      } else if (binding instanceof Binding.Structure structure
          && structure.name().equals(structure.ref().name())) {
        values.add(structure.ref());
      } else if (binding instanceof Binding.Sig signature) {
        values.add(new Ref.Bound(signature.symbol()));
      } else if (binding instanceof Binding.Functor functor) {
        values.add(new Ref.Bound(functor.symbol()));
      } else if (binding instanceof Binding.TypeCon type) {
        Abbreviation abbreviation = type.abbreviation();
        TyName name = type.function().asName();
        if (abbreviation != null && abbreviation.name().equals(type.name())) {
          types.add(abbreviation);
        } else if (name != null && name.name().equals(type.name())) {
          types.add(name);
        }
      }
    }
  }

  /** Whether code after the end cannot name what this binder of a value or a module binds. */
  public boolean hides(Symbol symbol) {
    return !values.contains(new Ref.Bound(symbol));
  }

  public boolean hides(TyName name) {
    return !types.contains(name);
  }

  public boolean hides(Abbreviation abbreviation) {
    return !types.contains(abbreviation);
  }

  /** Whether this very binding, as {@code open} or a replication made it, is left at the end. */
  public boolean contains(Binding binding) {
    return bindings.contains(binding);
  }

  /** Whether a structure of this name is left at the end, and is the given one. */
  public boolean exportsStructure(String name, Ref ref) {
    return bindings.stream()
        .anyMatch(
            b -> b instanceof Binding.Structure s && s.name().equals(name) && s.ref().equals(ref));
  }

  /** Whether a value of this name is left at the end, and is the given one. */
  boolean exports(String name, Ref ref) {
    return bindings.stream()
        .anyMatch(
            b -> b instanceof Binding.Value v && v.name().equals(name) && v.ref().equals(ref));
  }
}
