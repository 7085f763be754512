package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;

/**
 * The cells that a statement must take to be in its store. In just any store, a new cell could get
 * the address of an input or of a top-level one.
 */
final class ExistingCells {
  private ExistingCells() {}

  /** Those among the variables and the top-level values, of the kinds that the code makes. */
  static List<Expr> of(Output out, List<Local> variables, List<Expr> parts) {
    List<Expr.Ref> uses = new ArrayList<>();
    for (Expr code : new Reach(out, parts).code()) {
      code.forEach(
          e -> {
            if (e instanceof Expr.Ref use) {
              uses.add(use);
            }
          });
    }
    boolean refs = uses.stream().anyMatch(use -> use.global().same(Builtins.NEW_REF));
    boolean arrays = uses.stream().anyMatch(ExistingCells::makesArray);
    Set<Global> globals = new LinkedHashSet<>();
    uses.stream()
        .map(Expr.Ref::global)
        .filter(global -> global.type().is(Builtins.REF) || StoreWorld.contains(out, global))
        .filter(global -> Names.reachable(out, StoreWorld.named(out, global)))
        .forEach(globals::add);
    return Stream.<Expr>concat(
            variables.stream().map(Exprs::variable),
            globals.stream().map(global -> Exprs.ref(global, global.type())))
        .filter(
            cell ->
                cell.type().is(Builtins.REF) ? refs : (arrays && cell.type().is(Builtins.ARRAY)))
        .toList();
  }

  private static boolean makesArray(Expr.Ref use) {
    return use.global().home() == Global.Home.BASIS
        && use.global().type() instanceof Ty.Arrow arrow
        && StoreWorld.holdsArray(arrow.result());
  }
}
