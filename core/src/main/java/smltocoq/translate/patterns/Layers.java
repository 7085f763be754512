package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/** Removes {@code as} from the patterns in which Coq has no syntax for it. */
public final class Layers {
  private final List<Pat.As> removed = new ArrayList<>();
  private final Expr body;
  private final boolean everywhere;

  private Layers(Expr body, boolean everywhere) {
    this.body = body;
    this.everywhere = everywhere;
  }

  /** The clause with each layered variable rebuilt from its parts by a {@code let}. */
  public static Rule remove(Rule clause) {
    return remove(clause, true);
  }

  /** Coq's {@code ::} takes no pair, so the pair in {@code op :: p} has to be rebuilt. */
  static Expr removeFromCells(Expr node) {
    if (node instanceof Expr.Case match) {
      return new Expr.Case(match.scrutinee(), removeFromCells(match.rules()), match.origin());
    }
    return node instanceof Expr.Fn fn
        ? new Expr.Fn(removeFromCells(fn.rules()), fn.annotated(), fn.origin())
        : node;
  }

  /** The pattern with no layer or wildcard; each layer's value goes into {@code values}. */
  public static Pat spelledOut(Pat pattern, Map<Local, Expr> values) {
    if (pattern instanceof Pat.As layered) {
      Pat inner = spelledOut(layered.pattern(), values);
      values.put(layered.local(), Exprs.matchedBy(inner));
      return inner;
    }
    return pattern instanceof Pat.Wild
        ? new Pat.Var(Hints.variable(pattern.type()))
        : pattern.map(part -> spelledOut(part, values));
  }

  private static List<Rule> removeFromCells(List<Rule> rules) {
    return rules.stream().map(rule -> remove(rule, false)).toList();
  }

  private static Rule remove(Rule rule, boolean everywhere) {
    Layers layers = new Layers(rule.body(), everywhere);
    List<Pat> patterns = rule.patterns().stream().map(p -> layers.strip(p, false, false)).toList();
    Expr result = rule.body();
    for (Pat.As layered : layers.removed) {
      result = Exprs.let(new Pat.Var(layered.local()), Exprs.matchedBy(layered.pattern()), result);
    }
    return new Rule(patterns, result, rule.origin());
  }

  private Pat strip(Pat pattern, boolean inCell, boolean nameWildcards) {
    if (pattern instanceof Pat.As layered && (everywhere || inCell)) {
      boolean used = Exprs.mentions(body, layered.local());
      Pat inner = strip(layered.pattern(), inCell, nameWildcards || used);
      if (used) {
        removed.add(new Pat.As(layered.local(), inner));
      }
      return inner;
    }
    if (pattern instanceof Pat.Wild && nameWildcards) {
      return new Pat.Var(Hints.variable(pattern.type()));
    }
    boolean isCell = pattern instanceof Pat.Con con && con.constructor().same(Builtins.CONS);
    return pattern.map(part -> strip(part, isCell, nameWildcards));
  }
}
