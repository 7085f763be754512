package smltocoq.basis.support;

import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Ints;

/** Checks indices and sizes. */
public final class Bounds {
  /** The most elements of a string, a vector or an array. */
  public static final int MAX_LENGTH = 100_000_000;

  private Bounds() {}

  /** The int, if it is from 0 to the limit inclusive; otherwise raises {@code Subscript}. */
  public static int upTo(Object value, int limit) {
    int index = Ints.clamped(value);
    if (index < 0 || index > limit) {
      throw ExnName.SUBSCRIPT.raised();
    }
    return index;
  }

  /** The int as an index into so many elements; otherwise raises {@code Subscript}. */
  public static int index(Object value, int length) {
    return upTo(value, length - 1);
  }

  /** The length of something new, unless that raises {@code Size}. */
  public static int size(long length) {
    if (length < 0 || length > MAX_LENGTH) {
      throw ExnName.SIZE.raised();
    }
    return (int) length;
  }
}
