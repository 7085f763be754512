package smltocoq.translate.mutation.local;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;

/**
 * The cells at one point of a run.
 *
 * @param versions the variable that holds each one's contents
 * @param frozen those that a value may have kept, so that they must not be written again
 */
record Contents(PMap<Cell, Local> versions, PSet<Cell> frozen) {
  static final Contents NONE = new Contents(HashTreePMap.empty(), HashTreePSet.empty());

  Local version(Cell cell) {
    return Objects.requireNonNull(versions.get(cell));
  }

  Expr of(Cell cell) {
    return Exprs.variable(version(cell));
  }

  Contents with(Cell cell, Local version) {
    return new Contents(versions.plus(cell, version), frozen);
  }

  Contents freezing(Collection<Cell> cells) {
    return new Contents(versions, frozen.plusAll(cells));
  }

  /** Those of these cells that have been written by one of the later points, oldest first. */
  List<Cell> writtenBy(List<Contents> later) {
    return versions.keySet().stream()
        .filter(cell -> later.stream().anyMatch(point -> point.version(cell) != version(cell)))
        .sorted(Cell.OLDEST_FIRST)
        .toList();
  }
}
