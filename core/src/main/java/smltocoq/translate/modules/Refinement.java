package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;
import smltocoq.typed.SigExp;

/** Says a signature by the name of the one that it comes from, with {@code with Definition}. */
final class Refinement {
  private final Output out;
  private final ModuleDef module;
  private final List<Term.Field> definitions = new ArrayList<>();

  private Refinement(Output out, ModuleDef module) {
    this.out = out;
    this.module = module;
  }

  /** A signature expression without its {@code where type}s. */
  static @Nullable SigExp base(@Nullable SigExp origin) {
    return origin instanceof SigExp.Where where ? base(where.sig()) : origin;
  }

  /** Null if the origin has no name, or Coq cannot refine its module type to these members. */
  static @Nullable ModuleExpr of(Output out, @Nullable SigExp origin, ModuleMembers refined) {
    ModuleMembers base =
        base(origin) instanceof SigExp.Ident name ? Signatures.find(out, name.symbol()) : null;
    if (base == null) {
      return null;
    }
    Refinement refinement = new Refinement(out, Objects.requireNonNull(refined.home()));
    if (!refinement.refines(base, refined, "", true)) {
      return null;
    }
    base.forEachPair(
        refined, (general, special) -> Sorts.inherit(out, general, special, refinement.module));
    return ModuleExpr.of(Names.path(out, Objects.requireNonNull(base.handle())))
        .with(refinement.definitions);
  }

  private boolean refines(
      ModuleMembers base, ModuleMembers refined, String path, boolean refinable) {
    for (String name : base.types().keySet()) {
      if (!refinesType(base, refined, name, path, refinable)) {
        return false;
      }
    }
    // What a type becomes can change which of a datatype's parameters its inhabitant needs.
    if (!base.outline().agreesOnInstances(refined.outline())) {
      return false;
    }
    if (SignatureLaws.missing(out, refined, base) != null) {
      return false;
    }
    for (String name : base.values().keySet()) {
      Global one = base.value(name).entity();
      Global other = refined.value(name).entity();
      if ((one == null || other == null) ? one != other : !isSameField(one, other)) {
        return false;
      }
    }
    for (String name : base.structures().keySet()) {
      ModuleMembers inner = base.structure(name);
      String label = Conformance.label(out, inner);
      if (!label.equals(Conformance.label(out, refined.structure(name)))
          || !refines(
              inner,
              refined.structure(name),
              path + label + ".",
              refinable && base.outline().isRefinable(label))) {
        return false;
      }
    }
    return true;
  }

  private boolean isSameField(Global one, Global other) {
    return one.kind() == Global.Kind.CONSTRUCTOR
        || (Names.declared(out, one).equals(Names.declared(out, other))
            && Conformance.constraints(out, one).equals(Conformance.constraints(out, other)));
  }

  private boolean refinesType(
      ModuleMembers base, ModuleMembers refined, String name, String path, boolean refinable) {
    TypeDef general = base.type(name).entity();
    TypeDef special = refined.type(name).entity();
    if (general == null || special == null) {
      return general == special;
    }
    String label = Names.declared(out, general);
    if (!label.equals(Names.declared(out, special))) {
      return false;
    }
    if (!(general.shape() instanceof TypeDef.Opaque open)) {
      return general.shape() instanceof TypeDef.Alias == special.shape() instanceof TypeDef.Alias
          && general.constructors().stream()
              .map(this::label)
              .toList()
              .equals(special.constructors().stream().map(this::label).toList());
    }
    if (special.shape() instanceof TypeDef.Opaque) {
      return open.equals(special.shape())
          && !refined.outline().declares(TypeClass.INHABITED.field(label));
    }
    // The Eq that an eqtype brings would compete with that of the type it becomes.
    return refinable && !open.equality() && define(path + label, special);
  }

  private String label(Global constructor) {
    return Names.declared(out, constructor);
  }

  private boolean define(String path, TypeDef def) {
    Ty outside = unfolded(def.self());
    if (mentionsOwn(outside)) {
      return false;
    }
    Term function =
        TermScope.build(
            out,
            outer -> {
              TermScope scope = outer.withTypeVariables(def.parameters());
              List<Binder> binders = scope.typeBinders(def.parameters());
              Term type = scope.type(outside);
              Term body = type instanceof Term.Product ? Term.scoped(type, "type") : type;

              return binders.isEmpty() ? body : Term.fun(binders, body);
            });
    definitions.add(new Term.Field(path, function));
    return true;
  }

  private Ty unfolded(Ty type) {
    return type instanceof Ty.App app
            && isOwn(app.def())
            && app.def().shape() instanceof TypeDef.Alias alias
        ? unfolded(app.instantiate(alias.body()))
        : type.map(this::unfolded);
  }

  private boolean mentionsOwn(Ty type) {
    return (type instanceof Ty.App app && isOwn(app.def()))
        || type.parts().stream().anyMatch(this::mentionsOwn);
  }

  private boolean isOwn(Entity entity) {
    return Names.isWithin(out, entity, module);
  }
}
