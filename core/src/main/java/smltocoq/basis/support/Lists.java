package smltocoq.basis.support;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.RuntimeValues;

/** Moves between SML lists and Java lists, charging the machine for each cell. */
public final class Lists {
  private Lists() {}

  public static List<Object> items(Machine machine, Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      machine.charge(1);
      items.add(cons.head());
    }
    return items;
  }

  public static Object of(Machine machine, List<?> items) {
    return onto(machine, items, Cons.NIL);
  }

  public static Object onto(Machine machine, List<?> items, Object tail) {
    machine.charge(items.size());
    return Cons.onto(items, tail);
  }

  /** The lexicographic order that an SML comparison of the items gives. */
  public static Object collate(Machine machine, Object compare, List<?> left, List<?> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      Object order = machine.apply(compare, RuntimeValues.tuple(left.get(i), right.get(i)));
      if (!RuntimeValues.isEqualOrder(order)) {
        return order;
      }
    }
    return RuntimeValues.order(left.size() - right.size());
  }
}
