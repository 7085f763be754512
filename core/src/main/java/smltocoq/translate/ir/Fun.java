package smltocoq.translate.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A closed top-level function. Its clauses are exhaustive and none is redundant: a partial function
 * ends in a clause of wildcards that {@linkplain Rule#isMatchFailure fails}.
 */
public record Fun(Global global, List<Rule> clauses, @Nullable Contract contract, Origin origin)
    implements Definition {
  /** The number of curried parameters. */
  public int arity() {
    return clauses.get(0).patterns().size();
  }

  public List<Ty> parameterTypes() {
    List<Ty> types = new ArrayList<>();
    Ty rest = global.type();
    for (int i = 0; i < arity(); i++) {
      Ty.Arrow arrow = (Ty.Arrow) rest.head();
      types.add(arrow.parameter());
      rest = arrow.result();
    }
    return types;
  }

  public Ty resultType() {
    Ty rest = global.type();
    for (int i = 0; i < arity(); i++) {
      rest = ((Ty.Arrow) rest.head()).result();
    }
    return rest;
  }

  public Fun withClauses(List<Rule> newClauses) {
    return new Fun(global, newClauses, contract, origin);
  }

  @Override
  public List<Expr> bodies() {
    Expr[] bodies = new Expr[clauses.size()];
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] = clauses.get(i).body();
    }
    return List.of(bodies);
  }

  @Override
  public Fun rewrite(Rewriter rewriter) {
    return rewriter.fun(this);
  }

  @Override
  public Fun mapBodies(UnaryOperator<Expr> change) {
    return withClauses(clauses.stream().map(c -> c.withBody(change.apply(c.body()))).toList());
  }
}
