package smltocoq.translate.effects;

import java.util.stream.Stream;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Cells;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Raising;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreTerms;

/** The twins that coq-lib has for Basis members, as their entries describe them. */
final class BasisTwins {
  private BasisTwins() {}

  static boolean raises(Expr.Ref member) {
    return Library.value(member.global().name(), member.type()).raising().raises();
  }

  /** Whether this is a division by a constant other than zero, which cannot raise. */
  static boolean dividesByConstant(Expr.App app) {
    BasisEntry entry = Library.member(app.function());
    return entry != null
        && entry.raising() == Raising.RAISES_ON_ZERO
        && app.argument() instanceof Expr.Product pair
        && pair.children().size() == 2
        && pair.children().get(1) instanceof Expr.Lit divisor
        && divisor.constant() instanceof Constant.Whole whole
        && whole.value().signum() != 0;
  }

  /**
   * The twin of a member that raises, or that takes a function.
   *
   * @throws Refusal if coq-lib has none
   */
  static Twin of(Expr.Ref member, TwinTypes types) {
    Global global = member.global();
    BasisEntry entry = Library.member(member);
    if (entry == null || !entry.raising().hasTwin()) {
      throw new Refusal(member.origin().span(), new Cause.HandlesBasisWithoutTwin(global.name()));
    }
    int arity = arity(member);
    Ty generic = Library.isOverloaded(global.name()) ? member.type() : global.type();

    return new Twin(
        Global.library(entry.twinName(), types.function(generic, arity, true), Global.Kind.VALUE),
        arity);
  }

  /** How many arguments the member takes before it may raise an exception. */
  static int arity(Expr.Ref member) {
    BasisEntry entry = Library.member(member);
    return entry != null && entry.raising() == Raising.RAISES_EARLY
        ? 1
        : TwinTypes.arity(member.global().type());
  }

  /**
   * The form for the store of a member that touches cells or takes a function.
   *
   * @throws Refusal if coq-lib has none
   */
  static Twin stored(Output out, Expr.Ref member, TwinTypes types) {
    Ty generic = member.global().type();
    Cells.StoreForm form = storeForm(member);
    int arity = arity(member);
    Global global =
        Global.library(
            StoreTerms.shortName(form.coqName()),
            types.function(generic, arity, form.stateful()),
            Global.Kind.VALUE);
    Access access = Cells.access(member);
    if (access != Access.NONE && access != Access.SHAPE) {
      StoreTerms.keepsInCells(out, global, inCells(generic).toList(), access == Access.WRITES);
    }
    return new Twin(global, arity);
  }

  /** Whether the member's form for the store gives a {@code stateful}. */
  static boolean isStateful(Expr.Ref member) {
    return storeForm(member).stateful();
  }

  private static Cells.StoreForm storeForm(Expr.Ref member) {
    Cells.StoreForm form = Cells.storeForm(member);
    if (form == null) {
      throw new Refusal(
          member.origin().span(), new Cause.HandlesBasisWithoutTwin(member.global().name()));
    }
    return form;
  }

  private static Stream<TyVar> inCells(Ty type) {
    return Cells.isCell(type)
        ? type.variables().stream()
        : type.head().parts().stream().flatMap(BasisTwins::inCells);
  }
}
