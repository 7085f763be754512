package smltocoq.basis.numbers;

import smltocoq.eval.runtime.Primitive;
import smltocoq.types.NumberTypes;

/** The members of the Basis that differ where an {@code int} has 63 bits. */
public final class BoundedInts {
  private BoundedInts() {}

  /** What a member is in SML/NJ's dialect, given what it is in the standard one. */
  public static Object value(String qualifiedName, Object unbounded) {
    SizedIntUnit ints = new SizedIntUnit(NumberTypes.SMLNJ_INT_BITS);
    if (qualifiedName.startsWith("Int.")) {
      return ints.value(qualifiedName.substring("Int.".length()));
    } else if (!NumberTypes.mayOverflow(qualifiedName)) {
      return unbounded;
    }
    return qualifiedName.endsWith("Real.toInt")
        ? Primitive.curried((m, mode, x) -> ints.checked(m.apply(m.apply(unbounded, mode), x)))
        : Primitive.unary((m, x) -> ints.checked(m.apply(unbounded, x)));
  }
}
