package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.FunctorBind;
import smltocoq.syntax.StrExp.Apply;
import smltocoq.syntax.StrExp.Ascription;
import smltocoq.syntax.StrExp.Ident;
import smltocoq.syntax.StrExp.Let;
import smltocoq.syntax.StrExp.Struct;
import smltocoq.typed.Dec;
import smltocoq.typed.SigExp;
import smltocoq.typed.StrBind;
import smltocoq.typed.StrExp;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;

/** Structure expressions and bindings (rules 50 to 55 and 61). */
final class StructureRules implements smltocoq.syntax.StrExp.Visitor<StrExp> {
  private final StaticContext context;

  StructureRules(StaticContext context) {
    this.context = context;
  }

  static Declared<Dec> declare(StaticContext context, smltocoq.syntax.Dec.Structure dec) {
    List<StrBind> binds = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (var bind : dec.binds()) {
      Symbol symbol = new Symbol(bind.name().name(), bind.name().span());
      StrExp body = bind.body().accept(new StructureRules(context.inStructure(symbol.name())));
      Ref ref = body instanceof StrExp.Ident other ? other.ref() : new Ref.Bound(symbol);
      binds.add(new StrBind(symbol, body, bind.span()));
      bindings.add(new Binding.Structure(symbol.name(), ref, body.env()));
    }
    return new Declared<>(new Dec.Structure(List.copyOf(binds), dec.span()), bindings);
  }

  @Override
  public StrExp visitStruct(Struct strExp) {
    Declared<List<Dec>> decs = DeclarationRules.sequence(context, strExp.decs());
    List<Binding> components = new ArrayList<>();
    for (Binding binding : decs.bindings()) {
      if (binding instanceof Binding.Functor functor) {
        requireApplied(functor, decs.tree());
      } else {
        components.add(binding);
      }
    }
    return new StrExp.Struct(decs.tree(), Env.of(components), strExp.span());
  }

  /** In SML/NJ's dialect a structure may declare a functor for its own use. It is no component. */
  private static void requireApplied(Binding.Functor functor, List<Dec> decs) {
    List<Symbol> applied = new ArrayList<>();
    for (Dec dec : decs) {
      dec.forEach(
          node -> {
            if (node instanceof StrExp.Apply application) {
              applied.add(application.functor().symbol());
            }
          });
    }
    if (!applied.contains(functor.symbol())) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          functor.symbol().span(),
          "a functor cannot be a component, and the structure does not apply `"
              + functor.name()
              + "` itself",
          FunctorBind.HIGHER_ORDER_HINT,
          "declare `" + functor.name() + "` at top level");
    }
  }

  @Override
  public StrExp visitIdent(Ident strExp) {
    Binding.Structure structure = context.lookup().structure(strExp.id());
    return new StrExp.Ident(structure.ref(), structure.env(), strExp.span());
  }

  @Override
  public StrExp visitAscription(Ascription strExp) {
    StrExp body = strExp.body().accept(this);
    SigExp sig = SignatureRules.elaborate(context, strExp.sig());
    Signature signature = sig.signature();
    String target =
        sig instanceof SigExp.Ident named ? "`" + named.symbol() + "`" : "its signature";
    Map<TyName, TypeFunction> realisation =
        SignatureMatching.match(
            context, body, signature, "the structure does not match " + target, sig.span());
    Instantiation result =
        new Instantiation(context, context.path(), signature.abbreviations(), sig.span());
    if (!strExp.opaque()) {
      result.realise(realisation);
    }
    result.rename(signature.flexible());
    Env env = Instantiation.declare(context, result.finish(signature.env()));
    Map<TyName, TypeFunction> abstracted = new LinkedHashMap<>();
    result.copies().forEach((name, copy) -> abstracted.put(copy, realisation.get(name)));
    return new StrExp.Ascription(
        body,
        sig,
        strExp.opaque(),
        realisation,
        Collections.unmodifiableMap(abstracted),
        env,
        strExp.span());
  }

  @Override
  public StrExp visitApply(Apply strExp) {
    Binding.Functor functor = context.lookup().functor(strExp.functor());
    StrExp argument = strExp.argument().accept(this);
    Map<TyName, TypeFunction> realisation =
        SignatureMatching.match(
            context,
            argument,
            functor.parameter(),
            "the argument does not match the parameter of `" + functor.name() + "`",
            argument.span());
    Instantiation result =
        new Instantiation(context, context.path(), functor.abbreviations(), strExp.span());
    result.realise(realisation);
    result.rename(functor.generated());
    Env env = Instantiation.declare(context, result.finish(functor.result()));
    return new StrExp.Apply(functor, argument, realisation, result.copies(), env, strExp.span());
  }

  @Override
  public StrExp visitLet(Let strExp) {
    Declared<List<Dec>> decs = DeclarationRules.sequence(context, strExp.decs());
    StrExp body = strExp.body().accept(new StructureRules(context.plus(decs.bindings())));
    return new StrExp.Let(decs.tree(), body, strExp.span());
  }
}
