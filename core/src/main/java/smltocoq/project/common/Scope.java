package smltocoq.project.common;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.ModuleName;
import smltocoq.types.Binding;
import smltocoq.types.Env;

/**
 * What a part of a project sees or declares, over and above the Basis Library.
 *
 * @param bases the named bases of an ML Basis file
 */
public record Scope(Env names, PMap<String, Fixity> fixities, PMap<String, Scope> bases) {
  public static final Scope EMPTY = of(List.of());

  public static Scope of(List<Binding> bindings) {
    return of(bindings, Map.of());
  }

  public static Scope of(List<Binding> bindings, Map<String, Fixity> fixities) {
    return new Scope(Env.of(bindings), HashTreePMap.from(fixities), HashTreePMap.empty());
  }

  public Scope plus(Scope later) {
    return new Scope(
        names.plusAll(later.names.bindings()),
        fixities.plusAll(later.fixities),
        bases.plusAll(later.bases));
  }

  public Scope withBasis(String name, Scope basis) {
    return new Scope(names, fixities, bases.plus(name, basis));
  }

  public @Nullable Binding module(ModuleName module) {
    return switch (module.kind()) {
      case STRUCTURE -> names.structure(module.name());
      case SIGNATURE -> names.signature(module.name());
      case FUNCTOR -> names.functor(module.name());
    };
  }
}
