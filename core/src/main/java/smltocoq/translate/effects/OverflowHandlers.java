package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Refuses a handler that may catch the overflow of SML/NJ's 63-bit {@code int}. Coq computes in
 * {@code Z}, so it would go past the handler, and to another value than SML's.
 */
final class OverflowHandlers {
  /**
   * The functions that lead to such a handler around a function that is passed in, and whether it
   * names {@code Overflow}.
   */
  private static final Table<Global, Boolean> AROUND_ARGUMENTS = new Table<>();

  private OverflowHandlers() {}

  /** Checks a part whose definitions {@link TwinSources} already has. */
  static void check(Output out, List<Definition> part) {
    List<Expr> bodies = part.stream().flatMap(each -> each.bodies().stream()).toList();
    List<Boolean> open = new ArrayList<>();
    for (Expr body : bodies) {
      body.forEach(
          e -> {
            if (e instanceof Expr.Ref ref) {
              Optional.ofNullable(AROUND_ARGUMENTS.get(out, ref.global())).ifPresent(open::add);
            } else if (e instanceof Expr.Handle handle) {
              catcher(handle).ifPresent(rule -> checkHandler(out, handle, rule, open));
            }
          });
    }
    if (!open.isEmpty()) {
      boolean named = open.contains(true);
      List<Expr> passed = new ArrayList<>();
      new Reach(out, bodies).code().forEach(body -> collectFunctionValues(body, passed));
      refuseArithmetic(out, passed, named, null);
      part.stream()
          .map(Definition::global)
          .filter(global -> TwinTypes.holdsFunction(global.type()))
          .forEach(global -> AROUND_ARGUMENTS.put(out, global, named));
    }
  }

  private static void checkHandler(Output out, Expr.Handle handle, Rule rule, List<Boolean> open) {
    boolean named = !rule.pattern().irrefutable();
    refuseArithmetic(out, List.of(handle.body()), named, rule.origin().span());
    if (!HandledRegions.freeFunctions(handle.body()).isEmpty()) {
      open.add(named);
    }
  }

  /** The rule that an {@code Overflow} comes to, unless it only passes the exception on. */
  static Optional<Rule> catcher(Expr.Handle handle) {
    return handle.rules().stream()
        .filter(rule -> Attempts.subject(handle) == null)
        .filter(rule -> rule.pattern().irrefutable() || namesOverflow(rule.pattern()))
        .findFirst()
        .filter(rule -> !raisesAgain(rule.body(), rule.pattern()));
  }

  private static boolean namesOverflow(Pat pattern) {
    return pattern instanceof Pat.As layered
        ? namesOverflow(layered.pattern())
        : pattern instanceof Pat.Con con && con.constructor().isBasis("Overflow");
  }

  private static boolean raisesAgain(Expr body, Pat pattern) {
    if (body.bare() instanceof Expr.Let let) {
      return !let.value().contains(Expr.Raise.class::isInstance)
          && raisesAgain(let.body(), pattern);
    }
    return body.bare() instanceof Expr.Raise raise
        && raise.exception() instanceof Expr.Var caught
        && pattern.variables().contains(caught.local());
  }

  /**
   * Finds whatever may end up in a variable and be called: all functions that are not just called.
   */
  private static void collectFunctionValues(Expr e, List<Expr> found) {
    if (e instanceof Expr.Fn
        || ((e instanceof Expr.Ref || e instanceof Expr.App)
            && TwinTypes.holdsFunction(e.type()))) {
      found.add(e);
    } else if (e instanceof Expr.App) {
      Call call = Call.of(e);
      call.arguments().forEach(argument -> collectFunctionValues(argument, found));
      if (!(call.head() instanceof Expr.Ref)) {
        collectFunctionValues(call.head(), found);
      }
    } else {
      e.children().forEach(child -> collectFunctionValues(child, found));
    }
  }

  private static void refuseArithmetic(
      Output out, List<Expr> roots, boolean named, @Nullable Span place) {
    for (Expr body : new Reach(out, roots).code()) {
      Expr.Ref operation = overflowing(body);
      if (operation != null) {
        throw new Refusal(place, new Cause.HandlesOverflow(operation.global().name(), named));
      }
    }
  }

  private static Expr.@Nullable Ref overflowing(Expr e) {
    if (e instanceof Expr.Ref ref) {
      return ref.global().mayOverflow() ? ref : null;
    }
    boolean safe = e instanceof Expr.App app && dividesByPositive(app);
    for (Expr child : safe ? e.children().subList(1, 2) : e.children()) {
      Expr.Ref found = overflowing(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean dividesByPositive(Expr.App app) {
    return BasisTwins.dividesByConstant(app)
        && app.argument().children().get(1) instanceof Expr.Lit divisor
        && divisor.constant() instanceof Constant.Whole whole
        && whole.value().signum() > 0;
  }
}
