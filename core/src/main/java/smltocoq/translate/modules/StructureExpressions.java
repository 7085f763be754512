package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.translate.emit.Universes;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;

/** Structure expressions as Coq modules. */
final class StructureExpressions {
  private final Modules modules;
  private final Declarations around;
  private final Output out;

  StructureExpressions(Modules modules, Declarations around) {
    this.modules = modules;
    this.around = around;
    this.out = around.out();
  }

  /** Declares a module for the expression in the module that is open. */
  ModuleMembers declare(ModuleDef module, StrExp exp, Origin origin) {
    List<ModuleMembers> members = new ArrayList<>();
    Names.define(
        out,
        List.of(module),
        () -> {
          origin.comments().forEach(text -> out.emit(new Sentence.Comment(text)));
          Ascribed ascribed = Ascribed.of(around, module, exp, null);
          ModuleBody body = body(module, ascribed.inner(), ascribed.expectation());
          ModuleExpr signature = ascribed.seal(out, body.members(), true);
          out.emit(
              body.named(Names.declared(out, module), List.of(), signature),
              new Origin(origin.span(), List.of()));
          members.add(body.members());
        });
    return members.get(0);
  }

  /** The structure by name: one that has none is declared beforehand, as in the paper. */
  ModuleMembers lift(StrExp exp, String name) {
    if (exp instanceof StrExp.Ident ident) {
      return ModuleMembers.of(out, ident.ref(), ident.env());
    }
    ModuleDef module = new ModuleDef(name, true);
    ModuleMembers members = declare(module, exp, Origin.at(exp.span()));
    ModuleContext.addLifted(out, module, "structure", exp.span());
    return members;
  }

  /** Another module if that will do as it is, or else sentences. */
  private ModuleBody body(ModuleDef module, StrExp exp, @Nullable ExpectedSignature expected) {
    ModuleBody whole = null;
    if (exp instanceof StrExp.Ident ident) {
      ModuleMembers members = ModuleMembers.of(out, ident.ref(), ident.env());
      if (members.handle() != null && meets(members, expected)) {
        whole =
            new ModuleBody(
                members.namedBy(module),
                List.of(),
                ModuleExpr.of(Names.path(out, members.handle())));
      } else if (expected != null && !expected.obligations().isEmpty()) {
        whole =
            Modules.trial(around, () -> SignatureLaws.extension(out, module, members, expected));
      }
    } else if (exp instanceof StrExp.Apply application) {
      whole =
          Modules.trial(
              around,
              () -> {
                ModuleBody applied =
                    new FunctorApplications(modules, around).apply(module, application);
                if (applied.alias() != null) {
                  Universes.recordApplication(out, module);
                }
                return meets(applied.members(), expected) ? applied : null;
              });
    }
    return whole == null ? ModuleBody.of(out, module, () -> fill(exp, expected)) : whole;
  }

  private boolean meets(ModuleMembers members, @Nullable ExpectedSignature expected) {
    return expected == null
        || (expected.obligations().isEmpty()
            && new Conformance(out).mismatch(members, expected.wanted()) == null);
  }

  /** Makes the expression's components those of the module that is open. */
  ModuleMembers fill(StrExp exp, @Nullable ExpectedSignature expected) {
    List<Binding> exports = (expected == null ? exp.env() : expected.env()).bindings();
    Names.promise(out, Objects.requireNonNull(out.currentModule()), exports);
    if (expected != null) {
      SignatureLaws.promise(out, expected.env());
    }
    ModuleMembers members = contents(exp, expected);
    return expected == null ? members : Adapters.complete(out, members, expected);
  }

  private ModuleMembers contents(StrExp exp, @Nullable ExpectedSignature expected) {
    if (exp instanceof StrExp.Let let) {
      modules.inside(around, List.of(), null).translate(let.decs());
      return contents(let.body(), expected);
    }
    if (exp instanceof StrExp.Struct struct) {
      List<Binding> fields =
          expected == null ? struct.env().bindings() : expected.fields(out, struct);
      modules
          .inside(around, fields, expected)
          .translate(
              expected == null
                  ? struct.decs()
                  : struct.decs().stream().map(expected::ordered).toList());
      around.comments().emitBefore(out, struct.span().end());
      return ModuleMembers.of(out, struct.env().bindings());
    }
    ModuleMembers members = lift(exp, "Body");
    if (expected == null) {
      exp.env().bindings().forEach(binding -> members.expose(out, binding));
    }
    return members;
  }
}
