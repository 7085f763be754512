package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/**
 * A declaration of the core or the module language (Definition 2.8 and 3.4). The parser admits
 * structures only outside expressions, and signatures and functors only at top level.
 */
public sealed interface Dec {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** {@code val} and {@code val rec}. */
  record Val(List<Id> tyVars, List<ValBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVal(this);
    }
  }

  /** Functions joined by {@code and}. */
  record Fun(List<Id> tyVars, List<FunBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFun(this);
    }
  }

  /** Type abbreviations. */
  record Type(List<TypeBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitType(this);
    }
  }

  /** Datatypes and the abbreviations declared with them. */
  record Datatype(List<DataBind> binds, List<TypeBind> withTypes, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDatatype(this);
    }
  }

  /** {@code datatype name = datatype original}. */
  record Replication(Id name, LongId original, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReplication(this);
    }
  }

  /** {@code abstype binds with body end}. */
  record Abstype(List<DataBind> binds, List<TypeBind> withTypes, List<Dec> body, Span span)
      implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAbstype(this);
    }
  }

  /** Exceptions. */
  record Exn(List<ExnBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitExn(this);
    }
  }

  /** {@code local hidden in body end}. */
  record Local(List<Dec> hidden, List<Dec> body, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocal(this);
    }
  }

  /** {@code open}. */
  record Open(List<LongId> structures, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOpen(this);
    }
  }

  /** {@code infix}, {@code infixr} or {@code nonfix}, which the parser has already applied. */
  record FixityDec(Fixity fixity, List<Id> names, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFixityDec(this);
    }
  }

  /** Structures. */
  record Structure(List<StrBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStructure(this);
    }
  }

  /** Signatures. */
  record Signature(List<SigBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSignature(this);
    }
  }

  /** Functors. */
  record Functor(List<FunctorBind> binds, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFunctor(this);
    }
  }

  /** A law. */
  record LawDec(Law law, Span span) implements Dec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLaw(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitVal(Val dec);

    R visitFun(Fun dec);

    R visitType(Type dec);

    R visitDatatype(Datatype dec);

    R visitReplication(Replication dec);

    R visitAbstype(Abstype dec);

    R visitExn(Exn dec);

    R visitLocal(Local dec);

    R visitOpen(Open dec);

    R visitFixityDec(FixityDec dec);

    R visitStructure(Structure dec);

    R visitSignature(Signature dec);

    R visitFunctor(Functor dec);

    R visitLaw(LawDec dec);
  }
}
