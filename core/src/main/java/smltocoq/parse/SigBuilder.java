package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;
import static smltocoq.parse.Restrictions.distinct;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import smltocoq.parse.antlr.SmlParser.DatatypeSpecContext;
import smltocoq.parse.antlr.SmlParser.ExceptionSpecContext;
import smltocoq.parse.antlr.SmlParser.IncludeSpecContext;
import smltocoq.parse.antlr.SmlParser.LawSpecContext;
import smltocoq.parse.antlr.SmlParser.RealisationContext;
import smltocoq.parse.antlr.SmlParser.ReplicationContext;
import smltocoq.parse.antlr.SmlParser.ReplicationSpecContext;
import smltocoq.parse.antlr.SmlParser.SharingSpecContext;
import smltocoq.parse.antlr.SmlParser.SigBindContext;
import smltocoq.parse.antlr.SmlParser.SigExpContext;
import smltocoq.parse.antlr.SmlParser.SpecContext;
import smltocoq.parse.antlr.SmlParser.SpecsContext;
import smltocoq.parse.antlr.SmlParser.StrDescContext;
import smltocoq.parse.antlr.SmlParser.StructureSpecContext;
import smltocoq.parse.antlr.SmlParser.TypeDescContext;
import smltocoq.parse.antlr.SmlParser.TypeSpecContext;
import smltocoq.parse.antlr.SmlParser.ValDescContext;
import smltocoq.parse.antlr.SmlParser.ValSpecContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.ConBind;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.SigBind;
import smltocoq.syntax.SigExp;
import smltocoq.syntax.Spec;
import smltocoq.syntax.TypeBind;

/** Builds signature expressions and specifications. */
final class SigBuilder extends SmlParserBaseVisitor<Spec> {
  private final ParseContext scope;
  private final TyBuilder types;

  SigBuilder(ParseContext scope) {
    this.scope = scope;
    this.types = new TyBuilder(scope);
  }

  SigBind sigBind(SigBindContext bind) {
    return new SigBind(scope.id(bind.NAME()), sigExp(bind.sigExp()), scope.span(bind));
  }

  SigExp sigExp(SigExpContext exp) {
    Span start = scope.span(exp.getStart());
    SigExp result =
        exp.NAME() != null
            ? named(exp.NAME())
            : new SigExp.Sig(specs(exp.specs()), start.to(scope.span(exp.END().getSymbol())));
    for (RealisationContext where : exp.realisation()) {
      if (where.TYPE() == null) {
        Extensions.require(scope.span(where), "`where` on a structure");
        LongId name = scope.longId(where.longStrId(0));
        result =
            new SigExp.WhereStructure(
                result, name, scope.longId(where.longStrId(1)), start.to(scope.span(where)));
        continue;
      }
      result =
          new SigExp.Where(
              result,
              types.tyVars(where.tyVarSeq()),
              scope.longId(where.longTyCon()),
              types.ty(where.ty()),
              start.to(scope.span(where)));
    }
    return result;
  }

  List<Spec> specs(SpecsContext specs) {
    List<Spec> built = new ArrayList<>();
    for (SpecContext spec : specs.spec()) {
      if (spec instanceof SharingSpecContext sharing) {
        built.addAll(sharing(sharing));
      } else {
        built.add(visit(spec));
      }
    }
    return List.copyOf(built);
  }

  private SigExp named(TerminalNode name) {
    Id id = scope.id(name);
    return new SigExp.Ident(id, id.span());
  }

  @Override
  public Spec visitValSpec(ValSpecContext spec) {
    return new Spec.Val(
        distinct(each(spec.valDesc(), this::valDesc), Spec.ValDesc::name, "value"),
        scope.span(spec));
  }

  private Spec.ValDesc valDesc(ValDescContext desc) {
    Id name = Restrictions.valueName(scope.id(desc.vid()));
    return new Spec.ValDesc(
        name, scope.fixities().of(name.name()), types.ty(desc.ty()), scope.span(desc));
  }

  @Override
  public Spec visitTypeSpec(TypeSpecContext spec) {
    boolean equality = spec.EQTYPE() != null;
    List<Spec.TypeDesc> descs = each(spec.typeDesc(), this::typeDesc);
    for (Spec.TypeDesc desc : descs) {
      if (equality && desc.definition() != null) {
        throw new SourceError(
            Cause.SYNTAX, desc.span(), "an `eqtype` has no definition", "write `type`");
      }
    }
    return new Spec.Type(distinct(descs, Spec.TypeDesc::name, "type"), equality, scope.span(spec));
  }

  private Spec.TypeDesc typeDesc(TypeDescContext desc) {
    return new Spec.TypeDesc(
        types.tyVars(desc.tyVarSeq()),
        scope.id(desc.tyCon()),
        types.optional(desc.ty()),
        scope.span(desc));
  }

  @Override
  public Spec visitReplicationSpec(ReplicationSpecContext spec) {
    ReplicationContext replication = spec.replication();
    return new Spec.Replication(
        scope.id(replication.tyCon()), scope.longId(replication.longTyCon()), scope.span(spec));
  }

  @Override
  public Spec visitDatatypeSpec(DatatypeSpecContext spec) {
    if (spec.WITHTYPE() != null) {
      Extensions.require(scope.span(spec.WITHTYPE().getSymbol()), "`withtype` in a signature");
    }
    List<TypeBind> withTypes = types.typeBinds(spec.typeBinds());
    return new Spec.Datatype(
        types.dataBinds(spec.dataBinds(), withTypes), withTypes, scope.span(spec));
  }

  @Override
  public Spec visitExceptionSpec(ExceptionSpecContext spec) {
    return new Spec.Exn(
        distinct(each(spec.conBind(), types::conBind), ConBind::name, "exception"),
        scope.span(spec));
  }

  @Override
  public Spec visitStructureSpec(StructureSpecContext spec) {
    List<Spec.StrDesc> descs = each(spec.strDesc(), this::strDesc);
    return new Spec.Structure(distinct(descs, Spec.StrDesc::name, "structure"), scope.span(spec));
  }

  private Spec.StrDesc strDesc(StrDescContext desc) {
    SigExp sig = sigExp(desc.sigExp());
    if (desc.longStrId() != null) {
      Extensions.require(
          scope.span(desc.EQUALS().getSymbol()), "defining a structure in a signature");
      LongId definition = scope.longId(desc.longStrId());
      sig = new SigExp.WhereStructure(sig, null, definition, sig.span().to(definition.span()));
    }
    return new Spec.StrDesc(scope.id(desc.NAME()), sig, scope.span(desc));
  }

  @Override
  public Spec visitIncludeSpec(IncludeSpecContext spec) {
    List<SigExp> sigs =
        spec.sigExp() == null ? each(spec.NAME(), this::named) : List.of(sigExp(spec.sigExp()));
    return new Spec.Include(sigs, scope.span(spec));
  }

  private List<Spec> sharing(SharingSpecContext spec) {
    if (spec.AND(0) != null) {
      Extensions.require(scope.span(spec.AND(0).getSymbol()), "`and` in a sharing constraint");
    }
    return each(
        spec.equation(),
        equation ->
            equation.TYPE() != null
                ? new Spec.SharingType(each(equation.longTyCon(), scope::longId), scope.span(spec))
                : new Spec.Sharing(each(equation.longStrId(), scope::longId), scope.span(spec)));
  }

  @Override
  public Spec visitLawSpec(LawSpecContext spec) {
    return new Spec.LawSpec(LawBuilder.build(scope, spec.law()), scope.span(spec));
  }
}
