package smltocoq.basis.general;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** SML/NJ's {@code Ref}. */
public final class RefUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        datatype ref = datatype ref
        val ! : 'a ref -> 'a
        val := : 'a ref * 'a -> unit
        val exchange : 'a ref * 'a -> 'a
        val swap : 'a ref * 'a ref -> unit
        val app : ('a -> unit) -> 'a ref -> unit
        val map : ('a -> 'b) -> 'a ref -> 'b ref
        val modify : ('a -> 'a) -> 'a ref -> unit
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "exchange" -> Primitive.binary(RefUnit::exchange);
      case "swap" ->
          Primitive.binary(
              (Machine m, Cell a, Cell b) -> GeneralUnit.assign(m, a, exchange(m, b, a.get(0))));
      case "app" -> Primitive.curried((Machine m, Object f, Cell r) -> m.apply(f, r.get(0)));
      case "map" ->
          Primitive.curried((Machine m, Object f, Cell r) -> Cell.ref(m, m.apply(f, r.get(0))));
      case "modify" ->
          Primitive.curried(
              (Machine m, Object f, Cell r) -> GeneralUnit.assign(m, r, m.apply(f, r.get(0))));
      default -> new GeneralUnit().value(name);
    };
  }

  private static Object exchange(Machine machine, Cell cell, Object value) {
    Object old = cell.get(0);
    cell.set(machine, 0, value);
    return old;
  }
}
