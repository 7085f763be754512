package smltocoq.typed;

import java.util.List;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Literal;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** An expression with its type. Derived forms are kept. */
public sealed interface Exp extends Node {
  Type type();

  <R> R accept(Visitor<R> visitor);

  /** A special constant; the type tells the kinds of word apart. */
  record Constant(Literal value, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /**
   * A use of a variable, constructor or exception, at an instance of its scheme. An overloaded
   * operator has the scheme of its instance. The fixity is infix after {@code op} and in {@link
   * Infix}.
   */
  record Var(Ref ref, Status status, Scheme scheme, Fixity fixity, Type type, Span span)
      implements Exp {
    /** The types that the scheme's variables have here. */
    public List<Type> typeArguments() {
      return scheme.argumentsOf(type);
    }

    /** Whether it is a member of the Basis whose result may outgrow SML/NJ's {@code int}. */
    public boolean mayOverflow() {
      return ref instanceof Ref.Basis member
          && (member.mayOverflow()
              || (new Ref.Basis("Int." + member.qualifiedName(), span.source().dialect())
                      .mayOverflow()
                  && ((Type.Arrow) type.head()).to().is(TyName.INT)));
    }

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVar(this);
    }
  }

  /** A record in braces, with its fields in the order of evaluation. */
  record RecordExp(List<Field<Exp>> fields, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return fields.stream().<Node>map(Field::value).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordExp(this);
    }
  }

  /** {@code #label}, a function. */
  record Selector(String label, Type type, Span span) implements Exp {
    public Type.Rec recordType() {
      return (Type.Rec) ((Type.Arrow) type.head()).from().head();
    }

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSelector(this);
    }
  }

  /** A tuple of two or more, or {@code ()}. */
  record Tuple(List<Exp> items, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.copyOf(items);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTuple(this);
    }
  }

  /** A list in brackets. */
  record ListExp(List<Exp> items, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.copyOf(items);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitListExp(this);
    }
  }

  /** {@code (e1; e2)} with two or more. */
  record Sequence(List<Exp> items, Span span) implements Exp {
    @Override
    public Type type() {
      return items.get(items.size() - 1).type();
    }

    @Override
    public List<Node> children() {
      return List.copyOf(items);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequence(this);
    }
  }

  /** {@code let decs in body end}. */
  record Let(List<Dec> decs, Exp body, Span span) implements Exp {
    @Override
    public Type type() {
      return body.type();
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

  /** A function and its argument. */
  record Apply(Exp function, Exp argument, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.of(function, argument);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** The operator applied to the pair of its operands. */
  record Infix(Exp left, Var operator, Exp right, Type type, Span span) implements Exp {
    public Fixity fixity() {
      return operator.fixity();
    }

    @Override
    public List<Node> children() {
      return List.of(left, operator, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInfix(this);
    }
  }

  /** {@code exp : type}, with the type as written. */
  record Typed(Exp exp, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.of(exp);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTyped(this);
    }
  }

  /** {@code left andalso right}. */
  record AndAlso(Exp left, Exp right, Span span) implements Exp {
    @Override
    public Type type() {
      return Types.BOOL;
    }

    @Override
    public List<Node> children() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAndAlso(this);
    }
  }

  /** {@code left orelse right}. */
  record OrElse(Exp left, Exp right, Span span) implements Exp {
    @Override
    public Type type() {
      return Types.BOOL;
    }

    @Override
    public List<Node> children() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOrElse(this);
    }
  }

  /** {@code exp handle match}. */
  record Handle(Exp exp, Match match, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return Node.join(List.of(exp), match.children());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHandle(this);
    }
  }

  /** {@code raise exp}. */
  record Raise(Exp exp, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.of(exp);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRaise(this);
    }
  }

  /** {@code if condition then whenTrue else whenFalse}. */
  record If(Exp condition, Exp whenTrue, Exp whenFalse, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return List.of(condition, whenTrue, whenFalse);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code while condition do body}. */
  record While(Exp condition, Exp body, Span span) implements Exp {
    @Override
    public Type type() {
      return Types.UNIT;
    }

    @Override
    public List<Node> children() {
      return List.of(condition, body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhile(this);
    }
  }

  /** {@code case subject of match}. */
  record Case(Exp subject, Match match, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return Node.join(List.of(subject), match.children());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCase(this);
    }
  }

  /** {@code fn match}. */
  record Fn(Match match, Type type, Span span) implements Exp {

    @Override
    public List<Node> children() {
      return match.children();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFn(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitConstant(Constant exp);

    R visitVar(Var exp);

    R visitRecordExp(RecordExp exp);

    R visitSelector(Selector exp);

    R visitTuple(Tuple exp);

    R visitListExp(ListExp exp);

    R visitSequence(Sequence exp);

    R visitLet(Let exp);

    R visitApply(Apply exp);

    R visitInfix(Infix exp);

    R visitTyped(Typed exp);

    R visitAndAlso(AndAlso exp);

    R visitOrElse(OrElse exp);

    R visitHandle(Handle exp);

    R visitRaise(Raise exp);

    R visitIf(If exp);

    R visitWhile(While exp);

    R visitCase(Case exp);

    R visitFn(Fn exp);
  }
}
