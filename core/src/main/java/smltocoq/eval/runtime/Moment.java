package smltocoq.eval.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Symbol;

/**
 * The run of one {@code val} at top level or in a structure, with what it did to cells that are
 * older than it. It leads to the moments after it, so it can tell what a cell held when it ended.
 */
public final class Moment {
  /** Stands for a value that was overwritten, and was too large to keep. */
  private static final Object FORGOTTEN = new Object();

  /** Stands for an overwritten value with a function in it, which may hold on to anything. */
  private static final Object FUNCTION = Primitive.unary(argument -> argument);

  private static final int KEPT_NODES = 1_000_000;

  private final Span span;
  private final List<Span> applications;
  private final Map<Symbol, Object> bound = new HashMap<>();
  private final Map<Cell, Object[]> copies = new LinkedHashMap<>();
  private final Map<Cell, Map<Integer, Object>> overwritten = new LinkedHashMap<>();
  private @Nullable Moment next;

  /** The contents of all cells at some time. */
  public static final class Snapshot {
    private final Map<Cell, Map<Integer, Object>> differences = new HashMap<>();

    private Snapshot() {}

    /** What the cell held; an object that is no SML value, if that is no longer known. */
    public Object get(Cell cell, int index) {
      return differences.getOrDefault(cell, Map.of()).getOrDefault(index, cell.get(index));
    }
  }

  /** For the code at the span, which runs inside these applications of functors. */
  public Moment(Span span, List<Span> applications, @Nullable Moment previous) {
    this.span = span;
    this.applications = applications;
    if (previous != null) {
      previous.next = this;
    }
  }

  public Span span() {
    return span;
  }

  /** Whether it ran as a part of the phrase. */
  public boolean isWithin(Span phrase) {
    return phrase.contains(span) || applications.stream().anyMatch(phrase::contains);
  }

  public void bind(Symbol variable, Object value) {
    bound.put(variable, value);
  }

  public @Nullable Object valueOf(Symbol variable) {
    return bound.get(variable);
  }

  /** The older cells that it changed, in the order of their first writes. */
  public Set<Cell> written() {
    return Collections.unmodifiableSet(overwritten.keySet());
  }

  /** What the cell held before, in each place that it changed. */
  public Map<Integer, Object> overwritten(Cell cell) {
    return Collections.unmodifiableMap(overwritten.getOrDefault(cell, Map.of()));
  }

  /** The cells as they were when it ended. */
  public Snapshot after() {
    Snapshot snapshot = new Snapshot();
    for (Moment later = next; later != null; later = later.next) {
      later.overwritten.forEach(
          (cell, old) ->
              old.forEach(
                  snapshot.differences.computeIfAbsent(cell, unused -> new HashMap<>())
                      ::putIfAbsent));
    }
    return snapshot;
  }

  /** Whether the value has a function in it, outside any cell, as far as a short search shows. */
  public static boolean holdsFunction(Object value) {
    return kept(value, new int[] {KEPT_NODES}) == FUNCTION;
  }

  /** Whether this stands for old contents that were too large to keep. */
  public static boolean isForgotten(Object contents) {
    return contents == FORGOTTEN;
  }

  /** Whether two contents of a cell are surely the same. */
  public static boolean isSame(Object one, Object other) {
    return one == other ? one != FORGOTTEN : isAtom(one) && one.equals(other);
  }

  void beforeFirstWrite(Cell cell, Object[] contents) {
    copies.put(cell, contents);
  }

  /** Keeps, of the copies that were made as it ran, only what has changed. */
  public void end() {
    int[] allowance = {KEPT_NODES};
    copies.forEach(
        (cell, copy) -> {
          for (int i = 0; i < copy.length; i++) {
            if (!isSame(copy[i], cell.get(i))) {
              overwritten
                  .computeIfAbsent(cell, unused -> new TreeMap<>())
                  .put(i, kept(copy[i], allowance));
            }
          }
        });
    copies.clear();
  }

  private static boolean isAtom(Object value) {
    return value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character;
  }

  /** A program that empties a cell to free memory must get that memory. */
  private static Object kept(Object value, int[] allowance) {
    if (isAtom(value) && !(value instanceof String)) {
      return value;
    }
    Deque<Object> parts = new ArrayDeque<>(List.of(value));
    while (!parts.isEmpty()) {
      Object part = parts.pop();
      allowance[0] -=
          part instanceof Object[] fields
              ? fields.length
              : part instanceof String text ? text.length() / Long.BYTES : 1;
      if (allowance[0] < 0) {
        allowance[0] = 0;
        return FORGOTTEN;
      } else if (part instanceof Procedure) {
        return FUNCTION;
      } else if (part instanceof Cons cons) {
        parts.push(cons.tail());
        parts.push(cons.head());
      } else if (part instanceof Data data) {
        parts.push(data.argument());
      } else if (part instanceof Object[] fields) {
        Collections.addAll(parts, fields);
      }
    }
    return value;
  }
}
