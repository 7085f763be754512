package smltocoq.translate.ir;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A closed top-level function or value. */
public sealed interface Definition permits Fun, Val {
  Global global();

  Origin origin();

  /** Its expressions: the clauses' bodies, or the one value. A contract is not among them. */
  List<Expr> bodies();

  /** A copy through {@code rewriter}. */
  Definition rewrite(Rewriter rewriter);

  /** This definition with each body replaced. */
  Definition mapBodies(UnaryOperator<Expr> change);

  /** Every expression in the bodies, parents first. */
  default void forEach(Consumer<Expr> action) {
    bodies().forEach(body -> body.forEach(action));
  }

  /** The globals that the bodies mention, in order of first mention. */
  default Set<Global> mentioned() {
    Set<Global> found = new LinkedHashSet<>();
    forEach(
        e -> {
          if (e instanceof Expr.Ref ref) {
            found.add(ref.global());
          }
        });
    return found;
  }
}
