package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;

import java.util.List;
import smltocoq.parse.antlr.SmlParser.AtPatContext;
import smltocoq.parse.antlr.SmlParser.ConstantPatContext;
import smltocoq.parse.antlr.SmlParser.IdPatContext;
import smltocoq.parse.antlr.SmlParser.ListPatContext;
import smltocoq.parse.antlr.SmlParser.ParenPatContext;
import smltocoq.parse.antlr.SmlParser.PatContext;
import smltocoq.parse.antlr.SmlParser.PatRowContext;
import smltocoq.parse.antlr.SmlParser.RecordPatContext;
import smltocoq.parse.antlr.SmlParser.TyContext;
import smltocoq.parse.antlr.SmlParser.VectorPatContext;
import smltocoq.parse.antlr.SmlParser.WildcardPatContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.syntax.Field;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;
import smltocoq.syntax.LongId;
import smltocoq.syntax.Pat;

/** Builds patterns. */
final class PatBuilder extends SmlParserBaseVisitor<Pat> {
  private final ParseContext scope;
  private final TyBuilder types;

  PatBuilder(ParseContext scope) {
    this.scope = scope;
    this.types = new TyBuilder(scope);
  }

  Pat pat(PatContext pat) {
    Span span = scope.span(pat);
    List<AtPatContext> atoms = pat.atPat();
    Pat result =
        atoms.size() == 1 && !InfixResolver.isOperator(scope, atoms.get(0))
            ? visit(atoms.get(0))
            : new Resolver().resolve(atoms);
    List<TyContext> annotations = pat.ty();
    for (TyContext ty : annotations) {
      result =
          new Pat.Typed(
              result, types.ty(ty), new Span(span.source(), span.start(), scope.span(ty).end()));
    }
    return pat.pat() == null ? result : layer(result, pat(pat.pat()), span);
  }

  /** {@code as} takes only the variable just before it, so {@code x :: y as p} layers the tail. */
  private static Pat layer(Pat left, Pat right, Span span) {
    if (left instanceof Pat.Infix infix) {
      Span inner = new Span(span.source(), infix.right().span().start(), span.end());
      return new Pat.Infix(
          infix.left(),
          infix.constructor(),
          infix.fixity(),
          layer(infix.right(), right, inner),
          span);
    }
    Pat variable = left instanceof Pat.Typed typed ? typed.pat() : left;
    if (!(variable instanceof Pat.Ident ident) || ident.id().isQualified()) {
      throw new SourceError(
          Cause.SYNTAX,
          left.span(),
          "only a variable can come before `as`",
          "the name goes first: `whole as x :: rest`");
    }
    Id name = Restrictions.valueName(new Id(ident.id().name(), ident.id().span()));
    return new Pat.Layered(name, left instanceof Pat.Typed typed ? typed.ty() : null, right, span);
  }

  @Override
  public Pat visitWildcardPat(WildcardPatContext pat) {
    return new Pat.Wildcard(scope.span(pat));
  }

  @Override
  public Pat visitConstantPat(ConstantPatContext pat) {
    if (pat.constant().REAL() != null) {
      throw new SourceError(
          Cause.SYNTAX,
          scope.span(pat),
          "a real constant cannot be a pattern",
          "reals have no equality: use a variable, and test it with `Real.==` or `<=`");
    }
    return new Pat.Constant(scope.literal(pat.constant()), scope.span(pat));
  }

  @Override
  public Pat visitIdPat(IdPatContext pat) {
    if (pat.EQUALS() != null) {
      Restrictions.valueName(scope.id(pat.id));
    }
    return new Pat.Ident(scope.longId(pat.id), scope.fixity(pat.id), scope.span(pat));
  }

  @Override
  public Pat visitRecordPat(RecordPatContext pat) {
    List<PatRowContext> rows = pat.patRow();
    boolean flexible = !rows.isEmpty() && rows.get(rows.size() - 1).DOTS() != null;
    List<Field<Pat>> fields = each(flexible ? rows.subList(0, rows.size() - 1) : rows, this::field);
    return new Pat.RecordPat(Restrictions.distinctLabels(fields), flexible, scope.span(pat));
  }

  @Override
  public Pat visitParenPat(ParenPatContext pat) {
    List<Pat> items = each(pat.pat(), this::pat);
    if (pat.BAR(0) != null) {
      Extensions.require(scope.span(pat.BAR(0).getSymbol()), "an or-pattern");
      return new Pat.Or(items, scope.span(pat));
    }
    return items.size() == 1 ? items.get(0) : new Pat.Tuple(items, scope.span(pat));
  }

  @Override
  public Pat visitVectorPat(VectorPatContext pat) {
    Extensions.require(scope.span(pat.getStart()), "the vector pattern `#[...]`");
    return new Pat.VectorPat(each(pat.pat(), this::pat), scope.span(pat));
  }

  @Override
  public Pat visitListPat(ListPatContext pat) {
    return new Pat.ListPat(each(pat.pat(), this::pat), scope.span(pat));
  }

  private Field<Pat> field(PatRowContext row) {
    Span span = scope.span(row);
    if (row.DOTS() != null) {
      throw new SourceError(Cause.SYNTAX, span, "`...` must come last in a record pattern");
    }
    Id label = scope.label(row.label());
    if (row.EQUALS() != null) {
      return new Field<>(label, pat(row.pat()));
    }
    if (row.label().INT() != null) {
      throw new SourceError(
          Cause.SYNTAX, span, "a numeric label needs a pattern, as in `" + label.name() + " = x`");
    }
    Pat variable = new Pat.Ident(LongId.of(label), scope.fixities().of(label.name()), label.span());
    Pat typed = row.ty() == null ? variable : new Pat.Typed(variable, types.ty(row.ty()), span);
    return new Field<>(label, row.pat() == null ? typed : layer(typed, pat(row.pat()), span));
  }

  private final class Resolver extends InfixResolver<AtPatContext, Pat> {
    Resolver() {
      super(scope);
    }

    @Override
    Pat atom(AtPatContext atom) {
      return visit(atom);
    }

    @Override
    Pat apply(Pat function, Pat argument, Span span) {
      if (function instanceof Pat.Ident constructor) {
        return new Pat.Apply(constructor.id(), argument, span);
      }
      throw new SourceError(
          Cause.SYNTAX,
          span,
          "in a pattern only a constructor can be applied, and to one argument",
          "group arguments in a tuple, as in `Node (l, x, r)`; `fn` and `val` take one pattern, and functions of several arguments are declared with `fun`");
    }

    @Override
    Pat infix(Pat left, Id operator, Fixity fixity, Pat right, Span span) {
      return new Pat.Infix(left, operator, fixity, right, span);
    }
  }
}
