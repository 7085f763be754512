package smltocoq.parse;

import static smltocoq.parse.ParseContext.each;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import smltocoq.parse.antlr.SmlParser.AtExpContext;
import smltocoq.parse.antlr.SmlParser.CaseExpContext;
import smltocoq.parse.antlr.SmlParser.ConstantExpContext;
import smltocoq.parse.antlr.SmlParser.ExpContext;
import smltocoq.parse.antlr.SmlParser.FlatExpContext;
import smltocoq.parse.antlr.SmlParser.FnExpContext;
import smltocoq.parse.antlr.SmlParser.IdExpContext;
import smltocoq.parse.antlr.SmlParser.IfExpContext;
import smltocoq.parse.antlr.SmlParser.LetExpContext;
import smltocoq.parse.antlr.SmlParser.ListExpContext;
import smltocoq.parse.antlr.SmlParser.ParenExpContext;
import smltocoq.parse.antlr.SmlParser.RaiseExpContext;
import smltocoq.parse.antlr.SmlParser.RecordExpContext;
import smltocoq.parse.antlr.SmlParser.RulesContext;
import smltocoq.parse.antlr.SmlParser.SelectorExpContext;
import smltocoq.parse.antlr.SmlParser.TyContext;
import smltocoq.parse.antlr.SmlParser.VectorExpContext;
import smltocoq.parse.antlr.SmlParser.WhileExpContext;
import smltocoq.parse.antlr.SmlParserBaseVisitor;
import smltocoq.source.Span;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Field;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;
import smltocoq.syntax.Rule;

/** Builds expressions. */
final class ExpBuilder extends SmlParserBaseVisitor<Exp> {
  private final ParseContext scope;

  ExpBuilder(ParseContext scope) {
    this.scope = scope;
  }

  Exp exp(ExpContext exp) {
    return visit(exp);
  }

  /**
   * Regroups the grammar's right-nested chain: andalso binds tightest, then orelse, then handle.
   */
  @Override
  public Exp visitFlatExp(FlatExpContext first) {
    FlatExpContext link = first;
    Exp disjunction = null;
    Exp conjunction = typed(first);
    Token conjunctionStart = first.getStart();
    Token stop = lastOperandToken(first);
    while (link != null && link.exp() != null) {
      boolean isAndAlso = link.ANDALSO() != null;
      ExpContext next = link.exp();
      link = next instanceof FlatExpContext flat ? flat : null;
      Exp operand = link == null ? exp(next) : typed(link);
      Token operandStop = link == null ? next.getStop() : lastOperandToken(link);
      if (isAndAlso) {
        conjunction = new Exp.AndAlso(conjunction, operand, between(conjunctionStart, operandStop));
      } else {
        disjunction = orElse(disjunction, conjunction, between(first.getStart(), stop));
        conjunction = operand;
        conjunctionStart = next.getStart();
      }
      stop = operandStop;
    }
    Exp whole = orElse(disjunction, conjunction, between(first.getStart(), stop));
    return link == null || link.rules() == null
        ? whole
        : new Exp.Handle(whole, rules(link.rules()), scope.span(first));
  }

  private static Exp orElse(@Nullable Exp left, Exp right, Span span) {
    return left == null ? right : new Exp.OrElse(left, right, span);
  }

  private Span between(Token start, Token stop) {
    return new Span(scope.source(), start.getStartIndex(), stop.getStopIndex() + 1);
  }

  private static Token lastOperandToken(FlatExpContext exp) {
    int connective = exp.exp() == null && exp.rules() == null ? 0 : 2;
    return ((ParserRuleContext) exp.getChild(exp.getChildCount() - 1 - connective)).getStop();
  }

  private Exp typed(FlatExpContext exp) {
    Exp result = new Resolver().resolve(exp.atExp());
    List<TyContext> annotations = exp.ty();
    for (TyContext ty : annotations) {
      result =
          new Exp.Typed(result, new TyBuilder(scope).ty(ty), between(exp.getStart(), ty.getStop()));
    }
    return result;
  }

