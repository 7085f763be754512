package smltocoq.induction.refuting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.reading.Testable;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Type;

/** Makes values of a type: the smallest ones, random ones, and those a little simpler than one. */
final class Samples {
  private static final int LARGEST = 12;
  private static final int MOST_OF_A_SIZE = 80;
  private static final int DEEPEST = 24;
  private static final List<String> CHARACTERS = List.of("a", "b", "A", "0", " ", "z");
  private static final List<String> REALS = List.of("0", "1", "(-1)", "0.5", "2", "0.1", "3");

  private final Testable.Types types;
  private final boolean positive;
  private final Map<List<Object>, List<Sample>> bySize = new HashMap<>();
  private final Map<List<Object>, List<List<Sample>>> tuples = new HashMap<>();
  private final Map<Type, List<Sample>> listed = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(0);

  /**
   * @param positive whether each int is to be above zero
   */
  Samples(Testable.Types types, boolean positive) {
    this.types = types;
    this.positive = positive;
  }

  /** Up to so many values, smallest first. There are none if nothing is known of the type. */
  List<Sample> smallest(Type type, int count) {
    List<Sample> found = new ArrayList<>();
    for (int size = 0; size <= LARGEST && found.size() < count; size++) {
      found.addAll(ofSize(type, size));
    }
    return found.subList(0, Math.min(count, found.size()));
  }

  /**
   * Up to so many different values. In some the ints go up from left to right, which makes sorted
   * lists and search trees.
   *
   * @param numerals ints to use beside the small ones
   */
  List<Sample> random(Type type, int count, List<Long> numerals) {
    Set<Sample> found = new LinkedHashSet<>();
    for (int i = 0; i < 2 * count && found.size() < count; i++) {
      AtomicLong last = new AtomicLong(positive ? 0 : -2);
      LongSupplier ints =
          !type.equals(Type.INT) && random.nextInt(3) == 0
              ? () -> last.addAndGet(1 + random.nextInt(2))
              : () -> anyInt(numerals);
      Sample value = random(type, 2 + random.nextInt(5), 0, ints);
      if (value != null) {
        found.add(value);
      }
    }
    return List.copyOf(found);
  }

  /** Values that are smaller than this one, and mostly like it. */
  List<Sample> simpler(Sample value) {
    Set<Sample> found = new LinkedHashSet<>(smallest(value.type(), 4));
    addParts(value, value.type(), found);
    if (value.type().equals(Type.INT) && value.weight() > 2) {
      found.add(Sample.number(value.weight() / 2));
      found.add(Sample.number(value.weight() - 1));
    }
    for (int i = 0; i < value.fields().size(); i++) {
      for (Sample field : simpler(value.fields().get(i))) {
        List<Sample> fields = new ArrayList<>(value.fields());
        fields.set(i, field);
        found.add(value.with(fields));
      }
    }
    return found.stream().filter(each -> each.size() < value.size()).toList();
  }

  private static void addParts(Sample value, Type type, Set<Sample> found) {
    for (Sample field : value.fields()) {
      if (field.type().equals(type)) {
        found.add(field);
      } else {
        addParts(field, type, found);
      }
    }
  }

  private long anyInt(List<Long> numerals) {
    if (!numerals.isEmpty() && random.nextBoolean()) {
      long near = numerals.get(random.nextInt(numerals.size())) + random.nextInt(3) - 1;
      return positive ? Math.max(1, near) : near;
    }
    return positive ? 1 + random.nextInt(8) : random.nextInt(11) - 3;
  }

  private @Nullable Sample random(Type type, int size, int depth, LongSupplier ints) {
    List<Constructor> all = types.constructors(type);
    if (type.equals(Type.INT)) {
      return Sample.number(ints.getAsLong());
    } else if (all.isEmpty() || depth > DEEPEST || (size <= 0 && recurses(type, all))) {
      List<Sample> few = all.isEmpty() ? listed(type) : smallest(type, 1 + random.nextInt(2));
      return few.isEmpty() ? null : few.get(random.nextInt(few.size()));
    }
    List<Constructor> growing = all.stream().filter(each -> holds(each, type)).toList();
    List<Constructor> among = growing.isEmpty() ? all : growing;
    Constructor chosen = among.get(random.nextInt(among.size()));
    int left = type.is(Type.PRODUCT) ? size : size - 1;
    List<Sample> fields = new ArrayList<>();
    for (int i = 0; i < chosen.fields().size(); i++) {
      boolean last = i == chosen.fields().size() - 1;
      int share = last || left <= 0 ? left : random.nextInt(left + 1);
      Type field = chosen.fields().get(i);
      left -=
          growing.isEmpty() && types.constructors(field).isEmpty() ? 0 : share(field, type, share);
      Sample value = random(field, share, depth + 1, ints);
      if (value == null) {
        return null;
      }
      fields.add(value);
    }
    return constructed(type, chosen).with(fields);
  }

