package smltocoq.typed;

import java.util.List;
import java.util.Map;
import smltocoq.source.Span;
import smltocoq.types.Binding;
import smltocoq.types.Env;
import smltocoq.types.Ref;
import smltocoq.types.TyName;
import smltocoq.types.TypeFunction;

/** A structure expression. */
public sealed interface StrExp extends Node {
  /** The components, with the types and statuses that they have from outside. */
  Env env();

  <R> R accept(Visitor<R> visitor);

  /** {@code struct decs end}. The references in the environment say what each export is. */
  record Struct(List<Dec> decs, Env env, Span span) implements StrExp {

    @Override
    public List<Node> children() {
      return List.copyOf(decs);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }
  }

  /** A structure's name. */
  record Ident(Ref ref, Env env, Span span) implements StrExp {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdent(this);
    }
  }

  /**
   * {@code body : sig} or {@code body :> sig}. A constructor or exception of the body may be a
   * plain value in the result.
   *
   * @param realisation what the signature's flexible names are in the body
   * @param abstracted what each type name made by {@code :>} is in the body
   */
  record Ascription(
      StrExp body,
      SigExp sig,
      boolean opaque,
      Map<TyName, TypeFunction> realisation,
      Map<TyName, TypeFunction> abstracted,
      Env env,
      Span span)
      implements StrExp {

    @Override
    public List<Node> children() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAscription(this);
    }
  }

  /**
   * A functor application. The argument is matched as by an ascription.
   *
   * @param realisation what the parameter's flexible names are in the argument
   * @param generated this application's copy of each type name that the body makes
   */
  record Apply(
      Binding.Functor functor,
      StrExp argument,
      Map<TyName, TypeFunction> realisation,
      Map<TyName, TyName> generated,
      Env env,
      Span span)
      implements StrExp {

    @Override
    public List<Node> children() {
      return List.of(argument);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** {@code let decs in body end}. */
  record Let(List<Dec> decs, StrExp body, Span span) implements StrExp {
    @Override
    public Env env() {
      return body.env();
    }

    @Override
    public List<Node> children() {
      return Node.join(decs, List.of(body));
    }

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
