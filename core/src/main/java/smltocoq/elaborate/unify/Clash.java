package smltocoq.elaborate.unify;

import java.util.List;
import smltocoq.types.TyName;
import smltocoq.types.Type;

/** Why two types cannot be made equal. */
public sealed interface Clash {
  <R> R accept(Visitor<R> visitor);

  /** Corresponding parts that differ. */
  record Different(Type expected, Type found) implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDifferent(this);
    }
  }

  /** A type would have to contain itself. */
  record Circular() implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCircular(this);
    }
  }

  /** A part that would have to admit equality. */
  record NoEquality(Type part) implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNoEquality(this);
    }
  }

  /** A type outside the class of an overloaded operator or constant. */
  record NotOverloaded(List<TyName> allowed, Type found) implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNotOverloaded(this);
    }
  }

  /** A record that lacks a field. */
  record NoField(String label, Type.Rec rec) implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNoField(this);
    }
  }

  /** A type name or variable that would be used outside its scope. */
  record Escape(Type part) implements Clash {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEscape(this);
    }
  }

  /** One method for each kind of clash. */
  interface Visitor<R> {
    R visitDifferent(Different clash);

    R visitCircular(Circular clash);

    R visitNoEquality(NoEquality clash);

    R visitNotOverloaded(NotOverloaded clash);

    R visitNoField(NoField clash);

    R visitEscape(Escape clash);
  }
}
