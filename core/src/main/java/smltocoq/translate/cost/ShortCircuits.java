package smltocoq.translate.cost;

import java.util.List;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.state.Output;

/**
 * Chooses {@code &&&} where the right operand may loop. That stays an {@code if} in proofs too, so
 * no tactic computes the operand before its turn. {@link LazyForm} sees to all the others.
 */
record ShortCircuits(Output out, SlowCalls slowCalls) {
  List<Definition> choose(List<Definition> part) {
    return part.stream().map(d -> d.mapBodies(this::rewrite)).toList();
  }

  private Expr rewrite(Expr expression) {
    return expression.contains(e -> e instanceof Expr.Logic) ? mark(expression) : expression;
  }

  private Expr mark(Expr expression) {
    Expr inner = expression.map(this::mark);
    if (!(inner instanceof Expr.Logic logic) || !slowCalls.isWild(logic.right())) {
      return inner;
    }
    out.note(
        "short circuit",
        logic.origin().span(),
        logic.conjunction()
            ? "Coq computes both sides of `&&`, and the right one may take long here. `&&&` stops early, as `andalso` does."
            : "Coq computes both sides of `||`, and the right one may take long here. `|||` stops early, as `orelse` does.");
    return new Expr.Logic(logic.conjunction(), logic.left(), logic.right(), true, logic.origin());
  }
}
