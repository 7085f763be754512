package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Moves parts of a rule's patterns into its guard. What is left names the parts of the value, which
 * is all that a recursion needs of the patterns.
 */
final class ShapeTests {
  /** A pattern that fails in fewer ways, such as {@code 0} or {@code [_]}, stays a pattern. */
  private static final int FAILURES = 3;

  private static final Expr YES = Exprs.ref(Builtins.TRUE, Builtins.BOOL);
  private static final Expr NO = Exprs.ref(Builtins.FALSE, Builtins.BOOL);

  private final List<Expr> values = new ArrayList<>();
  private final List<Pat> shapes = new ArrayList<>();
  private final boolean movesContents;

  private ShapeTests(boolean movesContents) {
    this.movesContents = movesContents;
  }

  /** Moves the parts that bind no variable. */
  static List<GuardedRule> ofConstants(List<Rule> rules) {
    return of(rules, false);
  }

  /** Moves all but the constructors that a recursion descends through. */
  static List<GuardedRule> ofContents(List<Rule> rules) {
    return of(rules, true);
  }

  private static List<GuardedRule> of(List<Rule> rules, boolean movesContents) {
    return GuardedRule.of(rules).stream()
        .map(rule -> new ShapeTests(movesContents).moved(rule))
        .toList();
  }

  private boolean moves(Pat part) {
    return part.variables().isEmpty()
        || (movesContents && part instanceof Pat.Con && !part.contains(ShapeTests::namesSubterm));
  }

  private static boolean namesSubterm(Pat pattern) {
    return pattern instanceof Pat.Con con
        && con.variables().stream().anyMatch(variable -> holds(variable.type(), con));
  }

  private static boolean holds(Ty type, Pat.Con con) {
    return type.is(con.constructor().datatype())
        || type.head().parts().stream().anyMatch(part -> holds(part, con));
  }

  /** The body under a pattern that the value is known to match. */
  static Expr bound(Expr value, Pat pattern, Expr body) {
    if (pattern.variables().stream().noneMatch(variable -> Exprs.mentions(body, variable))) {
      return body;
    }
    return pattern.irrefutable()
        ? Exprs.let(pattern, value, body)
        : either(value, pattern, body, new Expr.Fail(Expr.Fail.Reason.MATCH, body.type()));
  }

  /** A match with one rule and a default, on only those components that the pattern looks at. */
  static Expr either(Expr value, Pat pattern, Expr matched, Expr failed) {
    if (value instanceof Expr.Product tuple
        && tuple.labels().isEmpty()
        && pattern instanceof Pat.Product
        && pattern.parts().stream().anyMatch(Pat.Wild.class::isInstance)
        && !pattern.irrefutable()) {
      List<Integer> columns =
          IntStream.range(0, pattern.parts().size())
              .filter(i -> !(pattern.parts().get(i) instanceof Pat.Wild))
              .boxed()
              .toList();
      return either(
          Exprs.tuple(columns.stream().map(tuple.children()::get).toList()),
          Pat.tuple(columns.stream().map(pattern.parts()::get).toList()),
          matched,
          failed);
    }
    return new Expr.Case(
        value,
        List.of(Rule.of(pattern, matched), Rule.of(new Pat.Wild(value.type()), failed)),
        Origin.NONE);
  }

  /** Whether the value matches the pattern, and then passes the guard. */
  static Expr test(Expr value, Pat pattern, @Nullable Expr guard) {
    Map<Local, Expr> renamed = new HashMap<>();
    Pat own = forGuard(pattern, guard, renamed);
    Expr passes = guard == null ? YES : Exprs.substitute(guard, renamed);
    return either(value, own, passes, NO);
  }

  /** The pattern with only the variables that the guard tests, each bound anew. */
  private static Pat forGuard(Pat pattern, @Nullable Expr guard, Map<Local, Expr> renamed) {
    Pat core = Heads.core(pattern);
    if (!(core instanceof Pat.Var variable)) {
      return core.map(part -> forGuard(part, guard, renamed));
    }
    if (guard == null || !Exprs.mentions(guard, variable.local())) {
      return new Pat.Wild(core.type());
    }
    Local copy = variable.local().retyped(core.type());
    renamed.put(variable.local(), Exprs.variable(copy));
    return new Pat.Var(copy);
  }

  private GuardedRule moved(GuardedRule rule) {
    List<Pat> columns = rule.pattern().parts().stream().map(this::strip).toList();
    boolean several = movesContents && shapes.size() > 1;
    if (shapes.isEmpty() || !(several || isWide(Pat.tuple(shapes)))) {
      return rule;
    }
    Expr value = Exprs.tuple(values);
    Pat shape = Pat.tuple(shapes);
    return new GuardedRule(
        new Pat.Product(columns, rule.pattern().type()),
        test(value, shape, rule.guard()),
        rule.source().withBody(bound(value, shape, rule.source().body())));
  }

  private Pat strip(Pat pattern) {
    if (pattern.irrefutable()) {
      return pattern;
    }
    if (!moves(pattern)) {
      return pattern.map(this::strip);
    }
    Local value = Hints.variable(pattern.type());
    values.add(Exprs.variable(value));
    shapes.add(pattern);
    return new Pat.Var(value);
  }

  private static boolean isWide(Pat shape) {
    List<Rule> rules = List.of(Rule.of(shape, YES), Rule.of(new Pat.Wild(shape.type()), NO));
    boolean single = shape.parts().stream().allMatch(Pat::irrefutable);
    return !single && Splitting.ofMatch(rules).casesOf(1) >= FAILURES;
  }
}
