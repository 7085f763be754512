package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** An expression (Definition 2.8 and appendix A). Parentheses leave no node. */
public sealed interface Exp {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** A special constant. */
  record Constant(Literal value, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /** A variable or constructor; its fixity is infix when it follows {@code op}. */
  record Ident(LongId id, Fixity fixity, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdent(this);
    }
  }

  /** A record in braces. */
  record RecordExp(List<Field<Exp>> fields, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordExp(this);
    }
  }

  /** {@code #label}. */
  record Selector(Id label, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSelector(this);
    }
  }

  /** A tuple of two or more, or {@code ()}. */
  record Tuple(List<Exp> items, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTuple(this);
    }
  }

  /** A list in brackets. */
  record ListExp(List<Exp> items, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitListExp(this);
    }
  }

  /** SML/NJ's {@code #[exp, exp]}. */
  record VectorExp(List<Exp> items, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVectorExp(this);
    }
  }

  /** {@code (e1; e2)} with two or more, also as the body of a {@code let}. */
  record Sequence(List<Exp> items, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequence(this);
    }
  }

  /** {@code let decs in body end}. */
  record Let(List<Dec> decs, Exp body, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLet(this);
    }
  }

  /** A function and its argument. */
  record Apply(Exp function, Exp argument, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitApply(this);
    }
  }

  /** {@code left operator right}. */
  record Infix(Exp left, Id operator, Fixity fixity, Exp right, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInfix(this);
    }
  }

  /** {@code exp : ty}. */
  record Typed(Exp exp, Ty ty, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTyped(this);
    }
  }

  /** {@code left andalso right}. */
  record AndAlso(Exp left, Exp right, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAndAlso(this);
    }
  }

  /** {@code left orelse right}. */
  record OrElse(Exp left, Exp right, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOrElse(this);
    }
  }

  /** {@code exp handle rules}. */
  record Handle(Exp exp, List<Rule> rules, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHandle(this);
    }
  }

  /** {@code raise exp}. */
  record Raise(Exp exp, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRaise(this);
    }
  }

  /** {@code if condition then whenTrue else whenFalse}. */
  record If(Exp condition, Exp whenTrue, Exp whenFalse, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code while condition do body}. */
  record While(Exp condition, Exp body, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhile(this);
    }
  }

  /** {@code case subject of rules}. */
  record Case(Exp subject, List<Rule> rules, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCase(this);
    }
  }

  /** {@code fn rules}. */
  record Fn(List<Rule> rules, Span span) implements Exp {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFn(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitConstant(Constant exp);

    R visitIdent(Ident exp);

    R visitRecordExp(RecordExp exp);

    R visitSelector(Selector exp);

    R visitTuple(Tuple exp);

    R visitListExp(ListExp exp);

    R visitVectorExp(VectorExp exp);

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
