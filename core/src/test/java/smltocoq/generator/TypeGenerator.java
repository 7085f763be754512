package smltocoq.generator;

import static smltocoq.generator.GeneratedType.BOOL;
import static smltocoq.generator.GeneratedType.CHAR;
import static smltocoq.generator.GeneratedType.INT;
import static smltocoq.generator.GeneratedType.STRING;
import static smltocoq.generator.GeneratedType.arrow;
import static smltocoq.generator.GeneratedType.list;
import static smltocoq.generator.GeneratedType.option;
import static smltocoq.generator.GeneratedType.tuple;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Picks types of which a value can be written. */
final class TypeGenerator {
  private final Dice dice;
  private final NameGenerator names;

  TypeGenerator(Dice dice, NameGenerator names) {
    this.dice = dice;
    this.names = names;
  }

  GeneratedType base() {
    return dice.pick(List.of(INT, INT, INT, INT, INT, BOOL, BOOL, STRING, STRING, CHAR));
  }

  /** One of the latest named types, at some instance, if the scope can make and write that. */
  Optional<GeneratedType> named(NamesInScope scope, int depth) {
    return scope.types().isEmpty()
        ? Optional.empty()
        : Optional.of(instance(dice.pickRecent(scope.types()).type(), scope, depth))
            .filter(type -> scope.canMake(type) && scope.canWrite(type));
  }

  GeneratedType instance(GeneratedType known, NamesInScope scope, int depth) {
    return known.isDeclared()
        ? new GeneratedType(
            known.head(),
            known.args().stream()
                .map(unused -> depth > 0 && dice.percent(30) ? data(scope, depth - 1) : base())
                .toList())
        : known;
  }

  /** A type that is not a function, though a datatype in it may hold one. */
  GeneratedType data(NamesInScope scope, int depth) {
    Optional<GeneratedType> named = dice.percent(30) ? named(scope, depth) : Optional.empty();
    if (named.isPresent()) {
      return named.get();
    }
    if (depth <= 0) {
      return base();
    }
    Supplier<GeneratedType> part = () -> data(scope, depth - 1);
    return switch (dice.below(13)) {
      case 0, 1, 2 -> list(part.get());
      case 3 -> option(part.get());
      case 4, 5 -> tuple(dice.some(2, 3, part));
      case 6 -> recordOf(dice.some(1, 3, part));
      case 7 -> dice.pick(List.of(GeneratedType.UNIT, GeneratedType.ORDER, INT));
      case 8 ->
          dice.pick(
              List.of(GeneratedType.WORD, GeneratedType.REAL, GeneratedType.vector(part.get())));
      default -> base();
    };
  }

  GeneratedType any(NamesInScope scope) {
    return dice.percent(15) ? arrow(data(scope, 0), data(scope, 1)) : data(scope, 2);
  }

  GeneratedType recordOf(List<GeneratedType> fields) {
    return GeneratedType.record(names.labels(fields.size()), fields);
  }

  GeneratedType variable() {
    return GeneratedType.variable(dice.percent(30) ? "''a" : "'a", dice.stamp());
  }

  /** Often the type of a nearby variable, so that generated code uses its inputs. */
  GeneratedType nearby(NamesInScope scope, Predicate<GeneratedType> wanted) {
    List<GeneratedType> near =
        scope.values().stream()
            .filter(
                value ->
                    !value.isConstructor() && scope.canUse(value) && value.quantified().isEmpty())
            .map(ValueInScope::type)
            .filter(type -> !type.hasFunction() && wanted.test(type) && scope.canMake(type))
            .toList();
    GeneratedType type =
        !near.isEmpty() && dice.percent(75) ? dice.pickRecent(near) : data(scope, 1);
    return wanted.test(type) ? type : INT;
  }
}
