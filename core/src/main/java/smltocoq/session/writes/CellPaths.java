package smltocoq.session.writes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Grid;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.store.StoreWorld;

/**
 * Finds, for each cell that a translated value leads to, the shortest way there. A cell that only a
 * function holds has none.
 */
final class CellPaths {
  /** A value with its type, and the step to it from the one that holds it. */
  record Place(
      Object value, Ty type, Global root, @Nullable Place holder, UnaryOperator<Expr> step) {}

  private final BiFunction<Cell, Integer, Object> contents;
  private final Deque<Place> open = new ArrayDeque<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Cell, Place> found = new HashMap<>();
  private final Map<Ty, Boolean> holdsCell = new HashMap<>();

  /** For the cells as Coq has them. */
  CellPaths(BiFunction<Cell, Integer, Object> contents) {
    this.contents = contents;
  }

  void addRoot(Global root, Object value) {
    add(new Place(value, root.type(), root, null, UnaryOperator.identity()));
  }

  /** Searches no further than it must. */
  @Nullable Place find(Cell cell) {
    while (!found.containsKey(cell) && !open.isEmpty()) {
      explore(open.removeFirst());
    }
    return found.get(cell);
  }

  /** The cell of a ref, an array or a grid; null for any other value. */
  static @Nullable Cell cellOf(Object value) {
    return value instanceof Grid grid ? grid.cells() : value instanceof Cell cell ? cell : null;
  }

  /** The constructor of a value of the datatype, at that type; null if the type has no such. */
  static Expr.@Nullable Ref constructor(Data value, Ty type) {
    if (type.head() instanceof Ty.App app) {
      for (Global constructor : app.def().constructors()) {
        if (constructor.name().equals(value.name())) {
          return instance(constructor, app);
        }
      }
    }
    return null;
  }

  static Expr.Ref instance(Global constructor, Ty.App type) {
    return new Expr.Ref(constructor, type.instantiate(constructor.type()), Origin.NONE);
  }

  private void add(Place place) {
    if (holdsCell.computeIfAbsent(place.type(), StoreWorld::holdsCell) && seen.add(place.value())) {
      open.addLast(place);
    }
  }

  private void add(Place holder, Object value, Ty type, UnaryOperator<Expr> step) {
    add(new Place(value, type, holder.root(), holder, step));
  }

  private void explore(Place place) {
    Ty type = place.type().head();
    Cell cell = cellOf(place.value());
    if (cell != null) {
      found.put(cell, place);
      for (int i = 0; i < cell.length(); i++) {
        int at = i;
        add(
            place,
            contents.apply(cell, i),
            BasisCalls.element(type),
            whole -> {
              List<Expr> index = BasisCalls.index(place.value(), type, at);
              return BasisCalls.read(
                  List.of("!", "Array.sub", "Array2.sub").get(index.size()), whole, index);
            });
      }
    } else if (place.value() instanceof Object[] parts) {
      for (int i = 0; i < parts.length; i++) {
        int at = i;
        if (BasisCalls.isVector(type)) {
          addItem(place, parts[i], "Vector.sub", i);
        } else {
          add(
              place,
              parts[i],
              type.parts().get(i),
              whole -> Exprs.apply(new Expr.Select(at, type, Origin.NONE), List.of(whole)));
        }
      }
    } else if (place.value() instanceof Data data) {
      Expr.Ref constructor = constructor(data, type);
      if (constructor != null && constructor.type() instanceof Ty.Arrow arrow) {
        add(
            place,
            data.argument(),
            arrow.parameter(),
            whole -> argument(constructor.global(), arrow, whole));
      }
    } else {
      int index = 0;
      for (Object rest = place.value(); rest instanceof Cons cons; rest = cons.tail()) {
        addItem(place, cons.head(), "List.nth", index++);
      }
    }
  }

  private void addItem(Place sequence, Object item, String member, int index) {
    add(
        sequence,
        item,
        BasisCalls.element(sequence.type()),
        whole -> BasisCalls.read(member, whole, List.of(BasisCalls.integer(index))));
  }

  private static Expr argument(Global constructor, Ty.Arrow type, Expr whole) {
    Local argument = Hints.variable(type.parameter());
    List<Rule> rules = new ArrayList<>();
    rules.add(
        Rule.of(
            new Pat.Con(constructor, List.of(new Pat.Var(argument)), type.result()),
            Exprs.variable(argument)));
    if (constructor.datatype().constructors().size() > 1) {
      rules.add(
          Rule.of(
              new Pat.Wild(type.result()),
              new Expr.Fail(Expr.Fail.Reason.MATCH, type.parameter())));
    }
    return new Expr.Case(whole, rules, Origin.NONE);
  }
}
