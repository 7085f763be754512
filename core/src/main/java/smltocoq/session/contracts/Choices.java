package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import smltocoq.types.Type;

/**
 * The decisions that make one input, as numbers of which smaller means simpler. Any sequence makes
 * some input, so inputs of every type are shrunk and varied by editing sequences.
 */
final class Choices {
  /**
   * The choices from {@code start} up to {@code end} made one value of a type.
   *
   * @param link whether they made a step of a list or string instead: one more item, or the end
   */
  record Part(int start, int end, Type type, boolean link) {
    /** Whether this is an item of a sequence, rather than its end or something else. */
    boolean isItem() {
      return link && end > start + 1;
    }

    boolean isLike(Part other) {
      return link == other.link && type.equals(other.type);
    }

    boolean contains(Part other) {
      return start <= other.start && other.end <= end;
    }
  }

  private static final int MOST = 2_000;
  private static final int LARGEST_NATURAL = 300;

  private final List<Long> given;
  private final boolean inventing;
  private final List<Long> made = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Integer> integers = new ArrayList<>();

  private long largestNatural;

  private Choices(List<Long> given, boolean inventing) {
    this.given = given;
    this.inventing = inventing;
  }

  /** Choices that are left to chance. */
  static Choices fresh() {
    return new Choices(List.of(), true);
  }

  /** Choices that repeat a sequence, and after it are the simplest. */
  static Choices replaying(List<Long> sequence) {
    return new Choices(sequence, false);
  }

  /** The choice that stands for an int, in the order 0, 1, ~1, 2, ~2 and so on. */
  static long encode(long integer) {
    return integer > 0 ? 2 * integer - 1 : -2 * integer;
  }

  static long decode(long choice) {
    return choice % 2 == 1 ? (choice + 1) / 2 : -choice / 2;
  }

  /** A number below the bound. */
  int pick(int bound, LongSupplier chance) {
    return (int) next(bound, chance);
  }

  long integer(LongSupplier chance) {
    integers.add(made.size());
    return decode(next(Long.MAX_VALUE, () -> encode(chance.getAsLong())));
  }

  /** How many constructors a unary number has around its zero. */
  long natural(LongSupplier chance) {
    long natural = Math.max(0, Math.min(integer(chance), LARGEST_NATURAL));
    made.set(made.size() - 1, encode(natural));
    largestNatural = Math.max(largestNatural, natural);
    return natural;
  }

  /** Makes something, and notes which choices went into it. */
  <T> T part(Type type, boolean link, Supplier<T> maker) {
    int start = made.size();
    T result = maker.get();
    parts.add(new Part(start, made.size(), type, link));
    return result;
  }

  /** The part that was finished last. */
  Part lastPart() {
    return parts.get(parts.size() - 1);
  }

  boolean isNumber(Part part) {
    return part.end() == part.start() + 1 && integers.contains(part.start());
  }

  List<Long> of(Part part) {
    return made.subList(part.start(), part.end());
  }

  /** The sequence with other choices in the place of a part. */
  List<Long> replaced(Part part, List<Long> by) {
    return replaced(made, part, by);
  }

  static List<Long> replaced(List<Long> sequence, Part part, List<Long> by) {
    List<Long> result = new ArrayList<>(sequence.subList(0, part.start()));
    result.addAll(by);
    result.addAll(sequence.subList(part.end(), sequence.size()));
    return result;
  }

  /** The sequence with two parts that do not overlap in each other's places. */
  List<Long> swapped(Part one, Part other) {
    return one.start() > other.start()
        ? swapped(other, one)
        : replaced(replaced(other, of(one)), one, of(other));
  }

  long largestNatural() {
    return largestNatural;
  }

  List<Long> sequence() {
    return made;
  }

  /** The parts, each after those inside it. */
  List<Part> parts() {
    return parts;
  }

  /** The positions of the choices that stand for ints. */
  List<Integer> integers() {
    return integers;
  }

  long largestInteger() {
    return integers.stream().mapToLong(at -> Math.abs(decode(made.get(at)))).max().orElse(0);
  }

  boolean isSimplerThan(Choices other) {
    if (made.size() != other.made.size()) {
      return made.size() < other.made.size();
    }
    return Arrays.compare(made.toArray(new Long[0]), other.made.toArray(new Long[0])) < 0;
  }

  private long next(long bound, LongSupplier chance) {
    long choice = 0;
    if (made.size() < given.size()) {
      choice = given.get(made.size());
    } else if (inventing && made.size() < MOST) {
      choice = chance.getAsLong();
    }
    choice = Math.max(0, Math.min(choice, bound - 1));
    made.add(choice);
    return choice;
  }
}
