package smltocoq.typed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Literal;
import smltocoq.types.Symbol;
import smltocoq.types.Type;

/** A pattern with its type. Derived forms are kept. */
public sealed interface Pat extends Node {
  Type type();

  /** The variables that the pattern binds, from left to right. */
  default List<Var> variables() {
    Map<Symbol, Var> found = new LinkedHashMap<>();
    forEach(
        node -> {
          if (node instanceof Var variable) {
            found.putIfAbsent(variable.symbol(), variable);
          }
        });
    return List.copyOf(found.values());
  }

  <R> R accept(Visitor<R> visitor);

  /** {@code _}. */
  record Wildcard(Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWildcard(this);
    }
  }

  /** A special constant other than a real. */
  record Constant(Literal value, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /** A variable that the pattern binds. */
  record Var(Symbol symbol, Fixity fixity, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.of();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVar(this);
    }
  }

  /** A constructor or an exception, with its argument if it takes one. */
  record Con(Exp.Var constructor, @Nullable Pat argument, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return argument == null ? List.of(constructor) : List.of(constructor, argument);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCon(this);
    }
  }

  /** A constructor or an exception applied to the pair of its operands. */
  record Infix(Pat left, Exp.Var constructor, Pat right, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.of(left, constructor, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInfix(this);
    }
  }

  /** A record in braces, flexible if it ends in dots. */
  record RecordPat(List<Field<Pat>> written, boolean flexible, Type type, Span span)
      implements Pat {
    /** Every field of the type in its order, with wildcards for those that the dots stand for. */
    public List<Field<Pat>> fields() {
      Type.Rec rec = (Type.Rec) type.head();
      List<Field<Pat>> all = new ArrayList<>();
      for (int i = 0; i < rec.labels().size(); i++) {
        all.add(new Field<>(rec.labels().get(i), new Wildcard(rec.types().get(i), span)));
      }
      for (Field<Pat> field : written) {
        all.set(rec.indexOf(field.label()), field);
      }
      return all;
    }

    @Override
    public List<Node> children() {
      return written.stream().<Node>map(Field::value).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordPat(this);
    }
  }

  /** A tuple of two or more, or {@code ()}. */
  record Tuple(List<Pat> items, Type type, Span span) implements Pat {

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
  record ListPat(List<Pat> items, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.copyOf(items);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitListPat(this);
    }
  }

  /** {@code pat : type}, with the type as written. */
  record Typed(Pat pat, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.of(pat);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTyped(this);
    }
  }

  /** {@code variable as pat}. */
  record Layered(Var variable, Pat pat, Span span) implements Pat {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public List<Node> children() {
      return List.of(variable, pat);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLayered(this);
    }
  }

  /** {@code (pat | pat)}. Every alternative binds the same symbols. */
  record Or(List<Pat> alternatives, Type type, Span span) implements Pat {

    @Override
    public List<Node> children() {
      return List.copyOf(alternatives);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOr(this);
    }
  }

  /** One method for each kind of node. */
  interface Visitor<R> {
    R visitWildcard(Wildcard pat);

    R visitConstant(Constant pat);

    R visitVar(Var pat);

    R visitCon(Con pat);

    R visitInfix(Infix pat);

    R visitRecordPat(RecordPat pat);

    R visitTuple(Tuple pat);

    R visitListPat(ListPat pat);

    R visitTyped(Typed pat);

    R visitLayered(Layered pat);

    R visitOr(Or pat);
  }
}
