package smltocoq.translate.terms;

import java.math.BigInteger;
import java.util.List;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Takes apart the cells that a long loop gives. To check {@code let '(x, y) := e}, Coq runs {@code
 * e} as far as it can, and slowly. It does not for {@code let (x, y) := e}, which takes only a
 * pair.
 */
public final class LongLoops {
  private static final BigInteger MANY_ROUNDS = BigInteger.valueOf(1000);

  private static final Table<Global, Boolean> LONG = new Table<>();

  private LongLoops() {}

  /** Whether the node may tell Coq of many rounds: a large int, or a value declared earlier. */
  public static boolean mayBeBound(Expr e) {
    return e instanceof Expr.Lit lit
        ? lit.constant() instanceof Constant.Whole whole
            && whole.value().abs().compareTo(MANY_ROUNDS) >= 0
        : e instanceof Expr.Ref ref
            && ref.global().home() == Global.Home.PROGRAM
            && ref.global().kind() == Global.Kind.VALUE
            && !(ref.type().head() instanceof Ty.Arrow);
  }

  /** Records a function over cells whose declaration has such a node. */
  public static void add(Output out, Global function) {
    LONG.put(out, function, true);
  }

  static boolean isResultOfOne(Output out, Expr.Let let) {
    Global callee = Call.of(let.value().bare()).callee();
    return callee != null
        && LONG.has(out, callee)
        && !let.bind()
        && let.pattern() instanceof Pat.Product
        && let.pattern().type().head() instanceof Ty.Tuple
        && let.pattern().parts().size() > 1;
  }

  /** The {@code let} on a pair: the last of the parts, and all before it. */
  static Term onPair(TermScope scope, Expr.Let let) {
    List<Pat> parts = let.pattern().parts();
    Pat[] halves = {Pat.tuple(parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1)};
    Expr body = let.body();
    for (int i = 0; i < halves.length; i++) {
      if (halves[i].variables().isEmpty()) {
        halves[i] = new Pat.Wild(halves[i].type());
      } else if (!(halves[i] instanceof Pat.Var)) {
        Local whole = Local.fresh("p", halves[i].type());
        body = Exprs.let(halves[i], Exprs.variable(whole), body);
        halves[i] = new Pat.Var(whole);
      }
    }
    Pat pair = Pat.tuple(List.of(halves));
    TermScope inner = scope.bind(pair.variables());
    Binder names = new Binder(Binder.Kind.EXPLICIT, List.of(inner.pattern(pair)), null);
    return new Term.LetPattern("let", names, scope.term(let.value()), inner.term(body));
  }
}
