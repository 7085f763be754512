package smltocoq.eval.runtime;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A ref or an array: locations in the store, which are equal only to themselves. */
public final class Cell {
  private final Object[] contents;

  public Cell(Object value) {
    this.contents = new Object[] {value};
  }

  private Cell(Object[] contents) {
    this.contents = contents;
  }

  /** An array that takes over the given elements. */
  public static Cell array(Object[] elements) {
    return new Cell(elements);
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
    }
    contents[index] = value;
  }
}
