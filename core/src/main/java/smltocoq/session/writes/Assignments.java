package smltocoq.session.writes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Grid;
import smltocoq.eval.runtime.Moment;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Cells;

/**
 * Builds the code that gives some cells the contents that they have in SML. It first finds the
 * cells that Coq has, then makes those that it lacks, and then writes.
 */
final class Assignments {
  /** Coq takes about a second to read this many parts of literals, or this many steps. */
  private static final int MAX_NODES = 10_000;

  private static final int MAX_STEPS = 200;

  /** More writes to one array are made from a list. */
  private static final int SINGLE_WRITES = 4;

  private static final int PLACEHOLDER_DEPTH = 4;
  private static final Pattern WHOLE = Pattern.compile("(.*\\.)?(int|word)\\d*");

  private record Step(Pat pattern, Expr value) {}

  private final CellPaths paths;
  private final Moment.Snapshot wanted;
  private final Predicate<Cell> isInCoq;
  private final List<Step> preparations = new ArrayList<>();
  private final List<Step> writes = new ArrayList<>();
  private final IdentityHashMap<CellPaths.Place, Expr> reached = new IdentityHashMap<>();
  private final Map<Cell, Expr> made = new LinkedHashMap<>();
  private final Set<Cell> begun = new HashSet<>();
  private final Set<Global> roots = new LinkedHashSet<>();
  private int nodes;

  Assignments(CellPaths paths, Moment.Snapshot wanted, Predicate<Cell> isInCoq) {
    this.paths = paths;
    this.wanted = wanted;
    this.isInCoq = isInCoq;
  }

  /**
   * Adds the writes to some places of a cell that Coq has.
   *
   * @throws Refusal if no name leads to the cell, or if its contents have no literal
   */
  void add(Cell cell, Set<Integer> places) {
    CellPaths.Place place = place(cell);
    roots.add(place.root());
    write(reach(place), place.value(), List.copyOf(places));
  }

  /** The names that lead to the cells that are written. */
  Set<Global> roots() {
    return roots;
  }

  /** The cells that the code makes. */
  Set<Cell> newCells() {
    return made.keySet();
  }

  Expr code() {
    List<Step> steps = new ArrayList<>(preparations);
    steps.addAll(writes);
    Expr code = steps.get(steps.size() - 1).value();
    for (int i = steps.size() - 2; i >= 0; i--) {
      code = Exprs.let(steps.get(i).pattern(), steps.get(i).value(), code);
    }
    return code;
  }

  private CellPaths.Place place(Cell cell) {
    CellPaths.Place place = paths.find(cell);
    if (place == null) {
      throw beyond(Cause.UnwrittenCell.HIDDEN);
    }
    return place;
  }

  private Expr reach(CellPaths.Place place) {
    Deque<CellPaths.Place> way = new ArrayDeque<>();
    for (CellPaths.Place each = place; each != null; each = each.holder()) {
      way.push(each);
    }
    Expr value = Exprs.ref(place.root(), place.root().type());
    for (CellPaths.Place each : way) {
      if (each.holder() != null && !reached.containsKey(each)) {
        reached.put(each, bind(each.step().apply(value)));
      }
      value = reached.getOrDefault(each, value);
    }
    return value;
  }

  private Expr bind(Expr value) {
    Local local = Hints.variable(value.type());
    take(preparations, new Step(new Pat.Var(local), value));
    return Exprs.variable(local);
  }

  private void take(List<Step> steps, Step step) {
    if (preparations.size() + writes.size() >= MAX_STEPS) {
      throw beyond(Cause.UnwrittenCell.TOO_LARGE);
    }
    steps.add(step);
  }

