package smltocoq.translate.mutation.local;

import java.util.Collection;
import java.util.List;

/** Thrown where a cell is used in a way that no variable can stand for. */
final class Unclear extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Cell> cells;

  /** The {@code reason} completes a sentence about one of the cells. */
  Unclear(Collection<Cell> cells, String reason) {
    super(reason, null, false, false);
    this.cells = List.copyOf(cells);
  }

  List<Cell> cells() {
    return cells;
  }
}
