package smltocoq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * A specification (Definition 3.4). A sharing constraint applies to those before it in its list.
 */
public sealed interface Spec {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** Values. */
  record Val(List<ValDesc> descs, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVal(this);
    }
  }

  /** {@code type}, or {@code eqtype} with equality. */
  record Type(List<TypeDesc> descs, boolean equality, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitType(this);
    }
  }

  /** Datatypes; only SML/NJ allows abbreviations to be declared with them. */
  record Datatype(List<DataBind> descs, List<TypeBind> withTypes, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDatatype(this);
    }
  }

  /** {@code datatype name = datatype original}. */
  record Replication(Id name, LongId original, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReplication(this);
    }
  }

  /** Exceptions. */
  record Exn(List<ConBind> descs, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitExn(this);
    }
  }

  /** Structures. */
  record Structure(List<StrDesc> descs, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStructure(this);
    }
  }

  /** {@code include} of one signature or of several names. */
  record Include(List<SigExp> sigs, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInclude(this);
    }
  }

  /** {@code sharing type a = b}. */
  record SharingType(List<LongId> types, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSharingType(this);
    }
  }

  /** {@code sharing A = B}. */
  record Sharing(List<LongId> structures, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSharing(this);
    }
  }

  /** A law about what is specified before it. */
  record LawSpec(Law law, Span span) implements Spec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLaw(this);
    }
  }

  /** {@code name : ty}. */
  record ValDesc(Id name, Fixity fixity, Ty ty, Span span) {}

  /** A type, abstract unless it has a definition. */
  record TypeDesc(List<Id> tyVars, Id name, @Nullable Ty definition, Span span) {}

  /** {@code name : sig}. */
  record StrDesc(Id name, SigExp sig, Span span) {}

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitVal(Val spec);

    R visitType(Type spec);

    R visitDatatype(Datatype spec);

    R visitReplication(Replication spec);

    R visitExn(Exn spec);

    R visitStructure(Structure spec);

    R visitInclude(Include spec);

    R visitSharingType(SharingType spec);

    R visitSharing(Sharing spec);

    R visitLaw(LawSpec spec);
  }
}
