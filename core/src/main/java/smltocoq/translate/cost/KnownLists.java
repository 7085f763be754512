package smltocoq.translate.cost;

import java.util.List;
import java.util.function.Predicate;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/**
 * Keeps Equations from running a filter or a fold over a list that the program spells out. It calls
 * {@code simpl} on each body, and each element whose test is unknown doubles the term.
 */
final class KnownLists {
  /** A list this short costs little even when every element doubles the term. */
  private static final int SHORT = 5;

  private KnownLists() {}

  /** Runs {@code define}, with the traversals opaque if the group needs that. */
  static void shield(Output out, List<Fun> group, Runnable define) {
    boolean needed =
        mentions(group, e -> Library.is(e, Trait.UNROLLS))
            && (mentions(group, KnownLists::isTable)
                || (mentions(group, KnownLists::isLongText)
                    && mentions(group, e -> Library.is(e, Trait.EXPLODES))));
    if (needed) {
      set(out, "Opaque");
    }
    define.run();
    if (needed) {
      set(out, "Transparent");
    }
  }

  private static void set(Output out, String opacity) {
    List<Term> names =
        Library.namesWith(Trait.SHIELDED).stream().map(name -> Names.library(out, name)).toList();
    out.emit(new Sentence.Command(opacity, names).derived());
  }

  private static boolean mentions(List<Fun> group, Predicate<Expr> test) {
    return group.stream()
        .flatMap(fun -> fun.clauses().stream())
        .anyMatch(clause -> clause.body().contains(test));
  }

  /** A long list in brackets, or a {@code val} that may hold one. */
  private static boolean isTable(Expr e) {
    return (e instanceof Expr.ListOf list && list.children().size() > SHORT)
        || (e instanceof Expr.Ref ref
            && ref.global().home() == Global.Home.PROGRAM
            && ref.global().kind() == Global.Kind.VALUE
            && !(ref.type().head() instanceof Ty.Arrow)
            && !ref.type().is(Builtins.INT.def()));
  }

  private static boolean isLongText(Expr e) {
    return e instanceof Expr.Lit lit
        && lit.constant() instanceof Constant.Text text
        && text.bytes().length() > SHORT;
  }
}