  private void write(Expr target, Object container, List<Integer> places) {
    Cell cell = Objects.requireNonNull(CellPaths.cellOf(container));
    Ty element = BasisCalls.element(target.type());
    List<List<Expr>> rows = new ArrayList<>();
    for (int place : places) {
      List<Expr> row = new ArrayList<>(BasisCalls.index(container, target.type(), place));
      row.add(literal(wanted.get(cell, place), element));
      rows.add(row);
    }
    Pat unit = new Pat.Wild(Builtins.UNIT);
    if (rows.size() <= SINGLE_WRITES) {
      rows.forEach(row -> take(writes, new Step(unit, write(target, row))));
      return;
    }
    List<Local> locals = rows.get(0).stream().map(part -> Hints.variable(part.type())).toList();
    Pat row = Pat.tuple(locals.stream().<Pat>map(Pat.Var::new).toList());
    Expr action = Exprs.lambda(row, write(target, locals.stream().map(Exprs::variable).toList()));
    take(
        writes,
        new Step(
            unit,
            BasisCalls.forEach(
                action, BasisCalls.list(rows.stream().map(Exprs::tuple).toList(), row.type()))));
  }

  private static Expr write(Expr target, List<Expr> indexAndValue) {
    int last = indexAndValue.size() - 1;
    return BasisCalls.write(target, indexAndValue.subList(0, last), indexAndValue.get(last));
  }

  private Expr literal(Object value, Ty type) {
    if (++nodes > MAX_NODES) {
      throw beyond(Cause.UnwrittenCell.TOO_LARGE);
    }
    Cell cell = CellPaths.cellOf(value);
    if (cell != null && Cells.isCell(type)) {
      return isInCoq.test(cell) ? reach(place(cell)) : newCell(cell, value, type);
    } else if (value instanceof Object[] parts) {
      return BasisCalls.isVector(type)
          ? BasisCalls.fromList("Vector", literals(List.of(parts), type), type)
          : product(type, index -> literal(parts[index], type.head().parts().get(index)));
    } else if (value instanceof Cons || value == Cons.NIL) {
      List<Object> items = new ArrayList<>();
      for (Object rest = value;
          rest instanceof Cons cons && items.size() <= MAX_NODES;
          rest = cons.tail()) {
        items.add(cons.head());
      }
      return BasisCalls.list(literals(items, type), BasisCalls.element(type));
    } else if (value instanceof Data data) {
      Expr.Ref constructor = CellPaths.constructor(data, type);
      if (constructor != null) {
        return constructor.type() instanceof Ty.Arrow arrow
            ? Exprs.apply(constructor, List.of(literal(data.argument(), arrow.parameter())))
            : constructor;
      }
    } else if (value instanceof Boolean truth) {
      return Exprs.ref(truth ? Builtins.TRUE : Builtins.FALSE, Builtins.BOOL);
    }
    return new Expr.Lit(constant(value, type.expanded()), Origin.NONE);
  }

  private List<Expr> literals(List<Object> items, Ty container) {
    List<Expr> literals = new ArrayList<>();
    for (Object item : items) {
      literals.add(literal(item, BasisCalls.element(container)));
    }
    return literals;
  }

