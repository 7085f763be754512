package smltocoq.translate.recursion.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.patterns.Coverage;
import smltocoq.translate.patterns.Layers;
import smltocoq.translate.patterns.Splitting;
import smltocoq.translate.patterns.StreamPatterns;
import smltocoq.translate.recursion.analysis.ExitGuards;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.state.Output;

/** Turns a {@code case} on a clause's variables into clauses, which Equations can reason by. */
public final class CaseLifting {
  private static final int DEEPEST = 4;

  private final RecursiveGroup group;
  private boolean changed;

  private CaseLifting(RecursiveGroup group) {
    this.group = group;
  }

  /** The group itself, then with one level of matches lifted, and so on while Equations copes. */
  public static List<RecursiveGroup> versions(Output out, CostModel costs, RecursiveGroup group) {
    List<RecursiveGroup> versions = new ArrayList<>(List.of(group));
    RecursiveGroup layered = group;
    while (versions.size() <= DEEPEST) {
      CaseLifting lifting = new CaseLifting(group);
      layered = layered.map(lifting::lift);
      if (!lifting.changed) {
        break;
      }
      RecursiveGroup plain =
          layered.map(fun -> fun.withClauses(fun.clauses().stream().map(Layers::remove).toList()));
      if (!plain.functions().stream()
          .allMatch(
              fun ->
                  Splitting.suitsEquations(fun.clauses())
                      && !StreamPatterns.occurIn(out, fun.clauses()))) {
        break;
      }
      if (costs.runsGeneralRecursion(plain.functions())) {
        break;
      }
      versions.add(plain);
    }
    return versions;
  }

  /** Notes the functions of {@code source} that have more clauses in {@code printed}. */
  public static void explain(Output out, RecursiveGroup source, RecursiveGroup printed) {
    for (int i = 0; i < source.size(); i++) {
      Fun fun = source.get(i);
      if (printed.get(i).clauses().stream().filter(c -> !ExitGuards.isNegativeClause(c)).count()
          > fun.clauses().size()) {
        out.note(
            "case as clauses",
            fun.origin().span(),
            "Equations learns what gets smaller from the clauses, not from a `match` inside one. So the `case` in `%s` has become clauses."
                .formatted(fun.global().name()));
      }
    }
  }

  private Fun lift(Fun fun) {
    List<Rule> clauses = fun.clauses().stream().flatMap(clause -> lift(clause).stream()).toList();
    return changed ? fun.withClauses(Coverage.withoutRedundant(clauses)) : fun;
  }

  private List<Rule> lift(Rule clause) {
    if (!(clause.body().bare() instanceof Expr.Case match) || !group.isCalledIn(match)) {
      return List.of(clause);
    }
    List<Rule> lifted = new ArrayList<>();
    for (Rule rule : match.rules()) {
      Map<Local, Pat> refinements = new HashMap<>();
      if (!assign(match.scrutinee(), rule.pattern(), refinements)
          || !refinements.keySet().stream().allMatch(local -> isLeaf(clause, local))) {
        return List.of(clause);
      }
      Map<Local, Expr> renamed = new HashMap<>();
      List<Pat> patterns =
          clause.patterns().stream().map(p -> refine(p, refinements, renamed)).toList();
      List<String> comments =
          new ArrayList<>(lifted.isEmpty() ? clause.origin().comments() : List.of());
      comments.addAll(rule.origin().comments());
      Origin origin = new Origin(rule.origin().span(), comments);
      lifted.add(new Rule(patterns, Exprs.substitute(rule.body(), renamed), origin));
    }
    changed = true;
    return lifted;
  }

  /**
   * Pairs each variable of the scrutinee with its pattern; false if it is not made of variables.
   */
  private static boolean assign(Expr scrutinee, Pat pattern, Map<Local, Pat> refinements) {
    Expr bare = scrutinee.bare();
    if (bare instanceof Expr.Var variable) {
      return refinements.put(variable.local(), pattern) == null;
    }
    if (!(bare instanceof Expr.Product tuple) || !tuple.labels().isEmpty()) {
      return false;
    }
    List<Expr> parts = tuple.children();
    return pattern instanceof Pat.Wild
        || (pattern instanceof Pat.Product
            && IntStream.range(0, parts.size())
                .allMatch(i -> assign(parts.get(i), pattern.parts().get(i), refinements)));
  }

  private static boolean isLeaf(Rule clause, Local local) {
    return Pat.tuple(clause.patterns()).contains(p -> p instanceof Pat.Var v && v.local() == local);
  }

  private static Pat refine(Pat pattern, Map<Local, Pat> refinements, Map<Local, Expr> renamed) {
    if (!(pattern instanceof Pat.Var variable)) {
      return pattern.map(part -> refine(part, refinements, renamed));
    }
    Pat finer = refinements.get(variable.local());
    if (finer instanceof Pat.Var other) {
      renamed.put(variable.local(), Exprs.variable(other.local()));
      return finer;
    }
    return finer == null || finer instanceof Pat.Wild
        ? pattern
        : new Pat.As(variable.local(), finer);
  }
}
