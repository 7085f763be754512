package smltocoq.basis.sequences;

import java.util.List;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Array}. */
public final class ArrayUnit extends SequenceUnit {
  @Override
  public String specs() {
    return """
        type 'a array = 'a array
        type 'a vector = 'a vector
        val array : int * 'a -> 'a array
        val update : 'a array * int * 'a -> unit
        val vector : 'a array -> 'a vector
        val copy : {src : 'a array, dst : 'a array, di : int} -> unit
        val copyVec : {src : 'a vector, dst : 'a array, di : int} -> unit
        val modifyi : (int * 'a -> 'a) -> 'a array -> unit
        val modify : ('a -> 'a) -> 'a array -> unit
        """
        + COMMON.replace("$S", "'a array").replace("$E", "'a");
  }

  @Override
  public List<?> items(Object array) {
    return ((Cell) array).view();
  }

  @Override
  public Object build(Object[] items) {
    return Cell.array(items);
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "array" -> Primitive.binary((m, n, item) -> tabulate(m, Ints.clamped(n), i -> item));
      case "update" -> Primitive.ternary(ArrayUnit::update);
      case "vector" -> Primitive.unary(ArrayUnit::snapshot);
      case "copy" ->
          Primitive.ternary(
              (Machine m, Object at, Cell to, Cell from) -> copy(m, at, to, snapshot(m, from)));
      case "copyVec" -> Primitive.ternary(ArrayUnit::copy);
      case "modify", "modifyi" ->
          Primitive.curried(
              (Machine m, Object f, Cell array) -> modify(m, f, array, name.equals("modifyi")));
      default -> super.value(name);
    };
  }

  private static Object update(Machine machine, Cell array, Object index, Object value) {
    array.set(machine, Bounds.index(index, array.length()), value);
    return RuntimeValues.UNIT;
  }

  private static Object[] snapshot(Machine machine, Cell array) {
    machine.charge(array.length());
    return array.view().toArray();
  }

  /** The arguments are the record's fields in the order of their labels: di, dst, src. */
  private static Object copy(Machine machine, Object at, Cell target, Object[] items) {
    int start = Bounds.upTo(at, target.length() - items.length);
    machine.charge(items.length);
    for (int i = 0; i < items.length; i++) {
      target.set(machine, start + i, items[i]);
    }
    return RuntimeValues.UNIT;
  }

  private static Object modify(Machine machine, Object function, Cell array, boolean indexed) {
    for (int i = 0; i < array.length(); i++) {
      array.set(machine, i, machine.apply(function, Traversals.argument(array.get(i), i, indexed)));
    }
    return RuntimeValues.UNIT;
  }
}
