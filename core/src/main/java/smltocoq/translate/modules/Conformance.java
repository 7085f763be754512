package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.InhabitantConditions;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.terms.Precondition;
import smltocoq.typed.SpecifiedLaw;

/**
 * Whether Coq will accept a module for a module type. SML's matching has succeeded, but Coq also
 * wants a field under each name, with the very same implicit arguments and class constraints.
 */
final class Conformance {
  private final Output out;
  private final Map<TypeDef, TypeDef> realisation = new HashMap<>();

  /** The signature's types that the structure has no Gallina for. */
  private final Map<TypeDef, Refusal> refused = new HashMap<>();

  /** The datatypes so far whose {@code Inhabited} has a condition that the module type's lacks. */
  private final List<TypeDef> conditional = new ArrayList<>();

  /** The types so far whose sort does not fit the module type's. */
  private final List<String> tooLarge = new ArrayList<>();

  Conformance(Output out) {
    this.out = out;
  }

  /** The first component that keeps the module from having the type; null if there is none. */
  static @Nullable String obstacle(Output out, ModuleMembers actual, ModuleMembers wanted) {
    Conformance conformance = new Conformance(out);
    String mismatch = conformance.mismatch(actual, wanted);
    if (mismatch != null) {
      return mismatch;
    }
    if (!conformance.tooLarge.isEmpty()) {
      return "the universe of `" + conformance.tooLarge.get(0) + "`";
    }
    return conformance.conditional.isEmpty()
        ? null
        : "`" + conformance.conditional.get(0).name() + "`, which may have no values";
  }

  /** Records what a type of the signature is in the structure. */
  void pair(ModuleMember<TypeDef> actual, ModuleMember<TypeDef> spec) {
    if (spec.entity() != null && actual.entity() != null) {
      realisation.put(spec.entity(), actual.entity());
    } else if (spec.entity() != null && actual.refusal() != null) {
      refused.put(spec.entity(), actual.refusal());
    }
  }

  void pair(ModuleMembers actual, ModuleMembers wanted) {
    wanted.types().forEach((name, spec) -> pair(actual.type(name), spec));
    wanted.structures().forEach((name, spec) -> pair(actual.structure(name), spec));
  }

  /** Refuses a type of the signature that mentions one which the structure lacks. */
  void requireRealisable(Ty type) {
    Refusal refusal = type instanceof Ty.App app ? refused.get(app.def()) : null;
    if (refusal != null) {
      throw refusal;
    }
    type.parts().forEach(this::requireRealisable);
  }

  /** A type of the signature, with the structure's types for its own. */
  Ty realised(Ty type) {
    Ty mapped = type.map(this::realised);
    return mapped instanceof Ty.App app
        ? new Ty.App(realisation.getOrDefault(app.def(), app.def()), app.parts())
        : mapped;
  }

  /**
   * Where only conditions on a functor's parameter keep the module from having the type, asks the
   * parameter to meet them. The functor is then translated again.
   */
  static void askOfParameter(Output out, ModuleMembers actual, ModuleMembers wanted) {
    Conformance conformance = new Conformance(out);
    if (conformance.mismatch(actual, wanted) == null && conformance.tooLarge.isEmpty()) {
      for (TypeDef def : conformance.conditional) {
        Set<TyVar> unused = Inhabitation.needs(out, def.self());
      }
    }
  }

  /**
   * The first obstacle other than an instance's condition or a type's universe, which no adapter
   * would change. A substructure's specification may mention the types that have been paired around
   * it.
   */
  @Nullable String mismatch(ModuleMembers actual, ModuleMembers wanted) {
    pair(actual, wanted);
    if (actual.home() == null) {
      return "the Basis";
    }
    for (String name : wanted.types().keySet()) {
      TypeDef spec = wanted.type(name).entity();
      TypeDef def = actual.type(name).entity();
      if (spec != null
          && (def == null || !isField(actual.home(), def, spec) || isData(def) != isData(spec))) {
        return "`" + name + "`";
      }
      if (spec != null && def != null && !Sorts.fits(out, def, spec)) {
        tooLarge.add(name);
      }
      if (spec != null && def != null && InhabitantConditions.isConditional(out, def)) {
        conditional.add(def);
      }
    }
    for (String name : wanted.values().keySet()) {
      Global spec = wanted.value(name).entity();
      Global global = actual.value(name).entity();
      if (spec != null && global != null && StoreWorld.contains(out, global)) {
        return "`" + name + "`, which needs the store";
      }
      if (spec != null && (global == null || !provides(actual, global, spec))) {
        return "`" + name + "`";
      }
    }
    for (String name : wanted.structures().keySet()) {
      ModuleMembers spec = wanted.structure(name);
      String obstacle =
          actual.outline().hasModule(label(out, spec))
              ? mismatch(actual.structure(name), spec)
              : "`" + name + "`";
      if (obstacle != null) {
        return obstacle;
      }
    }
    SpecifiedLaw law = SignatureLaws.missing(out, actual, wanted);
    if (law != null) {
      return "the law `" + law.name() + "`";
    }
    return actual.outline().includes(wanted.outline().withoutModules())
        ? null
        : "a datatype or its instances";
  }

  private boolean provides(ModuleMembers actual, Global global, Global spec) {
    return switch (spec.kind()) {
      case CONSTRUCTOR -> true;
      case EXCEPTION -> actual.outline().defines(Names.declared(out, spec));
      case VALUE ->
          isField(Objects.requireNonNull(actual.home()), global, spec) && hasShape(global, spec);
    };
  }

  static boolean isData(TypeDef def) {
    return def.shape() instanceof TypeDef.Data;
  }

  boolean isField(ModuleDef module, Entity entity, Entity spec) {
    return Names.owner(out, entity) == module
        && Names.declared(out, entity).equals(Names.declared(out, spec));
  }

  private boolean hasShape(Global global, Global spec) {
    List<TyVar> own = global.type().variables();
    List<TyVar> specified = spec.type().variables();
    if (global.kind() == Global.Kind.CONSTRUCTOR
        || Precondition.of(out, global) != null
        || !constraints(out, global).equals(constraints(out, spec))) {
      return false;
    }
    Map<TyVar, Ty> renaming = new HashMap<>();
    for (int i = 0; i < own.size(); i++) {
      renaming.put(own.get(i), new Ty.Var(specified.get(i)));
    }
    return global.type().substitute(renaming).expanded().equals(realised(spec.type()).expanded());
  }

  /** For each type variable of a value, whether it needs equality, an inhabitant, an encoding. */
  static List<List<Boolean>> constraints(Output out, Global global) {
    Set<TyVar> inhabited = Constraints.inhabited(out, global);
    Set<TyVar> carried = Constraints.carried(out, global);
    return global.type().variables().stream()
        .map(each -> List.of(each.equality(), inhabited.contains(each), carried.contains(each)))
        .toList();
  }

  static String label(Output out, ModuleMembers structure) {
    return Names.declared(out, Objects.requireNonNull(structure.handle()));
  }
}
