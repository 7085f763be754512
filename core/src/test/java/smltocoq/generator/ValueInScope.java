package smltocoq.generator;

import java.util.List;

/**
 * A value identifier in scope.
 *
 * @param index a constructor's place in its datatype, an operator's precedence, or how many
 *     functions a digest takes
 * @param loops how deeply loops nest in a call, which bounds the running time
 * @param raises whether a call needs a handler around it
 */
record ValueInScope(
    String name,
    GeneratedType type,
    List<GeneratedType> quantified,
    Role role,
    int index,
    int loops,
    boolean raises) {
  /** The cost of a function within its own body, where only planned calls may occur. */
  static final int UNCALLABLE = 99;

  enum Role {
    VALUE,
    CONSTRUCTOR,
    INFIX,
    /** Sums up a value of a declared type as an int, perhaps given the same for its parameters. */
    DIGEST,
    /** Makes a value of a type whose constructors are hidden, or cannot. */
    MAKER,
    /** Applies a function to each element of a container. */
    MAP,
    /** Belongs to the code with state, whose types the other generators do not know. */
    STATE,
    /** Has state behind a type without cells, so any code may call it. */
    PROCEDURE
  }

  static ValueInScope value(String name, GeneratedType type) {
    return function(name, type, List.of(), 0, false);
  }

  static ValueInScope function(
      String name, GeneratedType type, List<GeneratedType> quantified, int loops, boolean raises) {
    return new ValueInScope(name, type, quantified, Role.VALUE, 0, loops, raises);
  }

  static ValueInScope constructor(
      String name, GeneratedType type, List<GeneratedType> quantified, int index) {
    return new ValueInScope(name, type, quantified, Role.CONSTRUCTOR, index, 0, false);
  }

  ValueInScope as(Role newRole, int newIndex) {
    return new ValueInScope(name, type, quantified, newRole, newIndex, loops, raises);
  }

  ValueInScope named(String newName) {
    return new ValueInScope(newName, type, quantified, role, index, loops, raises);
  }

  ValueInScope withType(GeneratedType newType) {
    return new ValueInScope(name, newType, quantified, role, index, loops, raises);
  }

  /** The type of a curried function's parameter. */
  GeneratedType parameter(int position) {
    GeneratedType rest = type;
    for (int i = 0; i < position; i++) {
      rest = rest.arg(1);
    }
    return rest.arg(0);
  }

  /** The type that a constructor makes. */
  GeneratedType constructed() {
    return type.is(GeneratedType.Kind.ARROW) ? type.arg(1) : type;
  }

  boolean hasState() {
    return role == Role.STATE || role == Role.PROCEDURE;
  }

  boolean isException() {
    return isConstructor() && constructed().equals(GeneratedType.EXN);
  }

  boolean isConstructor() {
    return role == Role.CONSTRUCTOR;
  }

  Phrase code() {
    return Phrase.atom(role == Role.INFIX ? "(op " + name + " )" : name);
  }
}
