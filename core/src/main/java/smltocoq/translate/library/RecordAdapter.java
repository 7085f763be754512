package smltocoq.translate.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;

/**
 * Joins a Basis function over a record to the program's {@code Record}, which coq-lib cannot know:
 * the function takes the conversion between the record and the tuple of its fields.
 */
final class RecordAdapter {
  private RecordAdapter() {}

  /** The member {@code entry} at {@code instance}, applied to its conversion. */
  static Expr applied(BasisEntry entry, Ty instance, Origin origin) {
    Ty.Fields type = Objects.requireNonNull(recordIn(instance));
    List<Pat> variables = new ArrayList<>();
    for (int i = 0; i < type.labels().size(); i++) {
      variables.add(new Pat.Var(Local.fresh(type.labels().get(i), type.parts().get(i))));
    }
    List<Expr> values = variables.stream().map(Exprs::matchedBy).toList();
    Expr conversion =
        entry.has(Trait.BUILDS_RECORD)
            ? Exprs.lambda(
                Pat.tuple(variables), new Expr.Product(type.labels(), values, type, Origin.NONE))
            : Exprs.lambda(new Pat.Product(variables, type), Exprs.tuple(values));
    Ty adapted = new Ty.Arrow(conversion.type(), instance);
    Global function = Global.library(entry.name(), adapted, Global.Kind.VALUE);
    return new Expr.App(new Expr.Ref(function, adapted, origin), conversion, false, origin);
  }

  /** The record of the member's own; a scanner's stream, which may be one too, comes before it. */
  private static Ty.@Nullable Fields recordIn(Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.Fields fields) {
      return fields;
    }
    boolean isScanner = head instanceof Ty.Arrow arrow && arrow.result().head() instanceof Ty.Arrow;
    if (isScanner) {
      return recordIn(head.parts().get(1).head().parts().get(1));
    }
    for (Ty part : head.parts()) {
      Ty.Fields found = recordIn(part);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
