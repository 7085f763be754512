package smltocoq.translate.patterns;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.state.Output;

/**
 * Rewrites matches that Coq would reject, or take too long over, into ones that it handles well.
 */
public final class MatchRewriter {
  private final Output out;
  private final Definition definition;
  private final Copying copying;

  private MatchRewriter(Output out, Definition definition, List<Global> members) {
    this.copying = new Copying(definition, members);
    this.out = out;
    this.definition = definition;
  }

  /** The strongly connected part with every match in it rewritten. */
  public static List<Definition> compile(Output out, List<Definition> part) {
    List<Global> members = part.stream().map(Definition::global).toList();
    return part.stream().map(definition -> compile(out, definition, members)).toList();
  }

  private static Definition compile(Output out, Definition definition, List<Global> members) {
    MatchRewriter compiler = new MatchRewriter(out, definition, members);
    Definition inner = definition.mapBodies(compiler::expression);
    return inner instanceof Fun fun ? fun.withClauses(compiler.clauses(fun.clauses())) : inner;
  }

  /** The expression, which belongs to {@code owner}, with every match in it rewritten. */
  public static Expr compile(Output out, Definition owner, Expr expression) {
    return new MatchRewriter(out, owner, List.of()).expression(expression);
  }

  /** Whether Equations takes the clauses' patterns as they are, layers aside. */
  static boolean keepsClauses(Output out, List<Rule> clauses) {
    return !GuardedRule.needed(clauses)
        && Splitting.suitsEquations(clauses)
        && !StreamPatterns.occurIn(out, clauses);
  }

  private List<Rule> clauses(List<Rule> clauses) {
    if (!StreamPatterns.occurIn(out, clauses)) {
      return inductiveClauses(clauses);
    }
    out.note(
        "stream pattern",
        definition.origin().span(),
        "The clauses of an `Equations` cannot take a coinductive value apart, so `%s` does that in its body."
            .formatted(definition.global().name()));
    List<Rule> moved = clauses.stream().map(c -> StreamPatterns.moveToBody(out, c)).toList();
    return StreamPatterns.occurIn(out, moved) ? oneMatch(clauses) : inductiveClauses(moved);
  }

  private List<Rule> inductiveClauses(List<Rule> clauses) {
    Optional<List<Rule>> plain = withoutLiterals(clauses);
    // A precondition is refuted in the clause that it rules out, so that clause must stay.
    boolean hasDomain = definition instanceof Fun fun && Domain.of(out, fun).isPresent();
    Optional<List<Rule>> kept = plain.filter(hasDomain ? rules -> true : copying::suitsEquations);
    if (kept.isEmpty() && plain.filter(copying::suitsMatch).isEmpty()) {
      kept = withShapesTested(clauses, copying::suitsEquations);
    }
    if (kept.isPresent()) {
      return kept.get().stream().map(this::withoutLayers).toList();
    }
    out.note(
        "wide clauses",
        definition.origin().span(),
        "The clauses of `%s` overlap in so many ways that Equations would take long to state an equation for each, so they are one `match`."
            .formatted(definition.global().name()));
    return oneMatch(plain.orElse(clauses));
  }

  private List<Rule> oneMatch(List<Rule> rules) {
    List<Local> parameters =
        rules.get(0).patterns().stream().map(p -> Hints.variable(p.type())).toList();
    Expr arguments = Exprs.tuple(parameters.stream().map(Exprs::variable).toList());
    List<Rule> tupled =
        rules.stream()
            .map(r -> new Rule(List.of(Pat.tuple(r.patterns())), r.body(), r.origin()))
            .toList();
    Expr body = match(new Expr.Case(arguments, tupled, Origin.NONE));
    return List.of(
        new Rule(parameters.stream().<Pat>map(Pat.Var::new).toList(), body, Origin.NONE));
  }

  private Rule withoutLayers(Rule clause) {
    if (clause.patterns().stream().noneMatch(p -> p.contains(part -> part instanceof Pat.As))) {
      return clause;
    }
    out.note(
        "layered pattern",
        clause.origin().span(),
        "Equations has no `as`, so in `%s` a `let` puts the named value together again from its parts."
            .formatted(definition.global().name()));
    return Layers.remove(clause);
  }

  private Expr expression(Expr expression) {
    Expr inner = Layers.removeFromCells(expression.map(this::expression));
    if (inner instanceof Expr.Case match) {
      return match(match);
    }
    if (inner instanceof Expr.Fn fn
        && (GuardedRule.needed(fn.rules()) || !copying.suitsMatch(fn.rules()))) {
      Local argument = Hints.variable(fn.rules().get(0).pattern().type());
      Expr body = match(new Expr.Case(Exprs.variable(argument), fn.rules(), Origin.NONE));
      return new Expr.Fn(
          List.of(Rule.of(new Pat.Var(argument), body)), fn.annotated(), fn.origin());
    }
    return inner;
  }

  private Expr match(Expr.Case match) {
    Optional<List<Rule>> plain =
        withoutLiterals(match.rules())
            .filter(copying::suitsMatch)
            .or(() -> withShapesTested(match.rules(), copying::suitsMatch));
    if (plain.isEmpty()) {
      out.note(
          "wide match",
          definition.origin().span(),
          "Coq would expand a match in `%s` into too many cases, so its rules are tried one after another."
              .formatted(definition.global().name()));
      return RulesInTurn.of(match, copying::recurses);
    }
    List<Rule> rules = plain.get();
    if (rules.size() == 1 && match.rules().size() > 1) {
      Rule only = rules.get(0);
      return only.pattern() instanceof Pat.Var name && match.scrutinee() instanceof Expr.Var same
          ? Exprs.substitute(only.body(), Map.of(name.local(), Exprs.variable(same.local())))
          : new Expr.Let(only.pattern(), match.scrutinee(), only.body(), false, match.origin());
    }
    return new Expr.Case(match.scrutinee(), rules, match.origin());
  }

  private Optional<List<Rule>> withShapesTested(List<Rule> rules, Predicate<List<Rule>> suits) {
    // Only a recursion needs its patterns so much that rules are worth repeating for them.
    boolean recurses =
        rules.stream()
            .anyMatch(
                rule -> !Pat.tuple(rule.patterns()).irrefutable() && copying.recurses(rule.body()));
    Optional<List<Rule>> tested =
        (recurses
                ? Stream.of(ShapeTests.ofConstants(rules), ShapeTests.ofContents(rules))
                : Stream.of(ShapeTests.ofConstants(rules)))
            .flatMap(guarded -> GuardChains.of(guarded).stream())
            .filter(result -> recurses || 2 * result.size() <= rules.size())
            .filter(suits)
            .min(Comparator.comparingInt(List::size));
    if (tested.isPresent()) {
      out.note(
          "tested pattern",
          definition.origin().span(),
          "Coq would expand the patterns of `%s` into too many cases. So parts of them are tested by an `if`, in the order of the rules."
              .formatted(definition.global().name()));
    }
    return tested;
  }

  private Optional<List<Rule>> withoutLiterals(List<Rule> rules) {
    if (!GuardedRule.needed(rules)) {
      return Optional.of(rules);
    }
    out.note(
        "literal pattern",
        rules.get(0).origin().span(),
        "Coq would match a string, a character or a large number bit by bit, in thousands of cases, so `%s` tests its constants with `=?`, in the order of the rules."
            .formatted(definition.global().name()));
    return GuardChains.of(GuardedRule.of(rules));
  }
}