  private static Expr product(Ty type, Function<Integer, Expr> part) {
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < type.head().parts().size(); i++) {
      parts.add(part.apply(i));
    }
    return new Expr.Product(
        type.head() instanceof Ty.Fields fields ? fields.labels() : List.of(),
        parts,
        type,
        Origin.NONE);
  }

  private Constant constant(Object value, Ty type) {
    if (value instanceof Double real && Double.isFinite(real)) {
      return new Constant.Real(real);
    } else if (value instanceof String || value instanceof Character) {
      nodes += value.toString().length() / Long.BYTES;
      return new Constant.Text(value.toString(), type);
    } else if (isWhole(type) && (value instanceof Long || value instanceof BigInteger)) {
      boolean unsigned = ((Ty.App) type).def().name().contains("word");
      return new Constant.Whole(
          new BigInteger(unsigned ? Long.toUnsignedString((Long) value) : value.toString()), type);
    }
    throw beyond(
        Moment.isForgotten(value) ? Cause.UnwrittenCell.TOO_LARGE : Cause.UnwrittenCell.NO_LITERAL);
  }

  private static boolean isWhole(Ty type) {
    return type.head() instanceof Ty.App app
        && app.def().isBasis()
        && WHOLE.matcher(app.def().name()).matches();
  }

  /**
   * A cell that is met again inside its own contents is made with any contents, and then filled.
   */
  private Expr newCell(Cell cell, Object container, Ty type) {
    if (made.containsKey(cell)) {
      return made.get(cell);
    }
    boolean cyclic = !begun.add(cell);
    if (begun.size() > MAX_STEPS) {
      throw beyond(Cause.UnwrittenCell.TOO_LARGE);
    }
    Ty element = BasisCalls.element(type);
    List<Integer> places = new ArrayList<>();
    List<Expr> contents = new ArrayList<>();
    for (int i = 0; i < cell.length() && !made.containsKey(cell); i++) {
      places.add(i);
      contents.add(cyclic ? placeholder(element) : literal(wanted.get(cell, i), element));
    }
    if (!made.containsKey(cell)) {
      made.put(cell, bind(allocation(container, contents, type)));
      if (cyclic) {
        write(made.get(cell), container, places);
      }
    }
    return Objects.requireNonNull(made.get(cell));
  }

  private static Expr allocation(Object container, List<Expr> contents, Ty type) {
    if (!(container instanceof Grid grid)) {
      return type.is(Builtins.REF)
          ? BasisCalls.newRef(contents.get(0), type)
          : BasisCalls.fromList("Array", contents, type);
    }
    if (grid.rows() == 0) {
      throw beyond(Cause.UnwrittenCell.NO_LITERAL);
    }
    List<Expr> rows = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      rows.add(
          BasisCalls.list(
              contents.subList(row * grid.columns(), (row + 1) * grid.columns()),
              BasisCalls.element(type)));
    }
    return BasisCalls.fromList("Array2", rows, type);
  }

  private Expr placeholder(Ty type) {
    for (int depth = 0; depth <= PLACEHOLDER_DEPTH; depth++) {
      if (hasValue(type, depth)) {
        return anyValue(type, depth);
      }
    }
    throw beyond(Cause.UnwrittenCell.NO_LITERAL);
  }

  /** Whether the type has a value in which at most so many constructors are nested. */
  private static boolean hasValue(Ty type, int depth) {
    if (!(type.head() instanceof Ty.App app)) {
      return !(type.head() instanceof Ty.Arrow)
          && type.head().parts().stream().allMatch(part -> hasValue(part, depth));
    }
    return isWhole(app) || app.is(Builtins.STRING.def()) || simplest(app, depth).isPresent();
  }

  private static Optional<Expr.Ref> simplest(Ty.App type, int depth) {
    return type.def().constructors().stream()
        .map(constructor -> CellPaths.instance(constructor, type))
        .filter(
            each ->
                !(each.type() instanceof Ty.Arrow arrow)
                    || (depth > 0 && hasValue(arrow.parameter(), depth - 1)))
        .findFirst();
  }

  private Expr anyValue(Ty type, int depth) {
    if (!(type.head() instanceof Ty.App app)) {
      return product(type, index -> anyValue(type.head().parts().get(index), depth));
    } else if (app.def().constructors().isEmpty() || app.is(Builtins.LIST)) {
      return literal(isWhole(app) ? (Object) 0L : app.is(Builtins.LIST) ? Cons.NIL : "", app);
    }
    Expr.Ref constructor = simplest(app, depth).orElseThrow();
    return constructor.type() instanceof Ty.Arrow arrow
        ? Exprs.apply(constructor, List.of(anyValue(arrow.parameter(), depth - 1)))
        : constructor;
  }

  private static Refusal beyond(Cause.UnwrittenCell reason) {
    return new Refusal(null, reason);
  }
}
