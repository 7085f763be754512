package smltocoq.basis.sequences;

import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;

/** A slice of a vector or an array. That of a string is held as a {@link Slice}, a substring. */
record Window(Object base, int start, int length) {
  static Window of(Object slice) {
    return slice instanceof Slice text
        ? new Window(text.base(), text.start(), text.length())
        : (Window) slice;
  }

  Object value() {
    return base instanceof String text ? new Slice(text, start, start + length) : this;
  }

  /** The part from an index on, of the length that an option gives or else to the end. */
  Window part(Object from, Object count) {
    int skipped = Bounds.upTo(from, length);
    Object given = RuntimeValues.contents(count);
    int rest = length - skipped;
    return new Window(base, start + skipped, given == null ? rest : Bounds.upTo(given, rest));
  }
}
