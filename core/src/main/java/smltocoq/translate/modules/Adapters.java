package smltocoq.translate.modules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.define.Pipeline;
import smltocoq.translate.define.StatedLaw;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.ir.Val;
import smltocoq.translate.library.Library;
import smltocoq.translate.lower.TypeDeclarations;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.typed.Obligation;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Env;

/** Adds to the open module the fields that a signature wants and SML's matching gives silently. */
final class Adapters {
  /**
   * A structure inside the whole one.
   *
   * @param env its specifications
   * @param around the components of the structures around it, outermost first
   */
  private record Level(List<String> path, Env env, List<ModuleMembers> around) {}

  private final Output out;
  private final Conformance conformance;
  private final ModuleMembers actual;
  private final ModuleMembers wanted;
  private final ExpectedSignature expected;
  private final Level level;
  private final Span span;
  private final ModuleDef module;
  private final ModuleMembers adapted = ModuleMembers.empty();

  private Adapters(
      Output out,
      Conformance conformance,
      ModuleMembers actual,
      ModuleMembers wanted,
      ExpectedSignature expected,
      Level level) {
    this.expected = expected;
    this.level = level;
    this.conformance = conformance;
    this.out = out;
    this.actual = actual;
    this.wanted = wanted;
    this.span = expected.span();
    this.module = Objects.requireNonNull(out.currentModule());
  }

  /** Gives the components as the signature shows them. */
  static ModuleMembers complete(Output out, ModuleMembers actual, ExpectedSignature expected) {
    Level whole = new Level(List.of(), expected.env(), List.of());
    return new Adapters(out, new Conformance(out), actual, expected.wanted(), expected, whole)
        .complete();
  }

  private ModuleMembers complete() {
    conformance.pair(actual, wanted);
    wanted.types().keySet().forEach(name -> adapted.types().put(name, type(name)));
    wanted.structures().keySet().forEach(name -> adapted.structures().put(name, structure(name)));
    conformance.pair(adapted, wanted);
    wanted.values().keySet().forEach(name -> adapted.values().put(name, value(name)));
    SignatureLaws.promise(out, level.env());
    for (SpecifiedLaw law : SpecifiedLaw.of(level.env())) {
      law(law).ifPresent(stated -> adapted.laws().put(law, stated));
    }
    return adapted;
  }

  /** An obligation's theorem, or else the law that the structure has already. */
  private Optional<StatedLaw> law(SpecifiedLaw law) {
    for (Obligation obligation : expected.obligations()) {
      if (obligation.law().equals(law) && obligation.path().equals(level.path())) {
        return SignatureLaws.hold(out, level.env(), obligation, levels());
      }
    }
    return Optional.ofNullable(actual.laws().get(law))
        .filter(own -> Names.reachable(out, own.theorem()))
        .map(own -> SignatureLaws.inherit(out, level.env(), law, own));
  }

  private List<ModuleMembers> levels() {
    return Stream.concat(level.around().stream(), Stream.of(adapted.over(actual))).toList();
  }

  private ModuleMember<TypeDef> type(String name) {
    TypeDef spec = wanted.type(name).entity();
    TypeDef def = actual.type(name).entity();
    if (spec == null || def == null) {
      return actual.type(name);
    }
    TypeDef field = conformance.isField(module, def, spec) ? def : alias(name, def);
    String label = Names.declared(out, spec);
    for (TypeClass each : TypeClass.values()) {
      if (wanted.outline().declares(each.field(label))) {
        Optional<Refusal> unused = out.attempt(() -> instance(each, field));
      }
    }
    return ModuleMember.of(field);
  }

  private TypeDef alias(String name, TypeDef original) {
    TypeDef alias = TypeDef.of(name, original.parameters(), false);
    alias.define(new TypeDef.Alias(original.self()));
    TypeDeclarations.emitAlias(out, alias, original.self(), Origin.NONE);
    if (Conformance.isData(original) && Names.owner(out, original) == module) {
      out.note(
          "adapter",
          span,
          "Only a `Definition` can stand for a module type's abstract type, so the datatype is called `"
              + Names.declared(out, original)
              + "` and `"
              + name
              + "` is defined as it.");
    }
    return alias;
  }

  private void instance(TypeClass typeClass, TypeDef def) {
    if (typeClass == TypeClass.INHABITED) {
      Set<TyVar> unused = Inhabitation.needs(out, def.self());
    } else if (StoreWorld.holdsArray(def.self())) {
      // Only code with the store can compare arrays.
      return;
    }
    out.emit(typeClass.define(out, def).derived());
  }

  private ModuleMembers structure(String name) {
    ModuleMembers inner = actual.structure(name);
    ModuleMembers spec = wanted.structure(name);
    if (Names.hasSubmodule(out, name)) {
      return inner;
    }
    List<String> path = Stream.concat(level.path().stream(), Stream.of(name)).toList();
    if (conformance.mismatch(inner, spec) == null && !expected.obliges(path)) {
      Names.expose(out, name, Objects.requireNonNull(inner.handle()));
      return inner;
    }
    Level next =
        new Level(path, Objects.requireNonNull(level.env().structure(name)).env(), levels());
    ModuleDef adapter = new ModuleDef(name, false);
    Names.define(out, List.of(adapter), () -> {});
    return ModuleBody.of(
            out,
            adapter,
            () -> new Adapters(out, conformance, inner, spec, expected, next).complete())
        .emit(out, Origin.NONE);
  }

  private ModuleMember<Global> value(String name) {
    Global spec = wanted.value(name).entity();
    Global global = actual.value(name).entity();
    if (spec == null || global == null) {
      return actual.value(name);
    }
    // No adapter could give the specified type to what needs the store.
    if (spec.kind() == Global.Kind.CONSTRUCTOR || StoreWorld.contains(out, global)) {
      if (Names.reachable(out, global)) {
        Names.expose(out, name, global);
      }
      return actual.value(name);
    }
    if (conformance.isField(module, global, spec)) {
      return actual.value(name);
    }
    ModuleMember<Global> adapter = ModuleMember.attempt(out, () -> adapter(global, spec));
    if (adapter.refusal() != null) {
      RefusalReports.report(out, List.of(name), adapter.refusal(), span);
    }
    // A handler must still know the exception for the one that it is.
    return spec.kind() == Global.Kind.EXCEPTION ? actual.value(name) : adapter;
  }

  private Global adapter(Global original, Global spec) {
    conformance.requireRealisable(spec.type());
    Ty type = conformance.realised(spec.type());
    Global adapter = Global.of(spec.name(), type, Global.Kind.VALUE, false);
    Constraints.inhabited(out, spec)
        .forEach(variable -> Constraints.require(out, adapter, new Ty.Var(variable)));
    Expr body =
        original.home() == Global.Home.BASIS
            ? Library.use(original, type, Origin.NONE)
            : Exprs.ref(original, type);
    Pipeline.define(out, List.of(new Val(adapter, new Expr.Typed(body, type), Origin.NONE)));
    out.note(
        "adapter",
        span,
        "Coq wants a field `"
            + spec.name()
            + "` of exactly the specified type, so one is defined from the structure's own.");
    return StoreWorld.named(out, adapter);
  }
}
