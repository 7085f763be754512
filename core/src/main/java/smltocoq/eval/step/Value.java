package smltocoq.eval.step;

import org.jspecify.annotations.Nullable;
import smltocoq.types.Type;

/**
 * A value as the evaluator holds it.
 *
 * @param type as much as is known of its type, which tells a record from a tuple
 * @param name what the program called a function or a cell, with {@code op} if it needs that
 */
record Value(Object object, Type type, @Nullable String name) implements Term {
  Value(Object object, Type type) {
    this(object, type, null);
  }

  /** A value of which no more is known. */
  static Value untyped(Object object) {
    return new Value(object, KnownTypes.NOTHING);
  }

  /** The value where it is also known to have another type. */
  Value at(Type other) {
    return new Value(object, KnownTypes.merge(type, other), name);
  }
}
