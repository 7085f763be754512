package smltocoq.eval.compile;

import smltocoq.types.Ref;

/** The Basis Library as the evaluator sees it. */
@FunctionalInterface
public interface BasisValues {
  /** The value or exception with a name such as {@code hd}, {@code =} or {@code Int.+}. */
  Object dynamicValue(String qualifiedName);

  /** The same, as it is in the dialect that named it. */
  default Object dynamicValue(Ref.Basis member) {
    return dynamicValue(member.qualifiedName());
  }
}
