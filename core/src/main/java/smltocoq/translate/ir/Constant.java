package smltocoq.translate.ir;

import java.math.BigInteger;

/** The value of a literal. */
public sealed interface Constant {
  Ty type();

  /** An int, or a word of some size. */
  record Whole(BigInteger value, Ty type) implements Constant {}

  /** A real. */
  record Real(double value) implements Constant {
    @Override
    public Ty type() {
      return Builtins.REAL;
    }
  }

  /** A string, or with type {@code char} its one character. */
  record Text(String bytes, Ty type) implements Constant {}

  static Whole integer(long value) {
    return new Whole(BigInteger.valueOf(value), Builtins.INT);
  }
}
