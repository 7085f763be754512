package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.lower.Declarations;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.typed.SigBind;
import smltocoq.typed.SigExp;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;

/** Signatures as module types. An inline one is lifted and named, as in the paper. */
final class Signatures {
  private static final Table<Symbol, ModuleMembers> DECLARED = new Table<>();

  /**
   * A signature that a module is to have.
   *
   * @param type how to name it, which emits a module type if it has no name yet
   */
  record Wanted(ModuleMembers members, Supplier<ModuleExpr> type, boolean named) {}

  private Signatures() {}

  static @Nullable ModuleMembers find(Output out, Symbol signature) {
    return DECLARED.get(out, signature);
  }

  static void declare(Declarations around, SigBind bind) {
    Output out = around.out();
    ModuleDef module =
        ModuleDef.signature(bind.symbol().name(), around.exports().hides(bind.symbol()));
    Origin origin = around.comments().before(bind.span());
    Names.define(
        out,
        List.of(module),
        () -> {
          TranslatedSignature specified =
              specify(around, module, bind.body(), bind.body().signature(), Set.of());
          String name = Names.declared(out, module);
          List<Sentence> body = new ArrayList<>(specified.body());
          body.addAll(out.collect(() -> around.comments().emitBefore(out, bind.span().end())));
          out.emit(
              specified.named() == null
                  ? new Sentence.ModuleType(name, List.of(), body)
                  : new Sentence.ModuleTypeAlias(name, List.of(), specified.named()),
              origin);
          DECLARED.put(out, bind.symbol(), specified.members());
        });
    ModuleContext.add(out, module, "signature");
    out.note(
        "signature",
        bind.span(),
        "A signature is a `Module Type`: what it leaves open is a `Parameter`, and a type that it gives is a `Definition`.");
  }

  /**
   * Prepares a signature that stands in an ascription or for a parameter.
   *
   * @param name what to call it, if it must be lifted
   * @param described the module that has it, or whose parameter does
   * @param parameter that of the functor whose result it describes, which it then takes too
   */
  static Wanted inline(
      Declarations around,
      String name,
      SigExp origin,
      Signature signature,
      Set<TyName> inhabited,
      ModuleDef described,
      Sentence.@Nullable ModuleParameter parameter) {
    Output out = around.out();
    ModuleDef module = ModuleDef.signature(name, true);
    Consumer<Runnable> place =
        parameter == null ? Runnable::run : body -> out.beside(described, body);
    place.accept(() -> Names.define(out, List.of(module), () -> {}));
    TranslatedSignature specified = quietly(around, module, origin, signature, inhabited);
    ModuleExpr named = specified.named();
    if (named != null) {
      place.accept(() -> Names.forget(out, module));
      return new Wanted(specified.members(), () -> named, true);
    }
    return new Wanted(
        specified.members(),
        () -> {
          String label = Names.declared(out, module);
          List<Sentence.ModuleParameter> parameters =
              parameter == null ? List.of() : List.of(parameter);
          place.accept(
              () ->
                  out.emit(
                      new Sentence.ModuleType(label, parameters, specified.body())
                          .from(origin.span())));
          ModuleContext.addLifted(out, module, "signature", origin.span());
          return parameter == null ? ModuleExpr.of(label) : ModuleExpr.of(label, parameter.name());
        },
        false);
  }

  /** Specifies without a word of what is refused: the structure's own member will say it. */
  static TranslatedSignature quietly(
      Declarations around,
      ModuleDef module,
      SigExp origin,
      Signature signature,
      Set<TyName> inhabited) {
    List<TranslatedSignature> result = new ArrayList<>();
    List<Finding> unused =
        around
            .out()
            .withheld(
                () ->
                    result.add(
                        specify(around.withoutComments(), module, origin, signature, inhabited)));
    return result.get(0);
  }

  private static TranslatedSignature specify(
      Declarations around,
      ModuleDef module,
      SigExp origin,
      Signature signature,
      Set<TyName> inhabited) {
    if (module.isSignature()) {
      Names.seal(around.out(), module);
    }
    signature.abbreviations().forEach(abbreviation -> Meanings.forget(around.out(), abbreviation));
    Specifications.Whole whole =
        new Specifications.Whole(
            around, origin.span(), inhabited, new HashSet<>(signature.flexible()));
    return Specifications.of(whole, module, signature.env(), origin);
  }
}
