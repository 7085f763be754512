package smltocoq.translate.patterns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/**
 * Weighs what Coq copies when it expands a match: each case gets its rule's body, with the matches
 * in that expanded too. The unit is one node of an expression, about 0.1 ms.
 */
final class Copying {
  private static final long LIMIT = 15_000;

  /** Each copy of a recursive call is an obligation, or a copy of the whole function. */
  private static final int CALL = 500;

  /** In a match on more columns, an obligation's cost grows with the square of their number. */
  private static final int NARROW = 4;

  /** A call on a part that a clause has named is only one more hypothesis of the principle. */
  private static final int DESCENDING_CALL = 30;

  private final List<Global> members;
  private final Set<Local> parts = new HashSet<>();

  /** For the matches in a definition, which calls the {@code members} recursively. */
  Copying(Definition definition, List<Global> members) {
    this.members = members;
    if (definition instanceof Fun fun && Splitting.suitsEquations(fun.clauses())) {
      fun.clauses().forEach(clause -> clause.patterns().forEach(this::addParts));
    }
  }

  boolean suitsEquations(List<Rule> clauses) {
    return fits(Splitting.ofClauses(clauses), clauses, Copying::counted);
  }

  /** A match that could be clauses may become them, so its calls count as they would there. */
  boolean suitsMatch(List<Rule> rules) {
    Splitting splitting = Splitting.ofMatch(rules);
    long width = rules.stream().mapToLong(rule -> columns(rule.patterns())).max().orElse(1);
    long call = CALL * Math.max(1, width * width / (NARROW * NARROW));
    return fits(splitting, rules, body -> weighed(body, call))
        || (suitsEquations(rules) && fits(splitting, rules, Copying::counted));
  }

  boolean recurses(Expr body) {
    return Exprs.mentions(body, members);
  }

  private void addParts(Pat pattern) {
    if (Heads.core(pattern) instanceof Pat.Con con) {
      parts.addAll(con.variables());
    }
  }

  private static long columns(List<Pat> patterns) {
    return patterns.stream()
        .map(Heads::core)
        .mapToLong(pattern -> pattern instanceof Pat.Product ? columns(pattern.parts()) : 1)
        .sum();
  }

  private long weighed(Expr node, long callCost) {
    ToLongFunction<Expr> weighed = child -> weighed(child, callCost);
    Call call = Call.of(node);
    if (!(call.head() instanceof Expr.Ref callee) || !members.contains(callee.global())) {
      return size(node, weighed);
    }
    boolean descends =
        call.arguments().stream()
            .anyMatch(a -> a instanceof Expr.Var v && parts.contains(v.local()));
    return (descends ? DESCENDING_CALL : callCost)
        + call.arguments().stream().mapToLong(weighed).sum();
  }

  private static long counted(Expr node) {
    return size(node, Copying::counted);
  }

  private static boolean fits(Splitting splitting, List<Rule> rules, ToLongFunction<Expr> size) {
    return splitting.fits() && copies(splitting, rules, size, 1) <= LIMIT;
  }

  /** The size of the bodies in all their cases, but for {@code free} of each. */
  private static long copies(
      Splitting splitting, List<Rule> rules, ToLongFunction<Expr> size, int free) {
    long total = 0;
    for (int i = 0; i < rules.size(); i++) {
      int count = splitting.casesOf(i) - free;
      total += count > 0 ? count * size.applyAsLong(rules.get(i).body()) : 0;
    }
    return total;
  }

  private static long size(Expr node, ToLongFunction<Expr> ofChild) {
    if (node instanceof Expr.Case match) {
      return ofChild.applyAsLong(match.scrutinee())
          + copies(Splitting.ofMatch(match.rules()), match.rules(), ofChild, 0);
    }
    return node instanceof Expr.Fn fn
        ? copies(Splitting.ofMatch(fn.rules()), fn.rules(), ofChild, 0)
        : 1 + node.children().stream().mapToLong(ofChild).sum();
  }
}
