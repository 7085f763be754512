package smltocoq.types;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order of record labels, and the labels of tuples. */
public final class Labels {
  /** Numbers first, by value; then names, alphabetically. */
  public static final Comparator<String> ORDER = Labels::compare;

  private static final List<String> SMALL = List.of("1", "2", "3", "4", "5", "6", "7", "8");

  private Labels() {}

  public static List<String> ofTuple(int size) {
    return size <= SMALL.size()
        ? SMALL.subList(0, size)
        : IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
  }

  /** Whether sorted labels are those of {@code unit} or of a product of two or more. */
  public static boolean isTuple(List<String> labels) {
    int size = labels.size();
    return size == 0 || (size > 1 && labels.get(size - 1).equals(Integer.toString(size)));
  }

  private static int compare(String a, String b) {
    boolean numeric = Character.isDigit(a.charAt(0));
    if (numeric != Character.isDigit(b.charAt(0))) {
      return numeric ? -1 : 1;
    }
    return numeric && a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
  }
}
