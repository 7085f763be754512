package smltocoq.generator;

import java.util.List;

/**
 * A value identifier in scope.
 *
 * @param index a constructor's place in its datatype, or an operator's precedence
 * @param loops how deeply loops nest in a call, which bounds the running time
 * @param raises whether a call needs a handler around it
 */
record Binding(
    String name,
    Type type,
    List<Type> quantified,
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
    /** A function that sums up a value of a declared type as an int. */
    DIGEST
  }

  static Binding value(String name, Type type) {
    return function(name, type, List.of(), 0, false);
  }

  static Binding function(
      String name, Type type, List<Type> quantified, int loops, boolean raises) {
    return new Binding(name, type, quantified, Role.VALUE, 0, loops, raises);
  }

  static Binding constructor(String name, Type type, List<Type> quantified, int index) {
    return new Binding(name, type, quantified, Role.CONSTRUCTOR, index, 0, false);
  }

  Binding as(Role newRole, int newIndex) {
    return new Binding(name, type, quantified, newRole, newIndex, loops, raises);
  }

  Binding named(String newName) {
    return new Binding(newName, type, quantified, role, index, loops, raises);
  }

  Binding withType(Type newType) {
    return new Binding(name, newType, quantified, role, index, loops, raises);
  }

  boolean isConstructor() {
    return role == Role.CONSTRUCTOR;
  }

  Code code() {
    return Code.atom(role == Role.INFIX ? "(op " + name + " )" : name);
  }
}
