package smltocoq.translate.define;

import java.util.List;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.Cells;

/** Refuses the state that no pass has removed. */
final class StateLeft {
  private StateLeft() {}

  static void refuse(List<? extends Definition> definitions) {
    for (Definition definition : definitions) {
      definition.forEach(StateLeft::check);
      if (holdsRef(definition.global().type())) {
        throw refusal(null, "ref");
      }
    }
  }

  private static void check(Expr e) {
    if (e instanceof Expr.Ref ref
        && (Cells.access(ref) == Access.WRITES
            || (Cells.access(ref) != Access.NONE && holdsRef(ref.type()))
            || ((ref.global().isBasis("=") || ref.global().isBasis("<>"))
                && TypeContents.any(ref.type(), Cells::isCell)))) {
      throw refusal(ref.origin().span(), ref.global().name());
    }
  }

  private static boolean holdsRef(Ty type) {
    return TypeContents.any(type, part -> part.is(Builtins.REF));
  }

  private static Refusal refusal(
      smltocoq.source.@org.jspecify.annotations.Nullable Span span, String name) {
    return new Refusal(
        span, new Cause.MissingFromLibrary(name, Cause.MissingFromLibrary.Gap.EVIDENT));
  }
}
