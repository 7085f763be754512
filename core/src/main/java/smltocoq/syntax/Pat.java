package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A pattern (Definition 2.8 and appendix A). Parentheses leave no node. */
public sealed interface Pat {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** {@code _}. */
  record Wildcard(Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWildcard(this);
    }
  }

  /** A special constant other than a real. */
  record Constant(Literal value, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /**
   * A variable or a constructor without argument; its fixity is infix when it follows {@code op}.
   */
  record Ident(LongId id, Fixity fixity, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdent(this);
    }
  }

  /** A record, flexible if it ends in dots. A label alone arrives as {@code x = x}. */
  record RecordPat(List<Field<Pat>> fields, boolean flexible, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordPat(this);
    }
  }

  /** A tuple of two or more, or {@code ()}. */
  record Tuple(List<Pat> items, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTuple(this);
    }
  }

  /** A list in brackets. */
  record ListPat(List<Pat> items, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitListPat(this);
    }
  }

  /** A constructor and its argument. */
  record Apply(LongId constructor, Pat argument, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** {@code left constructor right}. */
  record Infix(Pat left, Id constructor, Fixity fixity, Pat right, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInfix(this);
    }
  }

  /** {@code pat : ty}. */
  record Typed(Pat pat, Ty ty, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTyped(this);
    }
  }

  /** {@code name : ty as pat}. */
  record Layered(Id name, @Nullable Ty ty, Pat pat, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLayered(this);
    }
  }

  /** SML/NJ's {@code (pat | pat)}. */
  record Or(List<Pat> alternatives, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOr(this);
    }
  }

  /** SML/NJ's {@code #[pat, pat]}. */
  record VectorPat(List<Pat> items, Span span) implements Pat {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVectorPat(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitWildcard(Wildcard pat);

    R visitConstant(Constant pat);

    R visitIdent(Ident pat);

    R visitRecordPat(RecordPat pat);

    R visitTuple(Tuple pat);

    R visitListPat(ListPat pat);

    R visitApply(Apply pat);

    R visitInfix(Infix pat);

    R visitTyped(Typed pat);

    R visitLayered(Layered pat);

    R visitOr(Or pat);

    R visitVectorPat(VectorPat pat);
  }
}
