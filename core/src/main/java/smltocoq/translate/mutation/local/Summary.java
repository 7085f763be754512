package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import smltocoq.translate.ir.Expr;

/**
 * What a function does with the cells that it is given, which are known by their places in a {@link
 * Shapes}.
 *
 * @param order the places in the order of the copy's parameters
 * @param dimensions those of written arrays that a recursion asks for. They never change, which a
 *     measure could not tell from the arrays themselves.
 */
record Summary(
    List<Integer> order,
    Set<Integer> writes,
    Set<Integer> freezes,
    boolean raises,
    List<Dimension> dimensions) {
  /** What {@code member} tells of the array at a place. */
  record Dimension(int place, Expr.Ref member) {
    String name() {
      return member.global().name();
    }
  }

  /** Of a function that is not yet known to do anything. */
  static Summary first(List<Cell> cells) {
    List<Integer> order = cells.stream().sorted(Cell.OLDEST_FIRST).map(cells::indexOf).toList();
    return new Summary(order, Set.of(), Set.of(), false, List.of());
  }

  /** Those of the cells that are written, in the order in which the copy gives them. */
  List<Cell> written(List<Cell> cells) {
    return order.stream().filter(writes::contains).map(cells::get).toList();
  }

  /** With what the code of its clauses does too. */
  Summary and(List<Cell> cells, List<Code> clauses, boolean mayRaise, boolean recursive) {
    Set<Integer> moreWrites = places(writes, cells, clauses, Code::written);
    List<Dimension> moreDimensions = new ArrayList<>(dimensions);
    for (int place : recursive ? order : List.<Integer>of()) {
      cells
          .get(place)
          .measuredBy
          .forEach(
              (name, member) -> {
                if (moreWrites.contains(place)
                    && dimensions.stream()
                        .noneMatch(d -> d.place() == place && d.name().equals(name))) {
                  moreDimensions.add(new Dimension(place, member));
                }
              });
    }
    return new Summary(
        order,
        moreWrites,
        places(freezes, cells, clauses, Code::frozen),
        raises || mayRaise,
        moreDimensions);
  }

  private static Set<Integer> places(
      Set<Integer> known, List<Cell> cells, List<Code> clauses, Function<Code, List<Cell>> found) {
    Set<Integer> all = new HashSet<>(known);
    clauses.forEach(clause -> found.apply(clause).forEach(cell -> all.add(cells.indexOf(cell))));
    all.remove(-1);
    return all;
  }
}
