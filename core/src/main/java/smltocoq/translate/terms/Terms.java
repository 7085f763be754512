package smltocoq.translate.terms;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/** Expressions as Gallina terms. */
final class Terms implements Expr.Visitor<Term> {
  private static final Operator AND_THEN = Operator.left("&&&", 40);
  private static final Operator OR_ELSE = Operator.left("|||", 50);
  private static final int WIDEST_SELECTOR = 9;

  /** What the alternatives of one branch must agree on. */
  private record Branch(Map<String, Ty> variables, Term body) {}

  private final TermScope scope;

  private Terms(TermScope scope) {
    this.scope = scope;
  }

  static Term of(TermScope scope, Expr expression) {
    return marked(expression.accept(new Terms(scope)), expression.origin());
  }

  static Term marked(Term term, Origin origin) {
    Span span = origin.span();
    Term result = span == null ? term : term.from(span);
    for (int i = origin.comments().size() - 1; i >= 0; i--) {
      result = new Term.Commented(origin.comments().get(i), result);
    }
    return result;
  }

  @Override
  public Term literal(Expr.Lit e) {
    return AtomTerms.constant(scope, e.constant());
  }

  @Override
  public Term variable(Expr.Var e) {
    return Term.ref(scope.name(e.local()));
  }

  @Override
  public Term reference(Expr.Ref e) {
    return AtomTerms.global(scope, e.global(), e.type());
  }

  @Override
  public Term application(Expr.App e) {
    return CallTerms.of(scope, e);
  }

  @Override
  public Term product(Expr.Product e) {
    return AtomTerms.product(scope, e.type(), e.labels(), all(e.children()));
  }

  @Override
  public Term list(Expr.ListOf e) {
    return Term.list(all(e.children()));
  }

  @Override
  public Term selector(Expr.Select e) {
    Ty product = e.product().head();
    if (product instanceof Ty.Fields fields) {
      return scope.ref(AtomTerms.field(scope, fields, e.index()));
    }
    int size = product.parts().size();
    if (size == 2) {
      return scope.library(e.index() == 0 ? "fst" : "snd");
    }
    if (size <= WIDEST_SELECTOR) {
      return scope.library("sel" + (e.index() + 1) + "of" + size);
    }
    List<Pat> parts = new ArrayList<>();
    product.parts().forEach(type -> parts.add(new Pat.Wild(type)));
    Local chosen = Hints.variable(product.parts().get(e.index()));
    parts.set(e.index(), new Pat.Var(chosen));
    return scope.term(Exprs.lambda(Pat.tuple(parts), Exprs.variable(chosen)));
  }

  @Override
  public Term function(Expr.Fn e) {
    Rule first = e.rules().get(0);
    Pat parameter = first.pattern();
    Expr body = first.body();
    if (e.rules().size() > 1 || !parameter.irrefutable()) {
      Local argument = Hints.variable(parameter.type());
      parameter = new Pat.Var(argument);
      body = new Expr.Case(Exprs.variable(argument), e.rules(), Origin.NONE);
    }
    TermScope inner = scope.bind(parameter.variables());
    // In '((x, y) : t), Coq does not let t mention a global that is named like x or y.
    TermScope ofType = parameter instanceof Pat.Var ? scope : inner;
    Term type = e.annotated() ? ofType.type(parameter.type()) : null;
    Binder binder = binder(inner, parameter, type);
    Term result = inner.term(body);
    if (result.bare() instanceof Term.Fun more) {
      return Term.fun(
          Stream.concat(Stream.of(binder), more.binders().stream()).toList(), more.body());
    }
    return Term.fun(List.of(binder), result);
  }

  @Override
  public Term match(Expr.Case e) {
    boolean several =
        e.scrutinee() instanceof Expr.Product tuple
            && tuple.labels().isEmpty()
            && !tuple.children().isEmpty()
            && e.rules().stream()
                .allMatch(
                    r -> r.pattern() instanceof Pat.Product || r.pattern() instanceof Pat.Wild);
    List<Expr> scrutinees = several ? e.scrutinee().children() : List.of(e.scrutinee());
    List<Term.Case> cases = new ArrayList<>();
    Origin previous = Origin.NONE;
    Branch shared = null;
    for (Rule rule : e.rules()) {
      Pat pattern = rule.pattern();
      TermScope inner = scope.bind(pattern.variables());
      List<Term> patterns =
          several && pattern instanceof Pat.Product
              ? pattern.parts().stream().map(inner::pattern).toList()
              : Collections.nCopies(scrutinees.size(), inner.pattern(pattern));
      Origin comments = new Origin(null, rule.origin().comments());
      Origin head = rule.headOrigin();
      List<Term> row = patterns.stream().map(p -> marked(p, head)).toList();
      Term body = inner.term(rule.body());
      Branch branch =
          new Branch(
              pattern.variables().stream().collect(toMap(inner::name, Local::type, (a, b) -> a)),
              body);
      if (rule.origin().isAlternativeOf(previous) && branch.equals(shared)) {
        cases.add(cases.remove(cases.size() - 1).or(row));
      } else {
        cases.add(new Term.Case(row, marked(body, comments)));
      }
      previous = rule.origin();
      shared = branch;
    }
    return new Term.Match(
        scrutinees.stream().map(s -> scrutinee(s, e.type())).toList(), null, cases);
  }

