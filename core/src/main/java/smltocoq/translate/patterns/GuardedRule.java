package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * A rule whose strings, chars and large ints have become variables and a test. Coq would split on
 * each bit of them.
 *
 * @param pattern the rule's patterns as one tuple
 */
record GuardedRule(Pat.Product pattern, @Nullable Expr guard, Rule source) {
  private static final int NATIVE_INT_BITS = 4;

  /** Whether some literal in the rules is better tested than matched. */
  static boolean needed(List<Rule> rules) {
    return containsLiteral(rules, constant -> !isSmallInt(constant));
  }

  static List<GuardedRule> of(List<Rule> rules) {
    return of(
        rules, containsLiteral(rules, c -> c.type().is(Builtins.INT.def()) && !isSmallInt(c)));
  }

  /** With {@code testInts}, the small ints are tested too. */
  static List<GuardedRule> of(List<Rule> rules, boolean testInts) {
    List<GuardedRule> guarded = new ArrayList<>();
    for (Rule rule : rules) {
      List<Expr> tests = new ArrayList<>();
      List<Pat> columns =
          rule.patterns().stream().map(p -> strip(p, null, testInts, tests)).toList();
      Expr guard =
          tests.stream()
              .reduce((a, b) -> new Expr.Logic(true, a, b, false, Origin.NONE))
              .orElse(null);
      Ty type = new Ty.Tuple(columns.stream().map(Pat::type).toList());
      guarded.add(new GuardedRule(new Pat.Product(columns, type), guard, rule));
    }
    return guarded;
  }

  /** The rule's body if the guard holds, else {@code otherwise}. */
  Expr bodyOr(Expr otherwise) {
    return guard == null
        ? source.body()
        : new Expr.If(guard, source.body(), otherwise, source.origin());
  }

  private static boolean containsLiteral(List<Rule> rules, Predicate<Constant> test) {
    return rules.stream()
        .flatMap(rule -> rule.patterns().stream())
        .anyMatch(
            p -> p.contains(part -> part instanceof Pat.Lit lit && test.test(lit.constant())));
  }

  private static boolean isSmallInt(Constant constant) {
    return constant instanceof Constant.Whole whole
        && whole.type().is(Builtins.INT.def())
        && whole.value().bitLength() <= NATIVE_INT_BITS;
  }

  private static Pat strip(
      Pat pattern, @Nullable String label, boolean testInts, List<Expr> tests) {
    if (pattern instanceof Pat.Lit lit && (testInts || !isSmallInt(lit.constant()))) {
      Local value = Local.fresh(label == null ? Hints.of(lit.type()) : label, lit.type());
      Expr constant = new Expr.Lit(lit.constant(), Origin.NONE);
      tests.add(Exprs.infix(Builtins.EQUAL, Exprs.variable(value), constant, Builtins.BOOL));
      return new Pat.Var(value);
    }
    List<Pat> parts = new ArrayList<>();
    for (Pat part : pattern.parts()) {
      String field =
          pattern instanceof Pat.Product && pattern.type().head() instanceof Ty.Fields fields
              ? fields.labels().get(parts.size())
              : null;
      parts.add(strip(part, field, testInts, tests));
    }
    return pattern.withParts(parts);
  }
}
