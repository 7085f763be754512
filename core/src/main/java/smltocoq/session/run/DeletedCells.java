package smltocoq.session.run;

import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * The cells that the front end has deleted. This is no part of the session's state, so {@code
 * :undo} does not bring one back.
 *
 * @param lastRuns for each cell's id, the session's last run before the cell was deleted
 */
public record DeletedCells(PMap<String, Integer> lastRuns) {
  static final DeletedCells NONE = new DeletedCells(HashTreePMap.empty());

  public DeletedCells plus(List<String> cellIds, int lastRun) {
    PMap<String, Integer> more = lastRuns;
    for (String id : cellIds) {
      more = more.plus(id, lastRun);
    }
    return new DeletedCells(more);
  }

  public boolean isEmpty() {
    return lastRuns.isEmpty();
  }

  /** Whether the run's cell has been deleted since. A restored cell's later runs count again. */
  public boolean contains(Submission origin) {
    return origin.cellId() != null && origin.run() <= lastRuns.getOrDefault(origin.cellId(), 0);
  }
}
