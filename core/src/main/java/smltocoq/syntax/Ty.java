package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** A type expression (Definition 2.8 and appendix A). */
public sealed interface Ty {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** A type variable; the name includes its primes. */
  record Var(String name, Span span) implements Ty {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVar(this);
    }
  }

  /** A record type. */
  record RecordTy(List<Field<Ty>> fields, Span span) implements Ty {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordTy(this);
    }
  }

  /** A product of two or more. */
  record Tuple(List<Ty> items, Span span) implements Ty {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTuple(this);
    }
  }

  /** A type constructor and its arguments. */
  record Con(List<Ty> arguments, LongId name, Span span) implements Ty {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCon(this);
    }
  }

  /** A function type. */
  record Arrow(Ty from, Ty to, Span span) implements Ty {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrow(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitVar(Var ty);

    R visitRecordTy(RecordTy ty);

    R visitTuple(Tuple ty);

    R visitCon(Con ty);

    R visitArrow(Arrow ty);
  }
}
