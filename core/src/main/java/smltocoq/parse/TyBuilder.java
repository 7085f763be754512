package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlParser.AppTyContext;
import smltocoq.parse.antlr.SmlParser.ConBindContext;
import smltocoq.parse.antlr.SmlParser.ConTyContext;
import smltocoq.parse.antlr.SmlParser.DataBindContext;
import smltocoq.parse.antlr.SmlParser.DataBindsContext;
import smltocoq.parse.antlr.SmlParser.LongTyConContext;
import smltocoq.parse.antlr.SmlParser.ParenTyContext;
import smltocoq.parse.antlr.SmlParser.RecordTyContext;
import smltocoq.parse.antlr.SmlParser.TyContext;
import smltocoq.parse.antlr.SmlParser.TyVarSeqContext;
import smltocoq.parse.antlr.SmlParser.TypeBindContext;
import smltocoq.parse.antlr.SmlParser.TypeBindsContext;
import smltocoq.parse.antlr.SmlParser.VarTyContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ConBind;
import smltocoq.syntax.DataBind;
import smltocoq.syntax.Field;
import smltocoq.syntax.Id;
import smltocoq.syntax.Ty;
import smltocoq.syntax.TypeBind;

/**
 * Builds type expressions, and the bindings of types that declarations and specifications share.
 */
final class TyBuilder extends SmlParserBaseVisitor<Ty> {
  private final ParseContext scope;

  TyBuilder(ParseContext scope) {
    this.scope = scope;
  }

  Ty ty(TyContext ty) {
    List<AppTyContext> factors = ty.appTy();
    List<Ty> items = each(factors, this::application);
    Span span = scope.span(factors.get(0)).to(scope.span(factors.get(factors.size() - 1)));
    Ty product = items.size() == 1 ? items.get(0) : new Ty.Tuple(items, span);
    return ty.ty() == null ? product : new Ty.Arrow(product, ty(ty.ty()), scope.span(ty));
  }

  @Nullable Ty optional(@Nullable TyContext ty) {
    return ty == null ? null : ty(ty);
  }

  List<Id> tyVars(@Nullable TyVarSeqContext sequence) {
    return sequence == null
        ? List.of()
        : Restrictions.distinct(each(sequence.TYVAR(), scope::id), id -> id, "type variable");
  }

  List<TypeBind> typeBinds(@Nullable TypeBindsContext binds) {
    return binds == null
        ? List.of()
        : Restrictions.distinct(each(binds.typeBind(), this::typeBind), TypeBind::name, "type");
  }

  /** Datatypes, whose names must differ from those of the abbreviations declared with them. */
  List<DataBind> dataBinds(DataBindsContext binds, List<TypeBind> withTypes) {
    List<DataBind> datatypes = each(binds.dataBind(), this::dataBind);
    List<Id> names = new ArrayList<>();
    List<ConBind> constructors = new ArrayList<>();
    for (DataBind datatype : datatypes) {
      names.add(datatype.name());
      constructors.addAll(datatype.constructors());
    }
    names.addAll(each(withTypes, TypeBind::name));
    Restrictions.distinct(names, id -> id, "type");
    Restrictions.distinct(constructors, ConBind::name, "constructor");
    return datatypes;
  }

  ConBind conBind(ConBindContext bind) {
    Id name = Restrictions.constructorName(scope.id(bind.vid()));
    return new ConBind(
        name, scope.fixities().of(name.name()), optional(bind.ty()), scope.span(bind));
  }

  private TypeBind typeBind(TypeBindContext bind) {
    return new TypeBind(
        tyVars(bind.tyVarSeq()), scope.id(bind.tyCon()), ty(bind.ty()), scope.span(bind));
  }

  private DataBind dataBind(DataBindContext bind) {
    return new DataBind(
        tyVars(bind.tyVarSeq()),
        scope.id(bind.tyCon()),
        each(bind.conBind(), this::conBind),
        scope.span(bind));
  }

  private Ty application(AppTyContext ty) {
    Span start = scope.span(ty.atTy());
    List<Ty> arguments =
        ty.atTy() instanceof ParenTyContext paren
            ? each(paren.ty(), this::ty)
            : List.of(visit(ty.atTy()));
    for (LongTyConContext name : ty.longTyCon()) {
      arguments = List.of(new Ty.Con(arguments, scope.longId(name), start.to(scope.span(name))));
    }
    if (arguments.size() > 1) {
      throw new SourceError(
          Cause.SYNTAX,
          start,
          "these type arguments are not followed by the name of a type",
          "the type of a pair is written `int * bool`");
    }
    return arguments.get(0);
  }

  @Override
  public Ty visitVarTy(VarTyContext ty) {
    return new Ty.Var(ty.getText(), scope.span(ty));
  }

  @Override
  public Ty visitConTy(ConTyContext ty) {
    return new Ty.Con(List.of(), scope.longId(ty), scope.span(ty));
  }

  @Override
  public Ty visitRecordTy(RecordTyContext ty) {
    List<Field<Ty>> fields =
        each(ty.tyRow(), row -> new Field<>(scope.label(row.label()), ty(row.ty())));
    return new Ty.RecordTy(Restrictions.distinctLabels(fields), scope.span(ty));
  }
}
