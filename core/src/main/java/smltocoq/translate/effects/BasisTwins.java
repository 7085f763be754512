package smltocoq.translate.effects;

import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Raising;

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
    int arity = entry.raising() == Raising.RAISES_EARLY ? 1 : TwinTypes.arity(global.type());
    Ty generic = Library.isOverloaded(global.name()) ? member.type() : global.type();

    return new Twin(
        Global.library(entry.twinName(), types.function(generic, arity, true), Global.Kind.VALUE),
        arity);
  }
}
