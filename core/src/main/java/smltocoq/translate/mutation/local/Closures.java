package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;

/** Turns values that hold cells into expressions, for code that knows nothing of cells. */
final class Closures {
  private final Run run;

  Closures(Run run) {
    this.run = run;
  }

  /** A {@code fn} as the clauses of a function, with all the curried parameters that it shows. */
  static List<Rule> clauses(Expr.Fn function) {
    Rule first = function.rules().get(0);
    if (!first.pattern().irrefutable() || !(first.body().bare() instanceof Expr.Fn inner)) {
      return function.rules();
    }
    return clauses(inner).stream()
        .map(
            clause ->
                new Rule(
                    Stream.concat(first.patterns().stream(), clause.patterns().stream()).toList(),
                    clause.body(),
                    clause.origin()))
        .toList();
  }

  /** Whether a function of this type takes one that is there only for what it does. */
  static boolean takesProcedure(Ty type) {
    return type.head() instanceof Ty.Arrow arrow
        && (isProcedure(arrow.parameter()) || takesProcedure(arrow.result()));
  }

  private static boolean isProcedure(Ty type) {
    Ty head = type.head();
    return head instanceof Ty.Arrow arrow
        ? Results.isUnit(arrow.result()) || isProcedure(arrow.result())
        : head instanceof Ty.Tuple && head.parts().stream().anyMatch(Closures::isProcedure);
  }

  /** Whether a value of the type may hold a function or an array. */
  static boolean mayKeep(Ty type) {
    return TypeContents.any(
        type,
        part ->
            part instanceof Ty.Arrow
                || Cells.isCell(part)
                || part.is(Builtins.EXN.def())
                || (part instanceof Ty.App app
                    && !app.def().isBasis()
                    && app.def().shape() instanceof TypeDef.Opaque));
  }

  /** The value as it is now, for code that may keep it. Its cells must not change again. */
  Expr kept(Value value, Block block) {
    Expr expression = lent(value, block);
    block.freeze(value.cells());
    return expression;
  }

  /** The value as it is now, for code that is done with it before the next write. */
  Expr lent(Value value, Block block) {
    if (value instanceof Value.Plain plain) {
      return plain.expression();
    } else if (value instanceof Value.Held held) {
      if (held.cell().kind == Cell.Kind.REF) {
        throw new Unclear(value.cells(), "is used as a value");
      }
      return block.contents().of(held.cell());
    } else if (value instanceof Value.Row row) {
      return Members.element(block.contents().of(row.table()), row.index());
    } else if (value instanceof Value.Tuple tuple) {
      List<String> labels = tuple.type().head() instanceof Ty.Fields f ? f.labels() : List.of();
      List<Expr> parts = tuple.parts().stream().map(part -> lent(part, block)).toList();
      return new Expr.Product(labels, parts, tuple.type(), Origin.NONE);
    }
    return function((Value.Closure) value, block);
  }

  private Expr function(Value.Closure closure, Block block) {
    if (closure.code() instanceof Expr.Ref
        && closure.arguments().stream().allMatch(Value.Plain.class::isInstance)) {
      return Exprs.apply(
          closure.code(), closure.arguments().stream().map(a -> lent(a, block)).toList());
    }
    Ty.Arrow type = (Ty.Arrow) closure.type().head();
    if (closure.name() == null && closure.code() instanceof Expr.Fn function) {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : function.rules()) {
        Matching matching = new Matching(run, closure.scope(), block.contents());
        Pat pattern = matching.copy(rule.pattern());
        Code body = run.threading.code(rule.body(), matching.scope(), inside(block));
        rules.add(new Rule(List.of(pattern), reading(body, type.result()), rule.origin()));
      }
      return new Expr.Fn(List.copyOf(rules), function.annotated(), function.origin());
    }
    Local parameter = Hints.variable(type.parameter());
    Block inner = inside(block);
    Value result =
        run.calls.apply(closure, List.of(new Value.Plain(Exprs.variable(parameter))), null, inner);
    Expr body = reading(inner.returning(kept(result, inner)), type.result());
    return body instanceof Expr.App call
            && call.argument().equals(Exprs.variable(parameter))
            && run.copies.isPartialCall(call.function())
        ? call.function()
        : Exprs.lambda(new Pat.Var(parameter), body);
  }

  private static Block inside(Block block) {
    return new Block(block.contents(), Set.of());
  }

  private Expr reading(Code body, Ty type) {
    if (!body.written().isEmpty()) {
      throw new Unclear(body.written(), "is written by a function that is kept or passed on");
    }
    return run.assembly.plain(body, type, List.of());
  }
}
