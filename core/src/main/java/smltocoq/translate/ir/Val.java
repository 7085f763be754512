package smltocoq.translate.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/** A closed top-level value. */
public record Val(Global global, Expr body, Origin origin) implements Definition {
  @Override
  public List<Expr> bodies() {
    return List.of(body);
  }

  @Override
  public Val rewrite(Rewriter rewriter) {
    return rewriter.val(this);
  }

  @Override
  public Val mapBodies(UnaryOperator<Expr> change) {
    return new Val(global, change.apply(body), origin);
  }
}
