package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/** A signature expression (Definition 3.4). */
public sealed interface SigExp {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** {@code sig specs end}. */
  record Sig(List<Spec> specs, Span span) implements SigExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSig(this);
    }
  }

  /** A signature's name. */
  record Ident(Id id, Span span) implements SigExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdent(this);
    }
  }

  /** {@code sig where type tyVars name = ty}; {@code and type} nests. */
  record Where(SigExp sig, List<Id> tyVars, LongId name, Ty ty, Span span) implements SigExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhere(this);
    }
  }

  /** SML/NJ's {@code sig where name = definition}; without a name, {@code S : sig = definition}. */
  record WhereStructure(SigExp sig, @Nullable LongId name, LongId definition, Span span)
      implements SigExp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhereStructure(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitSig(Sig sigExp);

    R visitIdent(Ident sigExp);

    R visitWhere(Where sigExp);

    R visitWhereStructure(WhereStructure sigExp);
  }
}
