package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;
import static smltocoq.parse.Restrictions.distinct;

import java.util.ArrayList;
import java.util.List;
import smltocoq.parse.antlr.SmlLexer;
import smltocoq.parse.antlr.SmlParser.AbstypeDecContext;
import smltocoq.parse.antlr.SmlParser.DatatypeDecContext;
import smltocoq.parse.antlr.SmlParser.DecContext;
import smltocoq.parse.antlr.SmlParser.DecsContext;
import smltocoq.parse.antlr.SmlParser.ExceptionDecContext;
import smltocoq.parse.antlr.SmlParser.ExnBindContext;
import smltocoq.parse.antlr.SmlParser.FixityDecContext;
import smltocoq.parse.antlr.SmlParser.FunctorDecContext;
import smltocoq.parse.antlr.SmlParser.LawDecContext;
import smltocoq.parse.antlr.SmlParser.LocalDecContext;
import smltocoq.parse.antlr.SmlParser.OpenDecContext;
import smltocoq.parse.antlr.SmlParser.ReplicationContext;
import smltocoq.parse.antlr.SmlParser.ReplicationDecContext;
import smltocoq.parse.antlr.SmlParser.SignatureDecContext;
import smltocoq.parse.antlr.SmlParser.StructureDecContext;
import smltocoq.parse.antlr.SmlParser.TypeDecContext;
import smltocoq.parse.antlr.SmlParser.ValueDecContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.syntax.Dec;
import smltocoq.syntax.ExnBind;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.FunctorBind;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.SigBind;
import smltocoq.syntax.StrBind;
import smltocoq.syntax.TypeBind;

/** Builds declarations, each under the fixities that those before it leave. */
final class DecBuilder extends SmlParserBaseVisitor<Dec> {
  private final ParseContext scope;
  private final TyBuilder types;

  DecBuilder(ParseContext scope) {
    this.scope = scope;
    this.types = new TyBuilder(scope);
  }

  static List<Dec> decs(ParseContext outer, DecsContext decs) {
    List<Dec> built = new ArrayList<>();
    ParseContext scope = outer;
    for (DecContext phrase : decs.dec()) {
      Dec dec = new DecBuilder(scope).visit(phrase);
      built.add(dec);
      scope = scope.after(List.of(dec));
    }
    return List.copyOf(built);
  }

  @Override
  public Dec visitValueDec(ValueDecContext dec) {
    return new ValueDecBuilder(scope, dec).build();
  }

  @Override
  public Dec visitTypeDec(TypeDecContext dec) {
    return new Dec.Type(types.typeBinds(dec.typeBinds()), scope.span(dec));
  }

  @Override
  public Dec visitReplicationDec(ReplicationDecContext dec) {
    ReplicationContext replication = dec.replication();
    return new Dec.Replication(
        scope.id(replication.tyCon()), scope.longId(replication.longTyCon()), scope.span(dec));
  }

  @Override
  public Dec visitDatatypeDec(DatatypeDecContext dec) {
    List<TypeBind> withTypes = types.typeBinds(dec.typeBinds());
    return new Dec.Datatype(
        types.dataBinds(dec.dataBinds(), withTypes), withTypes, scope.span(dec));
  }

  @Override
  public Dec visitAbstypeDec(AbstypeDecContext dec) {
    List<TypeBind> withTypes = types.typeBinds(dec.typeBinds());
    return new Dec.Abstype(
        types.dataBinds(dec.dataBinds(), withTypes),
        withTypes,
        decs(scope.within(ParseContext.Level.CORE), dec.decs()),
        scope.span(dec));
  }

  @Override
  public Dec visitExceptionDec(ExceptionDecContext dec) {
    return new Dec.Exn(
        distinct(each(dec.exnBind(), this::exnBind), ExnBind::name, "exception"), scope.span(dec));
  }

  private ExnBind exnBind(ExnBindContext bind) {
    Id name = Restrictions.constructorName(scope.id(bind.vid()));
    LongId original = bind.original == null ? null : scope.longId(bind.original);
    return new ExnBind(
        name,
        scope.fixities().of(name.name()),
        types.optional(bind.ty()),
        original,
        scope.span(bind));
  }

