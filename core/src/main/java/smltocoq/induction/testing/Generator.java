package smltocoq.induction.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Type;

/** Makes small random values, which often coincide, since that is where conjectures fail. */
final class Generator {
  private static final int MAX_DEPTH = 8;
  private static final int ELEMENT_SIZE = 3;
  private static final int MAX_NUMERAL_BITS = 20;

  private final Definitions definitions;
  private final Map<Type, Shape> shapes = new HashMap<>();
  private final List<Long> numerals;

  /** A type, ready to draw from. */
  private static final class Shape {
    final Type type;
    final List<Choice> choices = new ArrayList<>();
    final List<Choice> growing = new ArrayList<>();
    final List<Choice> ending = new ArrayList<>();
    int height = Integer.MAX_VALUE;

    Shape(Type type) {
      this.type = type;
    }

    boolean reaches(Shape target, Set<Shape> seen) {
      return this == target
          || (seen.add(this)
              && choices.stream()
                  .flatMap(c -> c.fields.stream())
                  .anyMatch(f -> f.reaches(target, seen)));
    }
  }

  /**
   * @param recursive the places of the fields that can hold the datatype again
   */
  private record Choice(int tag, List<Shape> fields, List<Integer> recursive) {
    int height() {
      return fields.stream().mapToInt(field -> field.height).max().orElse(0);
    }
  }

  /** The values of one test. */
  final class Draw {
    private final SplittableRandom random;
    private final Map<Shape, List<Value>> earlier = new HashMap<>();

    private Draw(long seed) {
      random = new SplittableRandom(seed);
    }

    /** A value with up to {@code size} recursive constructors. */
    Value value(Type type, int size) {
      return value(shape(type), size);
    }

    private Value value(Shape shape, int size) {
      List<Value> seen = earlier.computeIfAbsent(shape, each -> new ArrayList<>());
      if (!seen.isEmpty() && random.nextInt(6) == 0) {
        return seen.get(random.nextInt(seen.size()));
      }
      Value value = exactly(shape, random.nextInt(size + 1), size);
      seen.add(value);
      return value;
    }

    private Value exactly(Shape shape, int count, int size) {
      if (shape.type.is(Type.ARROW)) {
        return function(random.nextLong(), shape.type.argument(1));
      } else if (shape.height == Integer.MAX_VALUE) {
        throw new Inconclusive();
      } else if (shape.choices.isEmpty()) {
        return new Value.Whole(
            shape.type.equals(Type.INT) ? integer(size) : random.nextInt(size + 2));
      }
      List<Choice> among = count > 0 && !shape.growing.isEmpty() ? shape.growing : shape.ending;
      Choice choice = among.get(random.nextInt(among.size()));
      int left = Math.max(0, shape.choices.size() > 1 ? count - 1 : count);
      int inner = shape.growing.isEmpty() ? size : Math.min(size, ELEMENT_SIZE);
      Value[] fields = new Value[choice.fields.size()];
      for (int i = 0; i < fields.length; i++) {
        int place = choice.recursive.indexOf(i);
        if (place < 0) {
          fields[i] = value(choice.fields.get(i), inner);
        } else {
          int share = place == choice.recursive.size() - 1 ? left : random.nextInt(left + 1);
          left -= share;
          fields[i] = exactly(choice.fields.get(i), share, size);
        }
      }
      return new Value.Data(choice.tag, fields);
    }

    private long integer(int size) {
      int kind = random.nextInt(10);
      if (kind == 0 && !numerals.isEmpty()) {
        return numerals.get(random.nextInt(numerals.size())) + random.nextInt(3) - 1;
      }
      return kind < 3 ? -random.nextInt(size + 2) : random.nextInt(size + 3);
    }
  }

  Generator(Definitions definitions) {
    this.definitions = definitions;
    Set<Long> found = new TreeSet<>();
    definitions.functions().values().stream()
        .flatMap(function -> function.rules().stream())
        .forEach(
            rule ->
                rule.right()
                    .forEach(
                        term -> {
                          if (term instanceof Term.Int n
                              && n.value().bitLength() < MAX_NUMERAL_BITS) {
                            found.add(n.value().longValue());
                          }
                        }));
    numerals = List.copyOf(found);
  }

  Draw draw(long seed) {
    return new Draw(seed);
  }

  /** The same value for the same seed. */
  Value arbitrary(Type type, long seed) {
    return new Draw(seed).value(type, ELEMENT_SIZE);
  }

  private Value function(long seed, Type result) {
    return new Value.Closure(
        seed, argument -> arbitrary(result, Value.mix(seed, argument.fingerprint())));
  }

  private Shape shape(Type type) {
    Shape known = shapes.get(type);
    if (known != null) {
      return known;
    }
    List<Shape> added = new ArrayList<>();
    Shape shape = add(type, added);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Shape each : added) {
        for (Choice choice : each.choices) {
          if (choice.height() < each.height - 1) {
            each.height = choice.height() + 1;
            changed = true;
          }
        }
      }
    }
    added.forEach(Generator::sortChoices);
    return shape;
  }

  private Shape add(Type type, List<Shape> added) {
    Shape shape = shapes.get(type);
    if (shape == null) {
      shape = new Shape(type);
      shapes.put(type, shape);
      added.add(shape);
      List<Constructor> constructors = definitions.constructors(type);
      if (constructors.isEmpty()) {
        shape.height = 0;
      } else if (depth(type) <= MAX_DEPTH) {
        // A datatype that recurses at other types has no end of instances; the deep ones stay
        // empty.
        for (Constructor constructor : constructors) {
          List<Shape> fields = new ArrayList<>();
          constructor.fields().forEach(field -> fields.add(add(field, added)));
          shape.choices.add(new Choice(shape.choices.size(), fields, new ArrayList<>()));
        }
      }
    }
    return shape;
  }

  private static int depth(Type type) {
    return type instanceof Type.Named named
        ? 1 + named.arguments().stream().mapToInt(Generator::depth).max().orElse(0)
        : 0;
  }

  private static void sortChoices(Shape shape) {
    for (Choice choice : shape.choices) {
      for (int i = 0; i < choice.fields.size(); i++) {
        if (choice.fields.get(i).reaches(shape, new HashSet<>())) {
          choice.recursive.add(i);
        }
      }
      if (choice.height() < Integer.MAX_VALUE) {
        if (!choice.recursive.isEmpty()) {
          shape.growing.add(choice);
        }
        if (choice.recursive.isEmpty() || choice.height() < shape.height) {
          shape.ending.add(choice);
        }
      }
    }
  }
}
