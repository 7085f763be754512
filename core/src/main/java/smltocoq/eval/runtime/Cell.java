package smltocoq.eval.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A ref or an array: locations in the store, which are equal only to themselves. */
public final class Cell {
  private final Object[] contents;
  private final @Nullable Moment born;
  private @Nullable Moment written;

  /** A cell that is not the program's own, such as a stream. Its writes are not recorded. */
  public Cell(Object value) {
    this(new Object[] {value}, null);
  }

  private Cell(Object[] contents, @Nullable Moment born) {
    this.contents = contents;
    this.born = born;
    this.written = born;
  }

  public static Cell ref(Machine machine, Object value) {
    return new Cell(new Object[] {value}, machine.moment());
  }

  /** An array that takes over the given elements. */
  public static Cell array(Machine machine, Object[] elements) {
    return new Cell(elements, machine.moment());
  }

  /** An array for a trial. */
  public static Cell array(Object[] elements) {
    return new Cell(elements, null);
  }

  /** When it was made; null if that was not recorded. */
  public @Nullable Moment born() {
    return born;
  }

  public int length() {
    return contents.length;
  }

  /** The elements as a list that cannot be changed, but shows later updates. */
  public List<Object> view() {
    return Collections.unmodifiableList(Arrays.asList(contents));
  }

  public Object get(int index) {
    return contents[index];
  }

  public void set(Machine machine, int index, Object value) {
    if (machine.isTrial()) {
      Object old = contents[index];
      machine.onRollback(() -> contents[index] = old);
    } else if (written != machine.moment()) {
      Moment now = machine.moment();
      if (born != null && now != null) {
        now.beforeFirstWrite(this, contents.clone());
      }
      written = now;
    }
    contents[index] = value;
  }
}
