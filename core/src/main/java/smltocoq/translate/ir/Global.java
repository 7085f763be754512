package smltocoq.translate.ir;

import java.util.List;

/** A top-level value. Every type variable in its type is quantified. */
public final class Global implements Entity {
  /** What a use of the name means. */
  public enum Kind {
    VALUE,
    CONSTRUCTOR,
    EXCEPTION
  }

  /** Who defines it in Coq. */
  public enum Home {
    /** The translation of the program. */
    PROGRAM,
    /** coq-lib, as a Basis member; the name is SML's, such as {@code List.map}. */
    BASIS,
    /** coq-lib or Coq's library, with no SML counterpart; the name is Coq's. */
    LIBRARY
  }

  private final String name;
  private final Ty type;
  private final Kind kind;
  private final Home home;
  private final boolean hidden;
  private final boolean mayOverflow;

  /** How many parameters it was given when it was lifted out; negative if it was not lifted. */
  private final int captures;

  private Global(String name, Ty type, Kind kind, Home home, boolean hidden) {
    this(name, type, kind, home, hidden, false, -1);
  }

  private Global(
      String name,
      Ty type,
      Kind kind,
      Home home,
      boolean hidden,
      boolean mayOverflow,
      int captures) {
    this.captures = captures;
    this.mayOverflow = mayOverflow;
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.home = home;
    this.hidden = hidden;
  }

  public static Global of(String name, Ty type, Kind kind, boolean hidden) {
    return new Global(name, type, kind, Home.PROGRAM, hidden);
  }

  /** A generated value, such as a twin or a lifted function. It never takes a name in use. */
  public static Global generated(String name, Ty type) {
    return of(name, type, Kind.VALUE, true);
  }

  /** A generated value that is lifted out of a declaration, and used by that one alone. */
  public static Global lifted(String name, Ty type) {
    return new Global(name, type, Kind.VALUE, Home.PROGRAM, true, false, 0);
  }

  /** This lifted value with first parameters for what it uses from around it. */
  public Global capturing(List<Ty> parameters) {
    return new Global(
        name, Ty.curried(parameters, type), kind, home, hidden, mayOverflow, parameters.size());
  }

  public boolean isLifted() {
    return captures >= 0;
  }

  /** How many of its first parameters are for what it uses from around it. */
  public int captures() {
    return Math.max(captures, 0);
  }

  /** A Basis member. There may be several objects for one member: use {@link #isBasis}. */
  public static Global basis(String name, Ty type, Kind kind) {
    return new Global(name, type, kind, Home.BASIS, false);
  }

  public static Global library(String name, Ty type, Kind kind) {
    return new Global(name, type, kind, Home.LIBRARY, false);
  }

  /** A new entity like this one, at another type. */
  public Global retyped(Ty newType) {
    return new Global(name, newType, kind, home, hidden, mayOverflow, captures);
  }

  /** The same member of the Basis, where SML gives its result 63 bits and Coq does not. */
  public Global bounded() {
    return new Global(name, type, kind, home, hidden, true, captures);
  }

  public boolean mayOverflow() {
    return mayOverflow;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean hidden() {
    return hidden;
  }

  public Ty type() {
    return type;
  }

  public Kind kind() {
    return kind;
  }

  public Home home() {
    return home;
  }

  /** Whether this is the Basis member of this name. */
  public boolean isBasis(String smlName) {
    return home == Home.BASIS && name.equals(smlName);
  }

  /** Whether both denote the same thing. */
  public boolean same(Global other) {
    return this == other || (home != Home.PROGRAM && home == other.home && name.equals(other.name));
  }

  /** Whether this constructor or exception takes an argument. */
  public boolean takesArgument() {
    return type instanceof Ty.Arrow;
  }

  /** The type that this constructor builds. */
  public TypeDef datatype() {
    Ty result = type instanceof Ty.Arrow arrow ? arrow.result() : type;
    return ((Ty.App) result.head()).def();
  }

  @Override
  public String toString() {
    return name;
  }
}
