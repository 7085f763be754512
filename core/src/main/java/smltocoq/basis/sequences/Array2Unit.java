package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Grid;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Array2}. */
public final class Array2Unit implements BasisUnit {
  @Override
  public String specs() {
    return """
        eqtype 'a array
        type 'a region =
          {base : 'a array, row : int, col : int, nrows : int option, ncols : int option}
        datatype traversal = RowMajor | ColMajor
        val array : int * int * 'a -> 'a array
        val fromList : 'a list list -> 'a array
        val tabulate : traversal -> int * int * (int * int -> 'a) -> 'a array
        val sub : 'a array * int * int -> 'a
        val update : 'a array * int * int * 'a -> unit
        val dimensions : 'a array -> int * int
        val nCols : 'a array -> int
        val nRows : 'a array -> int
        val row : 'a array * int -> 'a vector
        val column : 'a array * int -> 'a vector
        val copy : {src : 'a region, dst : 'a array, dst_row : int, dst_col : int} -> unit
        val appi : traversal -> (int * int * 'a -> unit) -> 'a region -> unit
        val app : traversal -> ('a -> unit) -> 'a array -> unit
        val foldi : traversal -> (int * int * 'a * 'b -> 'b) -> 'b -> 'a region -> 'b
        val fold : traversal -> ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
        val modifyi : traversal -> (int * int * 'a -> 'a) -> 'a region -> unit
        val modify : traversal -> ('a -> 'a) -> 'a array -> unit
        """;
  }

  /** A rectangle of a grid, and the order in which its places are visited. */
  private record Region(Grid grid, Window rows, Window columns, boolean byRows) {
    /** Of an array, or of a record with the fields base, col, ncols, nrows and row. */
    static Region of(Object value, boolean byRows) {
      Grid grid = (Grid) (value instanceof Object[] fields ? fields[0] : value);
      Window rows = new Window(grid, 0, grid.rows());
      Window columns = new Window(grid, 0, grid.columns());
      return value instanceof Object[] fields
          ? new Region(
              grid, rows.part(fields[4], fields[3]), columns.part(fields[1], fields[2]), byRows)
          : new Region(grid, rows, columns, byRows);
    }

    int size() {
      return rows.length() * columns.length();
    }

    /** The place among the grid's cells that is visited at a step. */
    int place(int step) {
      int row = byRows ? step / columns.length() : step % rows.length();
      int column = byRows ? step % columns.length() : step / rows.length();
      return (rows.start() + row) * grid.columns() + columns.start() + column;
    }

    Object[] coordinates(int place) {
      return RuntimeValues.tuple((long) (place / grid.columns()), (long) (place % grid.columns()));
    }

    /** What a traversal's function is given for a place, with anything that follows it. */
    Object argument(int place, boolean indexed, Object... more) {
      List<Object> fields = new ArrayList<>(indexed ? List.of(coordinates(place)) : List.of());
      fields.add(grid.cells().get(place));
      fields.addAll(List.of(more));
      return fields.size() == 1 ? fields.get(0) : fields.toArray();
    }

    Object[] snapshot(Machine machine) {
      machine.charge(size());
      Object[] items = new Object[size()];
      Arrays.setAll(items, step -> grid.cells().get(place(step)));
      return items;
    }
  }

  @Override
  public Object value(String name) {
    boolean indexed = name.endsWith("i");
    return switch (name) {
      case "array" -> Primitive.ternary(Array2Unit::filled);
      case "fromList" -> Primitive.unary(Array2Unit::fromList);
      case "tabulate" ->
          Primitive.unary(
              order -> Primitive.ternary((m, r, c, f) -> tabulate(m, byRows(order), r, c, f)));
      case "sub" ->
          Primitive.ternary(
              (Machine m, Grid g, Object i, Object j) -> g.cells().get(place(g, i, j)));
      case "update" -> Primitive.unary(Array2Unit::update);
      case "dimensions" ->
          Primitive.unary((Grid g) -> RuntimeValues.tuple((long) g.rows(), (long) g.columns()));
      case "nRows" -> Primitive.unary((Grid g) -> (long) g.rows());
      case "nCols" -> Primitive.unary((Grid g) -> (long) g.columns());
      case "row" -> Primitive.binary((m, g, i) -> line(m, g, i, true));
      case "column" -> Primitive.binary((m, g, j) -> line(m, g, j, false));
      case "copy" -> Primitive.unary(Array2Unit::copy);
      case "app", "appi", "modify", "modifyi" ->
          Primitive.curried(
              (m, order, f, part) ->
                  visit(m, f, Region.of(part, byRows(order)), indexed, name.startsWith("modify")));
      case "fold", "foldi" ->
          Primitive.unary(
              order ->
                  Primitive.curried(
                      (m, f, start, part) ->
                          fold(m, f, start, Region.of(part, byRows(order)), indexed)));
      default -> throw BasisUnit.unknown(name);
    };
  }

