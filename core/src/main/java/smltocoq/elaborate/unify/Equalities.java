package smltocoq.elaborate.unify;

import java.util.List;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Which types admit equality (Definition 4.4), where an {@code abstype} has lost it. */
public final class Equalities {
  private Equalities() {}

  /** Whether a type with this head admits no equality, whatever its parts. */
  static boolean rulesOut(Type head) {
    return head instanceof Type.Arrow
        || (head instanceof Type.Var variable && !variable.isEquality())
        || (head instanceof Type.App app
            && (!app.name().admitsEquality() || app.name().isConcealed()));
  }

  /** Whether a type with this head admits equality, whatever its parts. */
  static boolean isAssured(Type head) {
    return head instanceof Type.App app && app.name().equality() == TyName.Equality.ALWAYS;
  }

  /** Whether the body of a type function admits equality when its parameters do. */
  public static boolean admits(Type body) {
    Type head = body.head();
    return head instanceof Type.Var
        || isAssured(head)
        || (!rulesOut(head) && Types.parts(head).stream().allMatch(Equalities::admits));
  }

  /** Leaves equality to as many of a group of datatypes as can have it (Definition 4.9). */
  public static void maximise(List<TyName> group) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (TyName name : group) {
        for (TyName.Variant variant : name.variants()) {
          if (name.admitsEquality() && variant.argument() != null && !admits(variant.argument())) {
            name.denyEquality();
            changed = true;
          }
        }
      }
    }
  }
}
