package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.translate.datatypes.InhabitantConditions;
import smltocoq.translate.effects.ExceptionDeclarations;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;
import smltocoq.typed.FunctorBind;
import smltocoq.typed.Obligation;
import smltocoq.typed.StrExp;
import smltocoq.types.Ref;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;

/**
 * Functor applications. The body is translated again for the actual argument, which tells the rest
 * of the translator all about the result. If the Coq functor declares the same things in the same
 * way, the application is printed. Otherwise the body is, as when a handler has to see into the
 * argument.
 */
final class FunctorApplications {
  private final Modules modules;
  private final Declarations around;
  private final Output out;

  FunctorApplications(Modules modules, Declarations around) {
    this.modules = modules;
    this.around = around;
    this.out = around.out();
  }

  /** The result as the given module, which has its name already. */
  ModuleBody apply(ModuleDef module, StrExp.Apply application) {
    Symbol symbol = application.functor().symbol();
    Functors.Functor functor = Functors.find(out, symbol);
    if (functor == null) {
      throw Meanings.useOf(out, new Ref.Bound(symbol), application.span());
    }
    modules.countApplication(application.span());
    FunctorGaps.noteApplication(out, symbol);
    String name = Spelling.identifier(module.name()) + "_" + functor.bind().parameter().name();
    ModuleMembers argument = argument(application, functor, name);
    String obstacle = Conformance.obstacle(out, argument, functor.parameter());
    if (obstacle == null && out.concessions().expands(Names.declared(out, module))) {
      obstacle = "a bug in smltocoq";
    }
    ModuleBody applied =
        obstacle == null
            ? Modules.trial(around, () -> applied(module, application, functor, argument))
            : null;
    if (applied != null) {
      return applied;
    }
    String reason =
        obstacle == null
            ? "for this argument it needs definitions that the Coq functor does not have"
            : "Coq would not accept the argument, because of " + obstacle;
    out.note(
        "functor expanded",
        application.span(),
        "The body of `" + symbol.name() + "` is written out: " + reason + ".");
    out.emit(new Sentence.Comment("The body of " + symbol.name() + ", for this argument."));
    return expand(module, application, functor.bind(), argument);
  }

  /** Null if Coq's application would lack something or mean something else. */
  private @Nullable ModuleBody applied(
      ModuleDef module,
      StrExp.Apply application,
      Functors.Functor functor,
      ModuleMembers argument) {
    List<String> arguments = List.of(Names.path(out, Objects.requireNonNull(argument.handle())));
    ModuleExpr applied =
        new ModuleExpr(Names.path(out, functor.module()), arguments, true, List.of());
    List<ModuleMembers> result = new ArrayList<>();
    Runnable replay =
        () -> result.add(expand(module, application, functor.bind(), argument).members());
    int stateful = StoreWorld.size(out);
    List<Finding> findings = new ArrayList<>();
    Runnable asInFunctor =
        () -> Stores.absent(out, () -> ExceptionDeclarations.replaying(out, replay));
    if (out.attempt(() -> findings.addAll(out.withheld(asInFunctor))).isPresent()
        || findings.stream().anyMatch(FunctorGaps::needsStore)
        || StoreWorld.size(out) - stateful != functor.stateful()
        || !functor.body().outline().includes(result.get(0).outline())) {
      return null;
    }
    // What there is to say of the body was said when the functor was declared, but for its gaps.
    Symbol symbol = functor.bind().symbol();
    findings.stream()
        .filter(finding -> FunctorGaps.isLeftOpen(out, symbol, finding))
        .forEach(out::report);
    functor
        .body()
        .forEachPair(
            result.get(0),
            (inBody, copy) -> {
              InhabitantConditions.inherit(out, inBody, copy);
              Sorts.inherit(out, inBody, copy, module);
            });
    return new ModuleBody(result.get(0), List.of(), applied);
  }

  /** The argument by name, with the fields of the parameter's module type if it can have them. */
  private ModuleMembers argument(StrExp.Apply application, Functors.Functor functor, String name) {
    StrExp exp = application.argument();
    StructureExpressions structures = new StructureExpressions(modules, around);
    ExpectedSignature expected =
        new ExpectedSignature(
            functor.parameter(),
            application.functor().parameter().env(),
            application.realisation(),
            Obligation.of(application),
            exp.span());
    if (exp instanceof StrExp.Struct || exp instanceof StrExp.Let) {
      ModuleDef module = hidden(name);
      ModuleContext.addLifted(out, module, "structure", exp.span());
      return ModuleBody.of(out, module, () -> structures.fill(exp, expected))
          .emit(out, Origin.at(exp.span()));
    }
    ModuleMembers given = structures.lift(exp, name);
    if (!expected.obligations().isEmpty()) {
      // The obligations are stated even if Coq will not take the module that has them.
      ModuleBody extension =
          Modules.trial(around, () -> SignatureLaws.extension(out, hidden(name), given, expected));
      ModuleMembers held =
          (extension == null ? adapter(name, given, expected) : extension).emit(out, Origin.NONE);
      return Conformance.obstacle(out, held, functor.parameter()) == null ? held : given;
    }
    if (Conformance.obstacle(out, given, functor.parameter()) == null) {
      return given;
    }
    ModuleMembers adapted =
        Modules.trial(
            around,
            () -> {
              ModuleMembers members = adapter(name, given, expected).emit(out, Origin.NONE);
              return Conformance.obstacle(out, members, functor.parameter()) == null
                  ? members
                  : null;
            });
    return adapted == null ? given : adapted;
  }

  private ModuleBody adapter(String name, ModuleMembers given, ExpectedSignature expected) {
    return ModuleBody.of(out, hidden(name), () -> Adapters.complete(out, given, expected));
  }

  private ModuleDef hidden(String name) {
    ModuleDef module = new ModuleDef(name, true);
    Names.define(out, List.of(module), () -> {});
    return module;
  }

  private ModuleBody expand(
      ModuleDef module, StrExp.Apply application, FunctorBind bind, ModuleMembers argument) {
    Signature parameter = application.functor().parameter();
    application
        .functor()
        .abbreviations()
        .forEach(abbreviation -> Meanings.forget(out, abbreviation));
    Meanings.define(out, bind.parameter(), argument);
    argument.realise(out, parameter.env(), parameter.flexible());
    Declarations silent = around.withoutComments();
    Ascribed ascribed = Ascribed.of(silent, module, bind.body(), null);
    ModuleBody body =
        ModuleBody.of(
            out,
            module,
            () ->
                new StructureExpressions(modules, silent)
                    .fill(ascribed.inner(), ascribed.expectation()));
    ModuleExpr unused = ascribed.seal(out, body.members(), false);
    application.generated().forEach((original, copy) -> Meanings.copy(out, original, copy));
    body.members().realise(out, application.env(), List.of());
    return body;
  }
}
