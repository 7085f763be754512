package smltocoq.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import smltocoq.generator.GeneratedType.Kind;

/**
 * What generated code may use at some point.
 *
 * @param reserved names that must not be bound again here
 * @param loops how many more loops may be nested here
 * @param mayRaise whether a handler is sure to catch what is raised here
 */
record NamesInScope(
    List<ValueInScope> values,
    List<TypeName> types,
    Set<String> reserved,
    int loops,
    boolean mayRaise) {
  /** Stands for any type that code must not call by a name; no value of it can be made. */
  static final GeneratedType UNKNOWN = GeneratedType.opaque(0, false, List.of());

  /** A datatype (applied to its own parameters), an abstract type or an abbreviation. */
  record TypeName(String name, GeneratedType type) {}

  /** A constructor at an instance of its type; it has one argument or none. */
  record Variant(Phrase name, List<GeneratedType> argument) {}

  NamesInScope bind(ValueInScope binding) {
    List<ValueInScope> next = new ArrayList<>(values);
    next.removeIf(old -> old.name().equals(binding.name()));
    next.add(binding);
    return new NamesInScope(next, types, reserved, loops, mayRaise);
  }

  NamesInScope bind(String name, GeneratedType type) {
    return bind(ValueInScope.value(name, type));
  }

  NamesInScope bindAll(List<ValueInScope> bindings) {
    NamesInScope next = this;
    for (ValueInScope binding : bindings) {
      next = next.bind(binding);
    }
    return next;
  }

  NamesInScope bindType(String name, GeneratedType type) {
    List<TypeName> next = new ArrayList<>(types);
    next.removeIf(old -> old.name().equals(name));
    next.add(new TypeName(name, type));
    return new NamesInScope(values, next, reserved, loops, mayRaise);
  }

  NamesInScope withNames(List<ValueInScope> newValues, List<TypeName> newTypes) {
    return new NamesInScope(newValues, newTypes, reserved, loops, mayRaise);
  }

  NamesInScope reserve(String name) {
    Set<String> next = new HashSet<>(reserved);
    next.add(name);
    return withReserved(next);
  }

  NamesInScope withReserved(Set<String> names) {
    return new NamesInScope(values, types, names, loops, mayRaise);
  }

  NamesInScope withLoops(int depth) {
    return new NamesInScope(values, types, reserved, depth, mayRaise);
  }

  NamesInScope raising(boolean allowed) {
    return new NamesInScope(values, types, reserved, loops, allowed);
  }

  /** The scope of the body of a {@code fun}, where its name no longer means an older value. */
  NamesInScope inside(String function) {
    return bind(ValueInScope.function(
            function, GeneratedType.UNIT, List.of(), ValueInScope.UNCALLABLE, false))
        .reserve(function);
  }

  /** What was declared since the older scope. Identity counts, as a rebinding may look alike. */
  NamesInScope since(NamesInScope older) {
    return new NamesInScope(
        added(values, older.values), added(types, older.types), reserved, loops, mayRaise);
  }

  private static <T> List<T> added(List<T> now, List<T> before) {
    Set<T> old = Collections.newSetFromMap(new IdentityHashMap<>());
    old.addAll(before);
    return now.stream().filter(entry -> !old.contains(entry)).toList();
  }

  /** Adds what another scope declares, each name with the prefix. */
  NamesInScope include(String prefix, NamesInScope declared) {
    NamesInScope next =
        bindAll(declared.values.stream().map(value -> value.named(prefix + value.name())).toList());
    for (TypeName type : declared.types) {
      next = next.bindType(prefix + type.name(), type.type());
    }
    return next;
  }

  boolean canUse(ValueInScope binding) {
    return binding.role() != ValueInScope.Role.STATE && canAfford(binding);
  }

  boolean canAfford(ValueInScope binding) {
    return binding.loops() <= loops && (mayRaise || !binding.raises());
  }

  /** Whether a variable may take the name without loss of the only source of some type. */
  boolean canBind(String name) {
    return !reserved.contains(name)
        && values.stream()
            .noneMatch(
                old ->
                    old.name().equals(name)
                        && (old.isConstructor()
                            || old.role() == ValueInScope.Role.MAKER
                            || old.type().isOpaque()));
  }

  List<ValueInScope> variables(GeneratedType type) {
    return values.stream()
        .filter(value -> value.type().equals(type) && !value.isConstructor() && canUse(value))
        .toList();
  }

  /** The visible constructors of the type, in their declared order. */
  List<Variant> variants(GeneratedType type) {
    return List.copyOf(variantsByIndex(type).values());
  }

  private Map<Integer, Variant> variantsByIndex(GeneratedType type) {
    Map<Integer, Variant> found = new TreeMap<>();
    for (ValueInScope value : values) {
      boolean carries = value.type().is(Kind.ARROW);
      Map<GeneratedType, GeneratedType> instance = new HashMap<>();
      if (value.isConstructor()
          && (carries ? value.type().arg(1) : value.type())
              .match(type, value.quantified(), instance)) {
        found.put(
            value.index(),
            new Variant(
                value.code(),
                carries ? List.of(value.type().arg(0).substitute(instance)) : List.of()));
      }
    }
    return found;
  }

  boolean seesAllConstructors(GeneratedType type) {
    return type.is(Kind.DATA) && variants(type).size() == type.head().constructors();
  }

  /** The makers of the type, each at its instance. */
  List<Variant> makers(GeneratedType type) {
    List<Variant> found = new ArrayList<>();
    for (ValueInScope value : values) {
      Map<GeneratedType, GeneratedType> instance = new HashMap<>();
      if (value.role() == ValueInScope.Role.MAKER
          && value.type().arg(1).match(type, value.quantified(), instance)) {
        found.add(new Variant(value.code(), List.of(value.parameter(0).substitute(instance))));
      }
    }
    return found;
  }

  boolean canMake(Variant variant) {
    return variant.argument().stream().allMatch(this::canMake);
  }

  /**
   * Whether an expression of the type can be written. Unless a datatype is endless, its first
   * constructor recurses only through what may be empty.
   */
  boolean canMake(GeneratedType type) {
    return switch (type.head().kind()) {
      case BUILT_IN -> true;
      case TUPLE, RECORD -> type.args().stream().allMatch(this::canMake);
      case ARROW -> canMake(type.arg(1));
      case VARIABLE -> !variables(type).isEmpty();
      case ABSTRACT -> type.args().isEmpty() ? !variables(type).isEmpty() : !makers(type).isEmpty();
      case DATA ->
          type.has(GeneratedType.Trait.ENDLESS)
              ? makers(type).stream().anyMatch(this::canMake)
              : seesAllConstructors(type) && canMake(variants(type).get(0));
    };
  }

  /** Whether the type can be written anywhere, which rules out type variables. */
  boolean canWrite(GeneratedType type) {
    return !type.contains(
        part -> part.is(Kind.VARIABLE) || (part.isDeclared() && nameOf(part).isEmpty()));
  }

  private Optional<String> nameOf(GeneratedType type) {
    boolean applied = type.isDeclared();
    return types.stream()
        .filter(
            known -> applied ? known.type().head().equals(type.head()) : known.type().equals(type))
        .map(TypeName::name)
        .reduce((older, newer) -> newer);
  }

  String write(GeneratedType type) {
    Optional<String> name = nameOf(type);
    if (name.isPresent() && !type.isDeclared()) {
      return name.get();
    }
    List<String> args = type.args().stream().map(this::writeOperand).toList();
    return switch (type.head().kind()) {
      case TUPLE -> String.join(" * ", args);
      case ARROW -> args.get(0) + " -> " + write(type.arg(1));
      case RECORD ->
          "{"
              + Phrase.commas(
                  IntStream.range(0, args.size())
                      .mapToObj(i -> type.labels().get(i) + " : " + write(type.arg(i)))
                      .toList())
              + "}";
      case BUILT_IN, VARIABLE, DATA, ABSTRACT ->
          (args.isEmpty()
                  ? ""
                  : args.size() == 1 ? args.get(0) + " " : "(" + Phrase.commas(args) + ") ")
              + name.orElse(type.head().name());
    };
  }

  private String writeOperand(GeneratedType type) {
    return type.is(Kind.TUPLE) || type.is(Kind.ARROW) ? "(" + write(type) + ")" : write(type);
  }
}
