package smltocoq.eval.runtime;

import java.util.List;

/** An array of two dimensions, held row after row. Like its cells, it is equal only to itself. */
public record Grid(int rows, int columns, Cell cells) {
  /** The elements of a row, as a list that shows later updates. */
  public List<Object> row(int index) {
    return cells.view().subList(index * columns, (index + 1) * columns);
  }
}
