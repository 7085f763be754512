package smltocoq.translate.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A law, for all values of its variables.
 *
 * @param owner stands for it where a pass asks which definition an expression is in
 * @param sides those of an equation; otherwise the one condition that it ensures
 */
public record Law(Fun owner, List<Local> variables, Expr requires, List<Expr> sides) {
  /** Its condition, and then its sides. */
  public List<Expr> parts() {
    return Stream.concat(Stream.of(requires), sides.stream()).toList();
  }

  public Law map(UnaryOperator<Expr> change) {
    return new Law(owner, variables, change.apply(requires), sides.stream().map(change).toList());
  }
}