  @Override
  public Exp visitRaiseExp(RaiseExpContext exp) {
    return new Exp.Raise(exp(exp.exp()), scope.span(exp));
  }

  @Override
  public Exp visitIfExp(IfExpContext exp) {
    return new Exp.If(exp(exp.exp(0)), exp(exp.exp(1)), exp(exp.exp(2)), scope.span(exp));
  }

  @Override
  public Exp visitWhileExp(WhileExpContext exp) {
    return new Exp.While(exp(exp.exp(0)), exp(exp.exp(1)), scope.span(exp));
  }

  @Override
  public Exp visitCaseExp(CaseExpContext exp) {
    return new Exp.Case(exp(exp.exp()), rules(exp.rules()), scope.span(exp));
  }

  @Override
  public Exp visitFnExp(FnExpContext exp) {
    return new Exp.Fn(rules(exp.rules()), scope.span(exp));
  }

  @Override
  public Exp visitConstantExp(ConstantExpContext exp) {
    return new Exp.Constant(scope.literal(exp.constant()), scope.span(exp));
  }

  @Override
  public Exp visitIdExp(IdExpContext exp) {
    return new Exp.Ident(scope.longId(exp.id), scope.fixity(exp.id), scope.span(exp));
  }

  @Override
  public Exp visitRecordExp(RecordExpContext exp) {
    List<Field<Exp>> fields =
        each(exp.expRow(), row -> new Field<>(scope.label(row.label()), exp(row.exp())));
    return new Exp.RecordExp(Restrictions.distinctLabels(fields), scope.span(exp));
  }

  @Override
  public Exp visitSelectorExp(SelectorExpContext exp) {
    return new Exp.Selector(scope.label(exp.label()), scope.span(exp));
  }

  @Override
  public Exp visitParenExp(ParenExpContext exp) {
    List<Exp> items = each(exp.exp(), this::exp);
    if (items.size() == 1) {
      return items.get(0);
    }
    return exp.SEMICOLON().isEmpty()
        ? new Exp.Tuple(items, scope.span(exp))
        : new Exp.Sequence(items, scope.span(exp));
  }

  @Override
  public Exp visitListExp(ListExpContext exp) {
    return new Exp.ListExp(each(exp.exp(), this::exp), scope.span(exp));
  }

  @Override
  public Exp visitVectorExp(VectorExpContext exp) {
    Extensions.require(scope.span(exp.getStart()), "the vector expression `#[...]`");
    return new Exp.VectorExp(each(exp.exp(), this::exp), scope.span(exp));
  }

  @Override
  public Exp visitLetExp(LetExpContext exp) {
    List<Dec> decs = DecBuilder.decs(scope.within(ParseContext.Level.CORE), exp.decs());
    List<ExpContext> phrases = exp.exp();
    List<Exp> items = each(phrases, new ExpBuilder(scope.after(decs))::exp);
    Span span = between(phrases.get(0).getStart(), phrases.get(phrases.size() - 1).getStop());
    return new Exp.Let(
        decs, items.size() == 1 ? items.get(0) : new Exp.Sequence(items, span), scope.span(exp));
  }

  private List<Rule> rules(RulesContext rules) {
    PatBuilder patterns = new PatBuilder(scope);
    return each(
        rules.matchRule(),
        rule -> new Rule(patterns.pat(rule.pat()), exp(rule.exp()), scope.span(rule)));
  }

  private final class Resolver extends InfixResolver<AtExpContext, Exp> {
    Resolver() {
      super(scope);
    }

    @Override
    Exp atom(AtExpContext atom) {
      return visit(atom);
    }

    @Override
    Exp apply(Exp function, Exp argument, Span span) {
      return new Exp.Apply(function, argument, span);
    }

    @Override
    Exp infix(Exp left, Id operator, Fixity fixity, Exp right, Span span) {
      return new Exp.Infix(left, operator, fixity, right, span);
    }
  }
}