  @Override
  public Term conditional(Expr.If e) {
    return new Term.If(scope.term(e.condition()), scope.term(e.yes()), scope.term(e.no()));
  }

  @Override
  public Term logic(Expr.Logic e) {
    Operator strict = e.conjunction() ? Operator.ANDB : Operator.ORB;
    Operator lazy = e.conjunction() ? AND_THEN : OR_ELSE;
    return Term.infix(scope.term(e.left()), e.lazy() ? lazy : strict, scope.term(e.right()));
  }

  /** Without its quote, a lone constructor would be a variable of that name and of any type. */
  private static Binder binder(TermScope scope, Pat pattern, @Nullable Term type) {
    return pattern instanceof Pat.Con
        ? new Binder(Binder.Kind.PATTERN, List.of(scope.pattern(pattern)), type)
        : Binder.pattern(scope.pattern(pattern), type);
  }

  @Override
  public Term let(Expr.Let e) {
    if (LongLoops.isResultOfOne(scope.out(), e)) {
      return LongLoops.onPair(scope, e);
    }
    TermScope inner = scope.bind(e.pattern().variables());
    if (e.bind() || !(e.pattern() instanceof Pat.Var name)) {
      return new Term.LetPattern(
          !e.bind() ? "let" : e.value().type().is(Builtins.STATEFUL) ? "let!" : "let*",
          binder(inner, e.pattern(), null),
          scrutinee(e.value(), e.type()),
          inner.term(e.body()));
    }
    Expr value = e.value() instanceof Expr.Typed typed ? typed.body() : e.value();
    Term type = e.value() instanceof Expr.Typed ? scope.type(e.value().type()) : null;
    Term bound = scope.term(value);
    List<Binder> binders = List.of();
    if (type == null && bound.bare() instanceof Term.Fun function) {
      binders = function.binders();
      bound = function.body();
    }
    return new Term.Let(inner.name(name.local()), binders, type, bound, inner.term(e.body()));
  }

  @Override
  public Term typed(Expr.Typed e) {
    return Term.typed(scope.term(e.body()), scope.type(e.type()));
  }

  @Override
  public Term raise(Expr.Raise e) {
    return Term.app(scope.library("raise"), scope.term(e.exception()));
  }

  @Override
  public Term handle(Expr.Handle e) {
    throw new Refusal(e.origin().span(), new Cause.HandlerLeftOver());
  }

  @Override
  public Term failure(Expr.Fail e) {
    return scope.library(e.reason() == Expr.Fail.Reason.DIVERGES ? "diverges" : "patternFailure");
  }

  @Override
  public Term formed(Expr.Formed e) {
    return e.form().fill(all(e.children()), scope::library);
  }

  /**
   * Coq reads a scrutinee in the notation scope of the match's result, where {@code =?} or {@code
   * ++} may mean something else. A delimiter puts that right.
   */
  private Term scrutinee(Expr scrutinee, Ty result) {
    Term term = scope.term(scrutinee);
    Term bare = term.bare();
    boolean plain =
        bare instanceof Term.Ref || bare instanceof Term.App || bare instanceof Term.Tuple;
    boolean atInt = result.is(Builtins.INT.def());
    boolean misread =
        atInt
            ? scrutinee.type().is(Builtins.BOOL.def())
            : Stream.of(Builtins.STRING, Builtins.CHAR, Builtins.REAL)
                .anyMatch(t -> result.is(t.def()));
    return misread && !plain ? Term.scoped(term, "sml") : term;
  }

  private List<Term> all(List<Expr> expressions) {
    List<Term> terms = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      terms.add(scope.term(expression));
    }
    return terms;
  }
}