  private static boolean byRows(Object traversal) {
    return ((Data) traversal).name().equals("RowMajor");
  }

  private static int place(Grid grid, Object row, Object column) {
    return Bounds.index(row, grid.rows()) * grid.columns() + Bounds.index(column, grid.columns());
  }

  private static Grid filled(Machine machine, Object rows, Object columns, Object item) {
    int height = Bounds.size(Ints.clamped(rows));
    int width = Bounds.size(Ints.clamped(columns));
    int size = Bounds.size((long) height * width);
    machine.charge(size);
    Object[] items = new Object[size];
    Arrays.fill(items, item);
    return new Grid(height, width, Cell.array(machine, items));
  }

  private static Object fromList(Machine machine, Object list) {
    List<Object> rows = Lists.items(machine, list);
    long width = rows.isEmpty() ? 0 : Cons.length(rows.get(0));
    List<Object> items = new ArrayList<>();
    for (Object row : rows) {
      if (Cons.length(row) != width) {
        throw ExnName.SIZE.raised();
      }
      items.addAll(Lists.items(machine, row));
    }
    return new Grid(rows.size(), (int) width, Cell.array(machine, items.toArray()));
  }

  private static Object tabulate(
      Machine machine, boolean byRows, Object rows, Object columns, Object function) {
    Region all = Region.of(filled(machine, rows, columns, RuntimeValues.UNIT), byRows);
    for (int step = 0; step < all.size(); step++) {
      int place = all.place(step);
      all.grid().cells().set(machine, place, machine.apply(function, all.coordinates(place)));
    }
    return all.grid();
  }

  private static Object update(Machine machine, Object[] arguments) {
    Grid grid = (Grid) arguments[0];
    grid.cells().set(machine, place(grid, arguments[1], arguments[2]), arguments[3]);
    return RuntimeValues.UNIT;
  }

  private static Object line(Machine machine, Object grid, Object index, boolean isRow) {
    Region all = Region.of(grid, true);
    Window one = (isRow ? all.rows() : all.columns()).part(index, RuntimeValues.some(1L));
    return new Region(all.grid(), isRow ? one : all.rows(), isRow ? all.columns() : one, true)
        .snapshot(machine);
  }

  /** The fields are dst, dst_col, dst_row and src. The two regions may overlap. */
  private static Object copy(Machine machine, Object[] fields) {
    Region from = Region.of(fields[3], true);
    Object height = RuntimeValues.some((long) from.rows().length());
    Object width = RuntimeValues.some((long) from.columns().length());
    Region to =
        Region.of(RuntimeValues.tuple(fields[0], fields[1], width, height, fields[2]), true);
    Object[] items = from.snapshot(machine);
    for (int step = 0; step < items.length; step++) {
      to.grid().cells().set(machine, to.place(step), items[step]);
    }
    return RuntimeValues.UNIT;
  }

  private static Object visit(
      Machine machine, Object function, Region region, boolean indexed, boolean modifies) {
    for (int step = 0; step < region.size(); step++) {
      int place = region.place(step);
      Object result = machine.apply(function, region.argument(place, indexed));
      if (modifies) {
        region.grid().cells().set(machine, place, result);
      }
    }
    return RuntimeValues.UNIT;
  }

  private static Object fold(
      Machine machine, Object function, Object start, Region region, boolean indexed) {
    Object result = start;
    for (int step = 0; step < region.size(); step++) {
      result = machine.apply(function, region.argument(region.place(step), indexed, result));
    }
    return result;
  }
}
