package smltocoq.eval.compile;

/** The Basis Library as the evaluator sees it. */
@FunctionalInterface
public interface BasisValues {
  /** The value or exception with a name such as {@code hd}, {@code =} or {@code Int.+}. */
  Object dynamicValue(String qualifiedName);
}
