package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import smltocoq.source.Span;
import smltocoq.translate.define.PartialFunctions;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.state.Output;
import smltocoq.typed.DataBind;
import smltocoq.typed.Dec;
import smltocoq.typed.Obligation;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Realisation;
import smltocoq.types.Ref;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;

/**
 * A signature that a structure expression is to meet.
 *
 * @param wanted its module type's fields
 * @param env its specifications
 * @param realisation what its flexible names are in the structure
 * @param obligations its laws that the structure does not have yet
 */
record ExpectedSignature(
    ModuleMembers wanted,
    Env env,
    Map<TyName, TypeFunction> realisation,
    List<Obligation> obligations,
    Span span) {

  /** The bindings of a {@code struct} whose own definitions can be the module's fields. */
  List<Binding> fields(Output out, StrExp.Struct struct) {
    SpecifiedInstances special = new SpecifiedInstances(struct, env, new Realisation(realisation));
    special.instances().forEach((variable, type) -> Meanings.define(out, variable, type));
    List<Binding> fields = new ArrayList<>();
    for (Binding spec : env.bindings()) {
      Binding binding = struct.env().counterpart(spec);
      if (binding instanceof Binding.Value value) {
        boolean constructor =
            spec instanceof Binding.Value other && other.status() instanceof Status.Constructor;
        boolean sameStatus =
            spec instanceof Binding.Value other && other.status().equals(value.status());
        if (value.ref() instanceof Ref.Bound bound
            && (constructor || (sameStatus && special.isExact(bound.symbol())))) {
          fields.add(value);
        }
      } else if (binding instanceof Binding.TypeCon type) {
        TypeDef def = wanted.type(type.name()).entity();
        if (def == null || type.abbreviation() != null || Conformance.isData(def)) {
          // A copy, so that a replication does not take it for its own and name the type again.
          fields.add(new Binding.TypeCon(type.name(), type.function(), type.constructors()));
        }
      } else if (binding instanceof Binding.Structure structure
          && structure.ref() instanceof Ref.Bound) {
        fields.add(structure);
      }
    }
    return fields;
  }

  /**
   * The declaration with a specified datatype's constructors in the signature's order, as Coq
   * wants.
   */
  Dec ordered(Dec dec) {
    return dec instanceof Dec.Datatype types
        ? new Dec.Datatype(
            types.binds().stream().map(this::ordered).toList(), types.withTypes(), types.span())
        : dec;
  }

  private DataBind ordered(DataBind bind) {
    Binding.TypeCon spec = env.type(bind.name().name());
    List<String> order =
        spec == null ? List.of() : spec.constructors().stream().map(Binding::name).toList();
    return new DataBind(
        bind.name(),
        bind.constructors().stream()
            .sorted(Comparator.comparingInt(each -> order.indexOf(each.symbol().name())))
            .toList(),
        bind.span());
  }

  /** Whether a substructure, just declared, can be the field of that name if one is wanted. */
  boolean accepts(Output out, String name, ModuleMembers structure) {
    ModuleMembers spec = wanted.structures().get(name);
    if (spec == null) {
      return true;
    }
    if (obliges(List.of(name))) {
      return false;
    }
    Conformance conformance = new Conformance(out);
    Realisation realised = new Realisation(realisation);
    wanted.forEachType(
        env,
        (type, member) -> {
          TypeFunction function =
              new TypeFunction(
                  type.function().parameters(), realised.apply(type.function().body()));
          conformance.pair(
              ModuleMember.attempt(
                  out,
                  () ->
                      ModuleMembers.type(
                          out, new Binding.TypeCon(type.name(), function, List.of()))),
              member);
        });
    return conformance.mismatch(structure, spec) == null;
  }

  /** Whether there are obligations for the substructure at a path, or for one inside it. */
  boolean obliges(List<String> path) {
    return obligations.stream()
        .anyMatch(each -> Collections.indexOfSubList(each.path(), path) == 0);
  }

  /** Makes a member that is about to be defined take the arguments that its specification has. */
  void constrain(Output out, Global global) {
    ModuleMember<Global> member = global.hidden() ? null : wanted.values().get(global.name());
    Global spec = member == null ? null : member.entity();
    if (spec == null) {
      return;
    }
    PartialFunctions.keepTotal(out, global);
    List<TyVar> own = global.type().variables();
    List<TyVar> specified = spec.type().variables();
    for (int i = 0; i < Math.min(own.size(), specified.size()); i++) {
      if (Constraints.inhabited(out, spec).contains(specified.get(i))) {
        Constraints.require(out, global, new Ty.Var(own.get(i)));
      }
    }
  }
}
