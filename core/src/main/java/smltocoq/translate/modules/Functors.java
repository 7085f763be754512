package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.define.Hypotheses;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;
import smltocoq.typed.FunctorBind;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;

/** Functor declarations as Coq functors. */
final class Functors {
  /**
   * What an application needs of a functor.
   *
   * @param parameter the fields of its parameter's module type
   * @param body what its body declares
   * @param stateful how many of the body's definitions take the store
   */
  record Functor(
      FunctorBind bind,
      ModuleDef module,
      ModuleMembers parameter,
      ModuleMembers body,
      int stateful) {}

  private static final Table<Symbol, Functor> DECLARED = new Table<>();

  private final Modules modules;
  private final Declarations around;
  private final Output out;
  private final FunctorBind bind;

  /** The parameter's types of which the body needs a value to fail with. */
  private final Set<TyName> inhabited = new HashSet<>();

  /** What the latest trial of the body left for each application to translate. */
  private final List<Finding.Refused> gaps = new ArrayList<>();

  /** In Coq no module can hide a parameter, and no path can tell the two apart. */
  private String parameterName;

  private Functors(Modules modules, Declarations around, FunctorBind bind) {
    this.modules = modules;
    this.around = around;
    this.out = around.out();
    this.bind = bind;
    this.parameterName = bind.parameter().name();
  }

  static @Nullable Functor find(Output out, Symbol functor) {
    return DECLARED.get(out, functor);
  }

  static void declare(Modules modules, Declarations around, FunctorBind bind) {
    Functors functors = new Functors(modules, around, bind);
    Functor functor = null;
    while (functor == null) {
      functor = Modules.trial(around, functors::declareOnce);
    }
    Output out = around.out();
    DECLARED.put(out, bind.symbol(), functor);
    FunctorGaps.declare(out, bind.symbol(), functors.gaps);
    ModuleContext.add(out, functor.module(), "functor");
    out.note(
        "functor",
        bind.span(),
        "A functor is a module with a parameter. Coq checks its body once, for any argument.");
    if (!functors.inhabited.isEmpty()) {
      out.note(
          "failure",
          bind.parameterSig().span(),
          "The body may fail where it should give a value of one of the parameter's types,"
              + " so the parameter's module type also asks that it be `Inhabited`.");
    }
  }

  /** Gives null if the body turns out to hide the parameter, or to need more of it. */
  private @Nullable Functor declareOnce() {
    ModuleDef module = new ModuleDef(bind.symbol().name(), around.exports().hides(bind.symbol()));
    Origin origin = around.comments().before(bind.span());
    ModuleDef parameter = new ModuleDef(parameterName, true);
    List<Functor> functor = new ArrayList<>();
    gaps.clear();
    Runnable body = () -> Stores.absent(out, () -> functor.add(emit(module, parameter, origin)));
    Runnable emit = () -> RefusalReports.deferring(out, FunctorGaps::isOfStore, body);
    out.withheld(() -> Names.define(out, List.of(module), emit)).forEach(this::report);
    if (Names.wasShadowed(out, parameter)
        || Names.declared(out, parameter).equals(Names.declared(out, module))) {
      parameterName += "'";
      return null;
    }
    boolean asksMore = false;
    for (TyName name : bind.functor().parameter().flexible()) {
      TypeDef def = Meanings.find(out, name);
      asksMore |= def != null && Inhabitation.isAssumed(out, def) && inhabited.add(name);
    }
    return asksMore ? null : functor.get(0);
  }

  /** What must see into the argument is not refused yet: an application may fill it. */
  private void report(Finding finding) {
    if (finding instanceof Finding.Refused refused && FunctorGaps.isGap(refused.cause())) {
      gaps.add(refused);
      out.note(
          "functor expanded",
          refused.diagnostic().span(),
          FunctorGaps.reason(refused.cause()) + ", so it is translated at each application.");
    } else {
      out.report(finding);
    }
  }

  private Functor emit(ModuleDef module, ModuleDef parameter, Origin origin) {
    origin.comments().forEach(text -> out.emit(new Sentence.Comment(text)));
    Names.seal(out, module);
    Signature signature = bind.functor().parameter();
    String typeName = Spelling.identifier(module.name()) + "_" + bind.parameter().name();
    Signatures.Wanted wanted =
        Signatures.inline(
            around, typeName, bind.parameterSig(), signature, inhabited, module, null);
    ModuleExpr type = wanted.type().get();
    List<Sentence.ModuleParameter> parameters = new ArrayList<>();
    List<Ascribed> ascribed = new ArrayList<>();
    int stateful = StoreWorld.size(out);
    ModuleBody body =
        ModuleBody.of(
            out,
            module,
            () -> {
              Names.promise(out, module, bind.body().env().bindings());
              parameters.add(
                  new Sentence.ModuleParameter(bindParameter(parameter, signature), type));
              ascribed.add(Ascribed.of(around, module, bind.body(), parameters.get(0)));
              return new StructureExpressions(modules, around)
                  .fill(ascribed.get(0).inner(), ascribed.get(0).expectation());
            });
    ModuleExpr result = ascribed.get(0).seal(out, body.members(), true);
    out.emit(body.named(Names.declared(out, module), parameters, result), Origin.at(bind.span()));
    return new Functor(
        bind, module, wanted.members(), body.members(), StoreWorld.size(out) - stateful);
  }

  /** Gives the parameter's members entities of their own, and returns its name in Coq. */
  private String bindParameter(ModuleDef parameter, Signature signature) {
    Names.define(out, List.of(parameter), () -> {});
    TranslatedSignature specified =
        Signatures.quietly(around, parameter, bind.parameterSig(), signature, inhabited);
    Meanings.define(out, bind.parameter(), specified.members());
    specified
        .members()
        .allValues()
        .filter(value -> TypeContents.any(value.type(), Cells::isAddress))
        .forEach(value -> Footprint.ANY_CELL.addTo(out, value));
    Hypotheses.assume(
        out,
        Objects.requireNonNull(out.currentModule()),
        SignatureLaws.names(out, specified.members()));
    return Names.declared(out, parameter);
  }
}
