package smltocoq.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlParser.AscriptionContext;
import smltocoq.parse.antlr.SmlParser.FunctorBindContext;
import smltocoq.parse.antlr.SmlParser.LetStrContext;
import smltocoq.parse.antlr.SmlParser.NamedStrContext;
import smltocoq.parse.antlr.SmlParser.StrBindContext;
import smltocoq.parse.antlr.SmlParser.StrExpContext;
import smltocoq.parse.antlr.SmlParser.StructStrContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Dec;
import smltocoq.syntax.FunctorBind;
import smltocoq.syntax.LongId;
import smltocoq.syntax.SigExp;
import smltocoq.syntax.StrBind;
import smltocoq.syntax.StrExp;

/** Builds structure expressions, and the bindings of structures and functors. */
final class StrBuilder extends SmlParserBaseVisitor<StrExp> {
  private final ParseContext scope;
  private final SigBuilder signatures;

  StrBuilder(ParseContext scope) {
    this.scope = scope.within(ParseContext.Level.STRUCTURE);
    this.signatures = new SigBuilder(scope);
  }

  StrBind strBind(StrBindContext bind) {
    return new StrBind(
        scope.id(bind.NAME()), ascribe(strExp(bind.strExp()), bind.ascription()), scope.span(bind));
  }

  FunctorBind functorBind(FunctorBindContext bind) {
    boolean named = bind.sigExp() != null;
    Span parentheses =
        scope.span(bind.LPAREN().getSymbol()).to(scope.span(bind.RPAREN().getSymbol()));
    SigExp parameterSig =
        named
            ? signatures.sigExp(bind.sigExp())
            : new SigExp.Sig(signatures.specs(bind.specs()), parentheses);
    return new FunctorBind(
        scope.id(bind.NAME(0)),
        named ? scope.id(bind.NAME(1)) : null,
        parameterSig,
        ascribe(
            new StrBuilder(scope.within(ParseContext.Level.FUNCTOR)).strExp(bind.strExp()),
            bind.ascription()),
        scope.span(bind));
  }

  private StrExp strExp(StrExpContext exp) {
    StrExp result = visit(exp.atStrExp());
    for (AscriptionContext ascription : exp.ascription()) {
      result = ascribe(result, ascription);
    }
    return result;
  }

  private StrExp ascribe(StrExp body, @Nullable AscriptionContext ascription) {
    return ascription == null
        ? body
        : new StrExp.Ascription(
            body,
            signatures.sigExp(ascription.sigExp()),
            ascription.SEAL() != null,
            body.span().to(scope.span(ascription)));
  }

  @Override
  public StrExp visitStructStr(StructStrContext exp) {
    return new StrExp.Struct(DecBuilder.decs(scope, exp.decs()), scope.span(exp));
  }

  @Override
  public StrExp visitNamedStr(NamedStrContext exp) {
    LongId name = scope.longId(exp.longStrId());
    if (exp.LPAREN() == null) {
      return new StrExp.Ident(name, name.span());
    }
    if (name.isQualified()) {
      throw new SourceError(
          Cause.SYNTAX,
          name.span(),
          "a functor's name cannot be qualified",
          FunctorBind.HIGHER_ORDER_HINT);
    }
    Span parentheses = scope.span(exp.LPAREN().getSymbol()).to(scope.span(exp.getStop()));
    StrExp argument =
        exp.strExp() != null
            ? strExp(exp.strExp())
            : new StrExp.Struct(DecBuilder.decs(scope, exp.decs()), parentheses);
    return new StrExp.Apply(scope.id(exp.longStrId()), argument, scope.span(exp));
  }

  @Override
  public StrExp visitLetStr(LetStrContext exp) {
    List<Dec> decs = DecBuilder.decs(scope, exp.decs());
    return new StrExp.Let(
        decs, new StrBuilder(scope.after(decs)).strExp(exp.strExp()), scope.span(exp));
  }
}
