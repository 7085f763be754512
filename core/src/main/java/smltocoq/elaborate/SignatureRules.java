package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import smltocoq.elaborate.context.Instantiation;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TypeExpressions;
import smltocoq.elaborate.unify.Equalities;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.LongId;
import smltocoq.syntax.SigExp.Ident;
import smltocoq.syntax.SigExp.Sig;
import smltocoq.syntax.SigExp.Where;
import smltocoq.syntax.SigExp.WhereStructure;
import smltocoq.typed.Dec;
import smltocoq.typed.SigBind;
import smltocoq.typed.SigExp;
import smltocoq.typed.SpecifiedLaw;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Signature;
import smltocoq.types.Symbol;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;
import smltocoq.types.TypePrinter;

/** Signature expressions and bindings (rules 62 to 67). */
final class SignatureRules implements smltocoq.syntax.SigExp.Visitor<SigExp> {
  private final StaticContext context;
  private final List<SpecifiedLaw.Scope> around;

  /**
   * The context's path is that of the substructure being specified.
   *
   * @param around what the signatures around this one have specified so far
   */
  SignatureRules(StaticContext context, List<SpecifiedLaw.Scope> around) {
    this.around = around;
    this.context = context;
  }

  static SigExp elaborate(StaticContext context, smltocoq.syntax.SigExp sigExp) {
    return sigExp.accept(new SignatureRules(context.at(List.of()), List.of()));
  }

  static Declared<Dec> declare(StaticContext context, smltocoq.syntax.Dec.Signature dec) {
    List<SigBind> binds = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (var bind : dec.binds()) {
      Symbol symbol = new Symbol(bind.name().name(), bind.name().span());
      SigExp body = elaborate(context, bind.body());
      binds.add(new SigBind(symbol, body, bind.span()));
      bindings.add(new Binding.Sig(symbol.name(), symbol, body.signature()));
    }
    return new Declared<>(new Dec.SignatureDec(List.copyOf(binds), dec.span()), bindings);
  }

  @Override
  public SigExp visitSig(Sig sigExp) {
    return SpecificationRules.elaborate(context, around, sigExp.specs(), sigExp.span());
  }

  @Override
  public SigExp visitIdent(Ident sigExp) {
    Binding.Sig named = context.lookup().signature(sigExp.id());
    Signature copy = Instantiation.copy(context, named.signature(), context.path(), sigExp.span());
    return new SigExp.Ident(named.symbol(), copy, sigExp.span());
  }

  @Override
  public SigExp visitWhere(Where sigExp) {
    SigExp inner = sigExp.sig().accept(this);
    TypeFunction definition =
        new TypeDeclarationRules(context).function(sigExp.tyVars(), sigExp.ty());
    return define(inner, sigExp.name(), definition, sigExp.ty().span(), sigExp.span());
  }

  /** A {@code where type} for each type that the signature leaves open and the structure has. */
  @Override
  public SigExp visitWhereStructure(WhereStructure sigExp) {
    SigExp inner = sigExp.sig().accept(this);
    LongId id = sigExp.name();
    List<String> path =
        id == null ? List.of() : Instantiation.join(id.qualifiers(), List.of(id.name()));
    return defineAll(inner, path, context.lookup().structure(sigExp.definition()).env(), sigExp);
  }

  private SigExp defineAll(SigExp start, List<String> path, Env given, WhereStructure where) {
    Span place = Objects.requireNonNullElse(where.name(), where.definition()).span();
    SigExp result = start;
    for (Binding specified : specifiedStructure(start.signature().env(), path, place).bindings()) {
      Binding counterpart = given.counterpart(specified);
      if (counterpart instanceof Binding.Structure structure) {
        result =
            defineAll(
                result,
                Instantiation.join(path, List.of(structure.name())),
                structure.env(),
                where);
      } else if (counterpart instanceof Binding.TypeCon type) {
        LongId id = new LongId(path, type.name(), place);
        TyName name = specifiedType(result.signature().env(), id).function().asName();
        if (name != null && result.signature().flexible().contains(name)) {
          result = define(result, id, type.function(), where.definition().span(), where.span());
        }
      }
    }
    return result;
  }

  private SigExp define(SigExp inner, LongId id, TypeFunction definition, Span place, Span whole) {
    Signature signature = inner.signature();
    TyName name =
        flexible(signature, specifiedType(signature.env(), id), id, "defined by `where type`");
    String fault = null;
    if (name.arity() != definition.arity()) {
      fault = "it takes " + TypeExpressions.arguments(name.arity());
    } else if (name.admitsEquality() && !Equalities.admits(definition.body())) {
      fault = "it must admit equality";
    } else if (!name.variants().isEmpty() && definition.asName() == null) {
      fault = "it is specified as a datatype";
    }
    if (fault != null) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          place,
          "the type `%s` cannot be `%s`: %s".formatted(id, definition.body(), fault));
    }
    Instantiation result = new Instantiation(context, List.of(), signature.abbreviations(), whole);
    result.realise(Map.of(name, definition));
    result.rename(signature.flexible());
    List<String> path = Instantiation.join(id.qualifiers(), List.of(id.name()));
    return new SigExp.Where(inner, path, definition, result.finish(signature.env()), whole);
  }

  static Env specifiedStructure(Env specified, List<String> path, Span span) {
    Env env = specified;
    for (String name : path) {
      Binding.Structure structure = env.structure(name);
      if (structure == null) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS, span, "the signature specifies no structure `" + name + "`");
      }
      env = structure.env();
    }
    return env;
  }

  static Binding.TypeCon specifiedType(Env specified, LongId id) {
    Binding.TypeCon type =
        specifiedStructure(specified, id.qualifiers(), id.span()).type(id.name());
    if (type == null) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS, id.span(), "the signature specifies no type `" + id + "`");
    }
    return type;
  }

  /** The name that a type stands for, which the signature must have left open. */
  static TyName flexible(Signature signature, Binding.TypeCon type, LongId id, String purpose) {
    TyName name = type.function().asName();
    if (name == null || !signature.flexible().contains(name)) {
      throw new SourceError(
          Cause.STATIC_SEMANTICS,
          id.span(),
          "the type `%s` cannot be %s: it is already `%s`"
              .formatted(id, purpose, new TypePrinter().printExpanded(type.function().body())));
    }
    return name;
  }
}
