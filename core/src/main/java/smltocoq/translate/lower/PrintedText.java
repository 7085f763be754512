package smltocoq.translate.lower;

import java.util.List;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.MissingMembers;
import smltocoq.translate.library.Trait;
import smltocoq.typed.Exp;

/**
 * {@code exnMessage} and Poly/ML's {@code makestring} inside the text given to {@code print}. They
 * have no counterpart in Coq, but no value can depend on that text.
 */
final class PrintedText {
  private static final Global UNSHOWN =
      Global.library(
          "unshown",
          new Ty.Arrow(new Ty.Var(new TyVar(false)), Builtins.STRING),
          Global.Kind.VALUE);

  private PrintedText() {}

  static boolean isPrint(Exp function) {
    return Library.is(References.basisName(function), Trait.PRINTS);
  }

  /** Lowers the argument of {@code print}. */
  static Expr text(LoweringState body, Exp text) {
    if (text instanceof Exp.Apply call && hasUnshown(call)) {
      Expr value = ExpressionLowering.of(body, call.argument());
      return Exprs.apply(
          Exprs.ref(UNSHOWN, new Ty.Arrow(value.type(), Builtins.STRING)), List.of(value));
    }
    if (text instanceof Exp.Infix joined && hasUnshown(joined)) {
      Expr pair = Exprs.tuple(List.of(text(body, joined.left()), text(body, joined.right())));
      return new Expr.App(
          ExpressionLowering.of(body, joined.operator()), pair, true, Origin.at(text.span()));
    }
    return ExpressionLowering.of(body, text);
  }

  /** Whether the text is such a call, or is joined from one. */
  private static boolean hasUnshown(Exp text) {
    return text instanceof Exp.Infix joined
        ? References.basisName(joined.operator()).equals("^")
            && (hasUnshown(joined.right()) || hasUnshown(joined.left()))
        : text instanceof Exp.Apply call
            && MissingMembers.writesText(References.basisName(call.function()));
  }
}
