package smltocoq.typed;

import java.util.List;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.types.Abbreviation;
import smltocoq.types.Binding;
import smltocoq.types.Type;

/** A declaration of the core or the module language. */
public sealed interface Dec extends Node {

  <R> R accept(Visitor<R> visitor);

  /** Bindings that do not recurse. */
  record Val(List<ValBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return binds.stream().flatMap(bind -> bind.children().stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVal(this);
    }
  }

  /**
   * Functions that may call each other, from {@code fun} or {@code val rec}. They share the type
   * variables, of which each scheme has those in its own type.
   */
  record Fun(List<Type.Var> tyVars, List<FunBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return binds.stream().flatMap(bind -> bind.children().stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFun(this);
    }
  }

  /** Type abbreviations. */
  record TypeDec(List<Abbreviation> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypeDec(this);
    }
  }

  /** Datatypes and the abbreviations declared with them. */
  record Datatype(List<DataBind> binds, List<Abbreviation> withTypes, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDatatype(this);
    }
  }

  /** {@code datatype t = datatype u}: the new name and the constructors that it brings. */
  record Replication(Binding.TypeCon binding, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReplication(this);
    }
  }

  /** {@code abstype datatypes with body end}. */
  record Abstype(Datatype datatypes, List<Dec> body, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return Node.join(List.of(datatypes), body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAbstype(this);
    }
  }

  /** Exceptions. */
  record Exn(List<ExnBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitExn(this);
    }
  }

  /**
   * {@code local hidden in body end}. With nothing hidden it also stands for a {@code val} that
   * mixes recursive and plain bindings.
   */
  record Local(List<Dec> hidden, List<Dec> body, List<Binding> bindings, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return Node.join(hidden, body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocal(this);
    }
  }

  /** {@code open}, with the structures and what they bring into scope. */
  record Open(List<Binding.Structure> structures, List<Binding> bindings, Span span)
      implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOpen(this);
    }
  }

  /**
   * {@code infix}, {@code infixr} or {@code nonfix}, with the values of those names that are in
   * scope.
   */
  record FixityDec(Fixity fixity, List<String> names, List<Binding.Value> values, Span span)
      implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFixityDec(this);
    }
  }

  /** Structures. */
  record Structure(List<StrBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return binds.stream().<Node>map(StrBind::body).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStructure(this);
    }
  }

  /** Signatures. */
  record SignatureDec(List<SigBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSignatureDec(this);
    }
  }

  /** Functors. */
  record Functor(List<FunctorBind> binds, Span span) implements Dec {

    @Override
    public List<Node> children() {
      return binds.stream().<Node>map(FunctorBind::body).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFunctor(this);
    }
  }

  /** A law, which binds nothing. */
  record Law(Contract law) implements Dec {
    @Override
    public Span span() {
      return law.span();
    }

    @Override
    public List<Node> children() {
      return Node.join(law.inputs(), law.conditions());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLaw(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitVal(Val dec);

    R visitFun(Fun dec);

    R visitTypeDec(TypeDec dec);

    R visitDatatype(Datatype dec);

    R visitReplication(Replication dec);

    R visitAbstype(Abstype dec);

    R visitExn(Exn dec);

    R visitLocal(Local dec);

    R visitOpen(Open dec);

    R visitFixityDec(FixityDec dec);

    R visitStructure(Structure dec);

    R visitSignatureDec(SignatureDec dec);

    R visitFunctor(Functor dec);

    R visitLaw(Law dec);
  }
}