  /** What a field takes from the size of the fields after it: an element of a list takes none. */
  private static int share(Type field, Type whole, int size) {
    return whole.is(Type.PRODUCT) || contains(field, whole) ? size : 0;
  }

  private static boolean recurses(Type type, List<Constructor> constructors) {
    return !type.is(Type.PRODUCT) && constructors.stream().anyMatch(c -> !c.fields().isEmpty());
  }

  private static boolean holds(Constructor constructor, Type type) {
    return constructor.fields().stream().anyMatch(field -> contains(field, type));
  }

  private static boolean contains(Type whole, Type part) {
    return whole.equals(part)
        || ((Type.Named) whole).arguments().stream().anyMatch(each -> contains(each, part));
  }

  private Sample constructed(Type type, Constructor constructor) {
    boolean free = constructor.fields().isEmpty() || type.is(Type.PRODUCT);
    return Sample.leaf(type, types.constructor(constructor.symbol(), type), free ? 0 : 1);
  }

  private List<Sample> ofSize(Type type, int size) {
    List<Object> key = List.of(type, size);
    List<Sample> known = bySize.get(key);
    if (known != null) {
      return known;
    }
    List<List<Sample>> groups = new ArrayList<>();
    groups.add(listed(type).stream().filter(each -> each.size() == size).toList());
    for (Constructor constructor : types.constructors(type)) {
      Sample head = constructed(type, constructor);
      groups.add(
          tuples(constructor.fields(), size - head.weight()).stream().map(head::with).toList());
    }
    List<Sample> found = inTurn(groups);
    bySize.put(key, found);
    return found;
  }

  /** The ways to give each type a value, so that the sizes add up. */
  private List<List<Sample>> tuples(List<Type> fields, int size) {
    if (fields.isEmpty() || size < 0) {
      return size == 0 ? List.of(List.of()) : List.of();
    }
    List<Object> key = List.of(fields, size);
    List<List<Sample>> known = tuples.get(key);
    if (known != null) {
      return known;
    }
    List<List<List<Sample>>> groups = new ArrayList<>();
    for (int first = fields.size() == 1 ? size : 0; first <= size; first++) {
      List<Sample> heads = ofSize(fields.get(0), first);
      List<List<Sample>> group = new ArrayList<>();
      if (!heads.isEmpty()) {
        for (List<Sample> rest : tuples(fields.subList(1, fields.size()), size - first)) {
          for (int i = 0; i < heads.size() && group.size() < MOST_OF_A_SIZE; i++) {
            List<Sample> tuple = new ArrayList<>(List.of(heads.get(i)));
            tuple.addAll(rest);
            group.add(tuple);
          }
        }
      }
      groups.add(group);
    }
    List<List<Sample>> found = inTurn(groups);
    tuples.put(key, found);
    return found;
  }

  /** Takes from each group in turn, so that a cut leaves some of each. */
  private static <T> List<T> inTurn(List<List<T>> groups) {
    List<T> all = new ArrayList<>();
    for (int i = 0; i < MOST_OF_A_SIZE && all.size() < MOST_OF_A_SIZE; i++) {
      for (List<T> group : groups) {
        if (i < group.size()) {
          all.add(group.get(i));
        }
      }
    }
    return all;
  }

  /** The values of a type that is not taken apart. */
  private List<Sample> listed(Type type) {
    List<Sample> known = listed.get(type);
    if (known == null) {
      // A function may give the datatype that holds it.
      listed.put(type, List.of());
      known = list(type);
      listed.put(type, known);
    }
    return known;
  }

  private List<Sample> list(Type type) {
    Testable.Primitive primitive = types.primitives().get(type);
    if (type.equals(Type.INT)) {
      return IntStream.rangeClosed(0, 2 * LARGEST)
          .map(i -> i <= LARGEST ? i : LARGEST - i)
          .filter(i -> i > 0 || !positive)
          .mapToObj(Sample::number)
          .toList();
    } else if (type.equals(Type.PROP)) {
      return List.of(Functions.truth(true), Functions.truth(false));
    } else if (type.is(Type.ARROW)) {
      return new Functions(types, this).of(type);
    } else if (primitive == null) {
      return List.of();
    }
    boolean real = primitive == Testable.Primitive.REAL;
    List<String> texts = real ? REALS : CHARACTERS;
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                Sample.leaf(
                    type, real ? texts.get(i) + "%float" : '"' + texts.get(i) + "\"%char", i))
        .toList();
  }
}
