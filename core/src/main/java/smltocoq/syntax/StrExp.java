package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** A structure expression (Definition 3.4). */
public sealed interface StrExp {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** {@code struct decs end}. */
  record Struct(List<Dec> decs, Span span) implements StrExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }
  }

  /** A structure's name. */
  record Ident(LongId id, Span span) implements StrExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdent(this);
    }
  }

  /** {@code body : sig}, or {@code :>} if opaque. */
  record Ascription(StrExp body, SigExp sig, boolean opaque, Span span) implements StrExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAscription(this);
    }
  }

  /**
   * A functor application; the derived form {@code F (decs)} arrives with a {@code struct} as
   * argument.
   */
  record Apply(Id functor, StrExp argument, Span span) implements StrExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** {@code let decs in body end}. */
  record Let(List<Dec> decs, StrExp body, Span span) implements StrExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLet(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitStruct(Struct strExp);

    R visitIdent(Ident strExp);

    R visitAscription(Ascription strExp);

    R visitApply(Apply strExp);

    R visitLet(Let strExp);
  }
}
