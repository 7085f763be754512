package smltocoq.basis;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.Cons;
import smltocoq.eval.Machine;
import smltocoq.eval.Values;

/** Moves between SML lists and Java lists, charging the machine for each cell. */
final class Lists {
  private Lists() {}

  static List<Object> items(Machine machine, Object list) {
    List<Object> items = new ArrayList<>();
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      machine.charge(1);
      items.add(cons.head());
    }
    return items;
  }

  static Object of(Machine machine, List<?> items) {
    return onto(machine, items, Cons.NIL);
  }

  static Object onto(Machine machine, List<?> items, Object tail) {
    machine.charge(items.size());
    return Cons.onto(items, tail);
  }

  /** The lexicographic order that an SML comparison of the items gives. */
  static Object collate(Machine machine, Object compare, List<?> left, List<?> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      Object order = machine.apply(compare, Values.tuple(left.get(i), right.get(i)));
      if (!Values.isEqualOrder(order)) {
        return order;
      }
    }
    return Values.order(left.size() - right.size());
  }
}
