package smltocoq.generator;

import static smltocoq.generator.Type.BOOL;
import static smltocoq.generator.Type.CHAR;
import static smltocoq.generator.Type.INT;
import static smltocoq.generator.Type.STRING;
import static smltocoq.generator.Type.arrow;
import static smltocoq.generator.Type.list;
import static smltocoq.generator.Type.option;
import static smltocoq.generator.Type.tuple;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import smltocoq.generator.Type.Kind;

/** Picks types of which a value can be written. */
final class Types {
  private final Dice dice;
  private final Names names;

  Types(Dice dice, Names names) {
    this.dice = dice;
    this.names = names;
  }

  Type base() {
    return dice.pick(List.of(INT, INT, INT, INT, INT, BOOL, BOOL, STRING, STRING, CHAR));
  }

  /** A type with no function in it. */
  Type data(Scope scope, int depth) {
    if (!scope.types().isEmpty() && dice.percent(30)) {
      Type known = dice.pickRecent(scope.types()).type();
      Type instance =
          known.is(Kind.DATA)
              ? new Type(known.head(), known.args().stream().map(unused -> base()).toList())
              : known;
      if (scope.canMake(instance) && scope.canWrite(instance)) {
        return instance;
      }
    }
    if (depth <= 0) {
      return base();
    }
    Supplier<Type> part = () -> data(scope, depth - 1);
    return switch (dice.below(12)) {
      case 0, 1, 2 -> list(part.get());
      case 3 -> option(part.get());
      case 4, 5 -> tuple(dice.some(2, 3, part));
      case 6 -> recordOf(dice.some(1, 3, part));
      case 7 -> dice.pick(List.of(Type.UNIT, Type.ORDER, INT));
      default -> base();
    };
  }

  Type any(Scope scope) {
    return dice.percent(15) ? arrow(data(scope, 0), data(scope, 1)) : data(scope, 2);
  }

  Type recordOf(List<Type> fields) {
    return Type.record(names.labels(fields.size()), fields);
  }

  Type variable() {
    return Type.variable(dice.percent(30) ? "''a" : "'a", dice.stamp());
  }

  /** Often the type of a nearby variable, so that generated code uses its inputs. */
  Type nearby(Scope scope, Predicate<Type> wanted) {
    List<Type> near =
        scope.values().stream()
            .filter(
                value ->
                    !value.isConstructor() && scope.canUse(value) && value.quantified().isEmpty())
            .map(Binding::type)
            .filter(type -> !type.hasFunction() && wanted.test(type) && scope.canMake(type))
            .toList();
    Type type = !near.isEmpty() && dice.percent(75) ? dice.pickRecent(near) : data(scope, 1);
    return wanted.test(type) ? type : INT;
  }
}
