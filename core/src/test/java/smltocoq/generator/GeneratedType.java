package smltocoq.generator;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An SML type: a head applied to arguments. */
record GeneratedType(Head head, List<GeneratedType> args) {
  enum Kind {
    BUILT_IN,
    TUPLE,
    RECORD,
    ARROW,
    VARIABLE,
    DATA,
    ABSTRACT
  }

  /** What a declared type's name does not show of its values. */
  enum Trait {
    /** They may hold functions. */
    LAZY,
    /** Constructors alone cannot make one. */
    ENDLESS,
    /** Coq's positivity check may forbid recursion through the type's parameters. */
    UNNESTABLE
  }

  /** What a type is built with; the stamp tells apart two types of one name. */
  record Head(
      Kind kind, String name, int stamp, boolean equality, int constructors, Set<Trait> traits) {
    Head(Kind kind, String name, int stamp, boolean equality, int constructors) {
      this(kind, name, stamp, equality, constructors, Set.of());
    }

    Head stamped(int newStamp) {
      return new Head(kind, name, newStamp, equality, constructors, traits);
    }
  }

  static final GeneratedType INT = builtIn("int");
  static final GeneratedType BOOL = builtIn("bool");
  static final GeneratedType STRING = builtIn("string");
  static final GeneratedType CHAR = builtIn("char");
  static final GeneratedType UNIT = builtIn("unit");
  static final GeneratedType ORDER = builtIn("order");
  static final GeneratedType WORD = builtIn("word");
  static final GeneratedType REAL =
      new GeneratedType(new Head(Kind.BUILT_IN, "real", 0, false, 0), List.of());
  static final GeneratedType EXN =
      new GeneratedType(new Head(Kind.BUILT_IN, "exn", 0, false, 0), List.of());

  /** An int that drives a recursion, so callers must pass a small natural number. */
  static final GeneratedType COUNT =
      new GeneratedType(new Head(Kind.BUILT_IN, "int", 1, true, 0), List.of());

  private static GeneratedType builtIn(String name, GeneratedType... args) {
    return new GeneratedType(new Head(Kind.BUILT_IN, name, 0, true, 0), List.of(args));
  }

  static GeneratedType list(GeneratedType element) {
    return builtIn("list", element);
  }

  static GeneratedType option(GeneratedType element) {
    return builtIn("option", element);
  }

  static GeneratedType vector(GeneratedType element) {
    return builtIn("vector", element);
  }

  static GeneratedType ref(GeneratedType contents) {
    return builtIn("ref", contents);
  }

  static GeneratedType array(GeneratedType element) {
    return builtIn("array", element);
  }

  static GeneratedType tuple(GeneratedType... parts) {
    return tuple(List.of(parts));
  }

  static GeneratedType tuple(List<GeneratedType> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new GeneratedType(new Head(Kind.TUPLE, "*", parts.size(), true, 0), parts);
  }

  static GeneratedType record(List<String> labels, List<GeneratedType> fields) {
    return new GeneratedType(new Head(Kind.RECORD, String.join(" ", labels), 0, true, 0), fields);
  }

  static GeneratedType arrow(GeneratedType from, GeneratedType to) {
    return new GeneratedType(new Head(Kind.ARROW, "->", 0, false, 0), List.of(from, to));
  }

  static GeneratedType curried(List<GeneratedType> parameters, GeneratedType result) {
    return parameters.isEmpty()
        ? result
        : arrow(parameters.get(0), curried(parameters.subList(1, parameters.size()), result));
  }

  static GeneratedType variable(String name, int stamp) {
    return new GeneratedType(
        new Head(Kind.VARIABLE, name, stamp, name.startsWith("''"), 0), List.of());
  }

  static GeneratedType opaque(int stamp, boolean equality, List<GeneratedType> parameters) {
    return new GeneratedType(
        new Head(Kind.ABSTRACT, "t", stamp, equality, 0, Set.of(Trait.UNNESTABLE)), parameters);
  }

  GeneratedType arg(int index) {
    return args.get(index);
  }

  boolean is(Kind kind) {
    return head.kind() == kind;
  }

  boolean isList() {
    return is(Kind.BUILT_IN) && head.name().equals("list");
  }

  boolean isOption() {
    return is(Kind.BUILT_IN) && head.name().equals("option");
  }

  boolean isVector() {
    return is(Kind.BUILT_IN) && head.name().equals("vector");
  }

  boolean isRef() {
    return is(Kind.BUILT_IN) && head.name().equals("ref");
  }

  boolean isArray() {
    return is(Kind.BUILT_IN) && head.name().equals("array");
  }

  /** Whether values may hold cells. In code with state, an abstract type hides some. */
  boolean holdsCells() {
    return contains(part -> part.isRef() || part.isArray() || part.isOpaque());
  }

  boolean has(Trait trait) {
    return head.traits().contains(trait);
  }

  /** Whether a declaration or a specification made the type's head. */
  boolean isDeclared() {
    return is(Kind.DATA) || is(Kind.ABSTRACT);
  }

  boolean isProduct() {
    return is(Kind.TUPLE) || is(Kind.RECORD);
  }

  /** Whether values of the type can only come from names in scope. */
  boolean isOpaque() {
    return is(Kind.VARIABLE) || is(Kind.ABSTRACT);
  }

  List<String> labels() {
    return is(Kind.RECORD)
        ? List.of(head.name().split(" ", -1))
        : IntStream.rangeClosed(1, args.size()).mapToObj(Integer::toString).toList();
  }

  boolean contains(Predicate<GeneratedType> test) {
    return test.test(this) || args.stream().anyMatch(arg -> arg.contains(test));
  }

  boolean hasFunction() {
    return contains(part -> part.is(Kind.ARROW) || part.has(Trait.LAZY));
  }

  boolean admitsEquality() {
    return !contains(part -> !part.head.equality());
  }

  GeneratedType substitute(Map<GeneratedType, GeneratedType> substitution) {
    GeneratedType image = substitution.get(this);
    return image != null
        ? image
        : new GeneratedType(head, args.stream().map(arg -> arg.substitute(substitution)).toList());
  }

  /** The type with each of the variables taken for an int. */
  GeneratedType atInt(List<GeneratedType> variables) {
    return variables.contains(this)
        ? INT
        : new GeneratedType(head, args.stream().map(arg -> arg.atInt(variables)).toList());
  }

  /** Extends the substitution of the quantified variables so that this becomes the target. */
  boolean match(
      GeneratedType target,
      List<GeneratedType> quantified,
      Map<GeneratedType, GeneratedType> substitution) {
    if (quantified.contains(this)) {
      return (!head.equality() || target.admitsEquality())
          && substitution.computeIfAbsent(this, unused -> target).equals(target);
    }
    return head.equals(target.head)
        && IntStream.range(0, args.size())
            .allMatch(i -> arg(i).match(target.arg(i), quantified, substitution));
  }
}
