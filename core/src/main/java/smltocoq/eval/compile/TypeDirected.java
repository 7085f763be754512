package smltocoq.eval.compile;

import smltocoq.types.Type;

/** A Basis value that depends on the type at which it is used. */
@FunctionalInterface
public interface TypeDirected {
  Object at(Type instance);
}
