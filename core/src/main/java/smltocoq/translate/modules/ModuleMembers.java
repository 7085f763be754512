package smltocoq.translate.modules;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.define.StatedLaw;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.lower.References;
import smltocoq.translate.lower.TypeLowering;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;

/**
 * The components of a structure or signature, by their SML names.
 *
 * @param handle the Coq module that stands for it; null for a structure of the Basis
 * @param home the module that declares its fields, of which the handle may be an alias
 */
record ModuleMembers(
    @Nullable ModuleDef handle,
    @Nullable ModuleDef home,
    Map<String, ModuleMember<TypeDef>> types,
    Map<String, ModuleMember<Global>> values,
    Map<String, ModuleMembers> structures,
    Map<SpecifiedLaw, StatedLaw> laws,
    Outline outline)
    implements Meanings.Structure {

  /** No components yet. Only the maker fills the maps. */
  static ModuleMembers empty() {
    return new ModuleMembers(
        null,
        null,
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        Outline.EMPTY);
  }

  /** What the bindings of an environment mean now. */
  static ModuleMembers of(Output out, List<Binding> bindings) {
    ModuleMembers members = empty();
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Value value) {
        members.values.put(value.name(), value(out, value));
      } else if (binding instanceof Binding.TypeCon type) {
        members.types.put(type.name(), ModuleMember.attempt(out, () -> type(out, type)));
      } else if (binding instanceof Binding.Structure inner) {
        members.structures.put(inner.name(), of(out, inner.ref(), inner.env()));
      }
    }
    return members;
  }

  /** The structure that a reference means. Of one that is refused, every value is. */
  static ModuleMembers of(Output out, Ref ref, Env env) {
    Symbol root =
        ref instanceof Ref.Member member
            ? member.structure()
            : ref instanceof Ref.Bound bound ? bound.symbol() : null;
    if (root == null || !(Meanings.structure(out, root) instanceof ModuleMembers members)) {
      return of(out, new Binding.Structure(ref.name(), ref, env).opened());
    }
    return ref instanceof Ref.Member member
        ? members.at(member.path()).structure(member.name())
        : members;
  }

  private static ModuleMember<Global> value(Output out, Binding.Value value) {
    Refusal cause = Meanings.cause(out, value.ref());
    return cause != null && Meanings.find(out, value.ref()) == null
        ? new ModuleMember<>(null, cause)
        : ModuleMember.attempt(
            out,
            () ->
                StoreWorld.named(
                    out,
                    References.global(out, value.ref(), value.status(), value.scheme(), null)));
  }

  static TypeDef type(Output out, Binding.TypeCon type) {
    TypeLowering types = new TypeLowering(out);
    TypeDef named = TypeDef.of(type.name(), types.parameters(type.function().parameters()), true);
    Ty meaning = types.of(type.function().body());
    if (meaning instanceof Ty.App app && app.parts().equals(named.self().parts())) {
      return app.def();
    }
    named.define(new TypeDef.Alias(meaning));
    Abbreviation abbreviation = type.abbreviation();
    TypeDef declared = abbreviation == null ? null : Meanings.find(out, abbreviation);
    boolean phantom =
        abbreviation != null
            && declared != null
            && abbreviation.isPhantom()
            && Names.owner(out, declared) == out.currentModule()
            && abbreviation.name().equals(type.name());
    return phantom ? Objects.requireNonNull(declared) : named;
  }

  /** These components as the fields of a module that has just been made. */
  ModuleMembers declaredIn(ModuleDef module, Outline declared) {
    return new ModuleMembers(module, module, types, values, structures, laws, declared);
  }

  ModuleMembers namedBy(ModuleDef alias) {
    return new ModuleMembers(alias, home, types, values, structures, laws, outline);
  }

  /** The same components, with other laws. */
  ModuleMembers withLaws(Map<SpecifiedLaw, StatedLaw> others, Outline declared) {
    return new ModuleMembers(handle, home, types, values, structures, others, declared);
  }

  /** These components, and those of the others that they lack. */
  ModuleMembers over(ModuleMembers others) {
    ModuleMembers all = empty();
    for (ModuleMembers each : List.of(others, this)) {
      all.types.putAll(each.types);
      all.values.putAll(each.values);
      all.structures.putAll(each.structures);
    }
    return all;
  }

  ModuleMembers structure(String name) {
    return Objects.requireNonNull(structures.get(name));
  }

  ModuleMember<TypeDef> type(String name) {
    return Objects.requireNonNull(types.get(name));
  }

  ModuleMember<Global> value(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  /** The values that have Gallina, with those of the substructures. */
  Stream<Global> allValues() {
    return Stream.concat(
        values.values().stream().flatMap(value -> Stream.ofNullable(value.entity())),
        structures.values().stream().flatMap(ModuleMembers::allValues));
  }

  private ModuleMembers at(List<String> path) {
    ModuleMembers members = this;
    for (String name : path) {
      members = members.structure(name);
    }
    return members;
  }

  @Override
  public @Nullable Global find(Ref.Member ref) {
    return at(ref.path()).value(ref.name()).entity();
  }

  @Override
  public @Nullable Refusal cause(Ref.Member ref) {
    return at(ref.path()).value(ref.name()).refusal();
  }

  /** Visits the types that an environment binds, with what they are here. */
  void forEachType(Env env, BiConsumer<Binding.TypeCon, ModuleMember<TypeDef>> action) {
    for (Binding binding : env.bindings()) {
      if (binding instanceof Binding.TypeCon type) {
        action.accept(type, type(type.name()));
      } else if (binding instanceof Binding.Structure inner) {
        structure(inner.name()).forEachType(inner.env(), action);
      }
    }
  }

  /** Visits each translated type together with its namesake among the other components. */
  void forEachPair(ModuleMembers other, BiConsumer<TypeDef, TypeDef> action) {
    types.forEach(
        (name, type) -> {
          TypeDef namesake = other.type(name).entity();
          if (type.entity() != null && namesake != null) {
            action.accept(type.entity(), namesake);
          }
        });
    structures.forEach((name, inner) -> inner.forEachPair(other.structure(name), action));
  }

  /** Makes the given type names of an environment, and its new abbreviations, mean these types. */
  void realise(Output out, Env env, Collection<TyName> names) {
    Set<TyName> open = new HashSet<>(names);
    forEachType(
        env,
        (type, member) -> {
          TyName name = type.function().asName();
          Abbreviation abbreviation = type.abbreviation();
          TypeDef def = member.entity();
          if (name != null && open.remove(name)) {
            if (def == null) {
              Meanings.refuse(out, name, Objects.requireNonNull(member.refusal()));
            } else {
              Meanings.define(out, name, def);
            }
          } else if (def != null
              && abbreviation != null
              && abbreviation.name().equals(type.name())) {
            TypeDef known = Meanings.find(out, abbreviation);
            if (known == null || !Names.reachable(out, known)) {
              Meanings.define(out, abbreviation, def);
            }
          }
        });
  }

  /** Gives the components their plain names in the module that is open. */
  void expose(Output out, Binding binding) {
    String name = binding.name();
    Entity entity =
        binding instanceof Binding.Structure
            ? structure(name).handle()
            : binding instanceof Binding.TypeCon ? type(name).entity() : value(name).entity();
    if (entity != null && Names.reachable(out, entity)) {
      Names.expose(out, name, entity);
    }
  }
}