  @Override
  public Dec visitLocalDec(LocalDecContext dec) {
    ParseContext inner = scope.within(ParseContext.Level.TOP_LOCAL);
    List<Dec> hidden = decs(inner, dec.decs(0));
    return new Dec.Local(hidden, decs(inner.after(hidden), dec.decs(1)), scope.span(dec));
  }

  @Override
  public Dec visitOpenDec(OpenDecContext dec) {
    return new Dec.Open(each(dec.longStrId(), scope::longId), scope.span(dec));
  }

  @Override
  public Dec visitFixityDec(FixityDecContext dec) {
    Fixity.Kind kind =
        switch (dec.getStart().getType()) {
          case SmlLexer.INFIX -> Fixity.Kind.INFIX;
          case SmlLexer.INFIXR -> Fixity.Kind.INFIXR;
          default -> Fixity.Kind.NONFIX;
        };
    String digit = dec.INT() == null ? "0" : dec.INT().getText();
    if (digit.length() != 1) {
      throw new SourceError(
          Cause.SYNTAX,
          scope.span(dec.INT().getSymbol()),
          "a precedence is one digit, from 0 to 9");
    }
    return new Dec.FixityDec(
        new Fixity(kind, Integer.parseInt(digit)), each(dec.vid(), scope::id), scope.span(dec));
  }

  @Override
  public Dec visitStructureDec(StructureDecContext dec) {
    if (scope.level() == ParseContext.Level.CORE) {
      throw new SourceError(
          Cause.SYNTAX,
          scope.span(dec.getStart()),
          "a structure cannot be declared inside an expression or an abstype");
    }
    List<StrBind> binds = each(dec.strBind(), new StrBuilder(scope)::strBind);
    return new Dec.Structure(distinct(binds, StrBind::name, "structure"), scope.span(dec));
  }

  @Override
  public Dec visitSignatureDec(SignatureDecContext dec) {
    requireTopLevel(dec);
    List<SigBind> binds = each(dec.sigBind(), new SigBuilder(scope)::sigBind);
    return new Dec.Signature(distinct(binds, SigBind::name, "signature"), scope.span(dec));
  }

  @Override
  public Dec visitFunctorDec(FunctorDecContext dec) {
    requireTopLevel(dec);
    List<FunctorBind> binds = each(dec.functorBind(), new StrBuilder(scope)::functorBind);
    return new Dec.Functor(distinct(binds, FunctorBind::name, "functor"), scope.span(dec));
  }

  @Override
  public Dec visitLawDec(LawDecContext dec) {
    return new Dec.LawDec(LawBuilder.build(scope, dec.law()), scope.span(dec));
  }

  private void requireTopLevel(DecContext dec) {
    ParseContext.Level level = scope.level();
    boolean inLocal = level == ParseContext.Level.TOP_LOCAL;
    boolean isFunctor = dec instanceof FunctorDecContext;
    boolean inStructure = isFunctor && level == ParseContext.Level.STRUCTURE;
    if (level == ParseContext.Level.TOP
        || ((inLocal || inStructure) && scope.source().dialect() == Dialect.SMLNJ)) {
      return;
    }
    String message = "a " + dec.getStart().getText() + " can be declared only at top level";
    Diagnostic error =
        Diagnostic.error(scope.span(dec.getStart()), message).withCause(Cause.SYNTAX);
    if (inLocal) {
      error = error.withHint("SML/NJ allows it inside `local`: " + Dialect.SMLNJ.hint());
    } else if (inStructure) {
      error =
          error.withHint(
              "SML/NJ lets a structure declare one and apply it: " + Dialect.SMLNJ.hint());
    }
    if (isFunctor && !inLocal && level != ParseContext.Level.CORE) {
      error = error.withHint(FunctorBind.HIGHER_ORDER_HINT);
    }
    throw new SourceError(error);
  }
}
