package smltocoq.eval.compile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.Symbol;

/** Finds what a reference means in an environment and the Basis. */
public record Globals(Environment environment, BasisValues basis) {
  /**
   * A structure. Its static environment says where each component is, so nothing is copied.
   *
   * @param library the structure's name if it is one of the Basis
   * @param laws what stands for each law that it, or a structure in it, has been held to
   */
  public record Structure(
      Env components, Globals home, Ref.@Nullable Basis library, PMap<Held, Object> laws) {
    public Structure(Env components, Globals home, Ref.@Nullable Basis library) {
      this(components, home, library, HashTreePMap.empty());
    }

    public Structure holding(Held law, Object obligation) {
      return new Structure(components, home, library, laws.plus(law, obligation));
    }

    public Object value(String name) {
      Binding.Value found = Objects.requireNonNull(components.value(name), name);
      return home.value(library == null ? found : found.within(library));
    }

    public Structure structure(String name) {
      Binding.Structure found = Objects.requireNonNull(components.structure(name), name);
      Structure inner =
          home.structure(library == null ? found.ref() : library.member(name), found.env());
      for (Map.Entry<Held, Object> law : laws.entrySet()) {
        List<String> path = law.getKey().path();
        if (path.indexOf(name) == 0) {
          inner =
              inner.holding(
                  new Held(path.subList(1, path.size()), law.getKey().law()), law.getValue());
        }
      }
      return inner;
    }
  }

  /** A law of the substructure at the path. */
  public record Held(List<String> path, Env.Law law) {}

  public Globals plus(Symbol symbol, Object meaning) {
    return new Globals(environment.plus(symbol, meaning), basis);
  }

  public Globals knowing(PVector<Environment.Declared> structures) {
    return new Globals(environment.knowing(structures), basis);
  }

  public Object value(Binding.Value binding) {
    return binding.status() instanceof Status.Constructor constructor
        ? RuntimeValues.constructor(constructor)
        : value(binding.ref());
  }

  Object value(Ref ref) {
    return ref.accept(
        new Ref.Visitor<Object>() {
          @Override
          public Object visitBound(Ref.Bound bound) {
            return environment.get(bound.symbol());
          }

          @Override
          public Object visitMember(Ref.Member member) {
            return parent(member).value(member.name());
          }

          @Override
          public Object visitBasis(Ref.Basis name) {
            return basis.dynamicValue(name);
          }
        });
  }

  public Structure structure(Ref ref, Env components) {
    return ref.accept(
        new Ref.Visitor<Structure>() {
          @Override
          public Structure visitBound(Ref.Bound bound) {
            return (Structure) environment.get(bound.symbol());
          }

          @Override
          public Structure visitMember(Ref.Member member) {
            return parent(member).structure(member.name());
          }

          @Override
          public Structure visitBasis(Ref.Basis name) {
            return new Structure(components, Globals.this, name);
          }
        });
  }

  private Structure parent(Ref.Member member) {
    Structure structure = (Structure) environment.get(member.structure());
    for (String name : member.path()) {
      structure = structure.structure(name);
    }
    return structure;
  }
}
