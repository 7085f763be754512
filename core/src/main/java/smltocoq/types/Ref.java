package smltocoq.types;

import java.util.ArrayList;
import java.util.List;
import smltocoq.source.Dialect;

/**
 * Where a value or a structure comes from. {@code open}, {@code local} and {@code structure A = B}
 * are already resolved, so a reference means the same wherever it stands.
 */
public sealed interface Ref {
  /** The last component of the name. */
  String name();

  /** The component of the structure that this refers to. */
  Ref member(String name);

  <R> R accept(Visitor<R> visitor);

  /** What a binder of the program bound. */
  record Bound(Symbol symbol) implements Ref {
    @Override
    public String name() {
      return symbol.name();
    }

    @Override
    public Ref member(String name) {
      return new Member(symbol, List.of(), name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBound(this);
    }
  }

  /** A component of a structure of the program, reached through the substructures on the path. */
  record Member(Symbol structure, List<String> path, String name) implements Ref {
    @Override
    public Ref member(String inner) {
      List<String> longer = new ArrayList<>(path);
      longer.add(name);
      return new Member(structure, List.copyOf(longer), inner);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMember(this);
    }
  }

  /**
   * A part of the Basis Library, such as {@code List.map}, {@code hd}, {@code +} or {@code List}.
   *
   * @param dialect that of the text which named it, where that may decide what it does
   */
  record Basis(String qualifiedName, Dialect dialect) implements Ref {
    public Basis(String qualifiedName) {
      this(qualifiedName, Dialect.STANDARD);
    }

    /** Whether it raises {@code Overflow} for a result of over 63 bits. */
    public boolean mayOverflow() {
      return dialect == Dialect.SMLNJ && NumberTypes.mayOverflow(qualifiedName);
    }

    @Override
    public String name() {
      return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }

    @Override
    public Ref member(String name) {
      return new Basis(qualifiedName + "." + name, dialect);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBasis(this);
    }
  }

  /** One method for each kind of reference. */
  interface Visitor<R> {
    R visitBound(Bound ref);

    R visitMember(Member ref);

    R visitBasis(Basis ref);
  }
}
