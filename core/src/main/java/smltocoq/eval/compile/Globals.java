package smltocoq.eval.compile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
   */
  public record Structure(Env components, Globals home, Ref.@Nullable Basis library) {
    Object value(String name) {
      Binding.Value found = Objects.requireNonNull(components.value(name), name);
      return home.value(library == null ? found : found.within(library));
    }

    Structure structure(String name) {
      Binding.Structure found = Objects.requireNonNull(components.structure(name), name);
      return home.structure(library == null ? found.ref() : library.member(name), found.env());
    }
  }

  public Globals plus(Symbol symbol, Object meaning) {
    return new Globals(environment.plus(symbol, meaning), basis);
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
