package smltocoq.syntax;

import java.math.BigInteger;

/** A special constant (Definition 2.2). */
public sealed interface Literal {
  <R> R accept(Visitor<R> visitor);

  /** An integer, decimal or hexadecimal. */
  record Int(BigInteger value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInt(this);
    }
  }

  /** A word, not yet checked against the word size. */
  record Word(BigInteger value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWord(this);
    }
  }

  /** A real, rounded to the nearest double. */
  record Real(double value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReal(this);
    }
  }

  /** A character from 0 to 255. */
  record Char(char value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitChar(this);
    }
  }

  /** A string of characters from 0 to 255, with its escapes decoded. */
  record Str(String value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStr(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitInt(Int literal);

    R visitWord(Word literal);

    R visitReal(Real literal);

    R visitChar(Char literal);

    R visitStr(Str literal);
  }
}
