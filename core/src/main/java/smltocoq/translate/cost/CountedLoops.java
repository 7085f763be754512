package smltocoq.translate.cost;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Finds a loop over cells that Coq can run although the function's arguments are unknown, as one
 * from 0 to 99. Equations runs it, with no sharing, if the body starts by matching on its result.
 */
final class CountedLoops {
  /** How many functions may lie between the body and the loop. */
  private static final int DEEPEST = 4;

  /** The loops, and the functions that call one. Each has a single clause. */
  private static final Table<Global, Code> CODE = new Table<>();

  private record Code(Rule clause, boolean isLoop) {}

  private final Output out;
  private final Set<Local> known = new HashSet<>();
  private final int depth;

  private CountedLoops(Output out, int depth) {
    this.out = out;
    this.depth = depth;
  }

  static void record(Output out, List<Definition> part) {
    for (Definition definition : part) {
      if (definition instanceof Fun fun && fun.clauses().size() == 1) {
        Rule clause = fun.clauses().get(0);
        boolean isLoop =
            Pat.tuple(clause.patterns()).variables().stream().anyMatch(Local::isRebound)
                && Components.isRecursive(part);
        if (isLoop
            || clause
                .body()
                .contains(e -> e instanceof Expr.Ref ref && CODE.has(out, ref.global()))) {
          CODE.put(out, fun.global(), new Code(clause, isLoop));
        }
      }
    }
  }

  /** Whether Equations would run such a loop for the function's induction principle. */
  static boolean start(Output out, Fun fun) {
    Rule clause = fun.clauses().get(0);
    if (!CODE.has(out, fun.global())
        || !clause.patterns().stream().allMatch(CountedLoops::isName)) {
      return false;
    }
    CountedLoops loops = new CountedLoops(out, 0);
    Expr body = clause.body().bare();
    boolean runs = false;
    while (body instanceof Expr.Let let) {
      runs |= loops.runs(let.value());
      if (runs && !isName(let.pattern())) {
        return true;
      }
      loops.bind(let.pattern(), let.value(), loops.known);
      body = let.body().bare();
    }
    boolean matches =
        body instanceof Expr.If || body instanceof Expr.Case || body instanceof Expr.Logic;
    return matches && (runs || loops.runs(body.children().get(0)));
  }

  /** Whether the function is a loop over cells, or calls one. */
  static boolean isReached(Output out, Global function) {
    return CODE.has(out, function);
  }

  private static boolean isName(Pat pattern) {
    return pattern instanceof Pat.Var || pattern instanceof Pat.Wild;
  }

  private boolean runs(Expr e) {
    if (e instanceof Expr.Let let) {
      bind(let.pattern(), let.value(), known);
    }
    return (e instanceof Expr.App && depth < DEEPEST && runs(Call.of(e)))
        || e.children().stream().anyMatch(this::runs);
  }

  private boolean runs(Call call) {
    Global callee = call.callee();
    Code code = callee == null ? null : CODE.get(out, callee);
    if (code == null || call.arguments().size() != code.clause.patterns().size()) {
      return false;
    }
    CountedLoops inside = new CountedLoops(out, depth + 1);
    for (int i = 0; i < call.arguments().size(); i++) {
      bind(code.clause.patterns().get(i), call.arguments().get(i), inside.known);
    }
    return code.isLoop ? inside.decides(code.clause.body()) : inside.runs(code.clause.body());
  }

  /** Whether the first test of a loop can be computed. */
  private boolean decides(Expr body) {
    if (body.bare() instanceof Expr.Let let) {
      bind(let.pattern(), let.value(), known);
      return decides(let.body());
    }
    if (!(body.bare() instanceof Expr.If test)) {
      return false;
    }
    // The test of `while true` decides nothing.
    return test.condition().contains(Expr.Var.class::isInstance)
        ? isKnown(test.condition())
        : decides(test.yes());
  }

  private void bind(Pat pattern, Expr value, Set<Local> into) {
    if (pattern instanceof Pat.Product && value.bare() instanceof Expr.Product product) {
      for (int i = 0; i < pattern.parts().size(); i++) {
        bind(pattern.parts().get(i), product.children().get(i), into);
      }
    } else if (isKnown(value)) {
      into.addAll(pattern.variables());
    }
  }

  /** Of a list or an array only the length counts, which an array's maker is given first. */
  private boolean isKnown(Expr e) {
    if (e instanceof Expr.ListOf) {
      return true;
    } else if (Cells.isArray(e.type())
        && e instanceof Expr.App call
        && call.argument() instanceof Expr.Product operands
        && !operands.children().isEmpty()) {
      return isKnown(operands.children().get(0));
    }
    return e instanceof Expr.Var variable
        ? known.contains(variable.local())
        : e.children().stream().allMatch(this::isKnown);
  }
}
