package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** {@code Vector}. */
public class VectorUnit extends SequenceUnit {
  /** Here $R is the sequence that a map gives, and $F its element. */
  public static final String IMMUTABLE =
      COMMON
          + """
          val update : $S * int * $E -> $S
          val concat : $S list -> $S
          val mapi : (int * $E -> $F) -> $S -> $R
          val map : ($E -> $F) -> $S -> $R
          """;

  @Override
  public String specs() {
    return "type 'a vector = 'a vector\n"
        + IMMUTABLE
            .replace("$S", "'a vector")
            .replace("$E", "'a")
            .replace("$R", "'b vector")
            .replace("$F", "'b");
  }

  @Override
  public List<?> items(Object vector) {
    return Arrays.asList((Object[]) vector);
  }

  @Override
  public Object build(Object[] items) {
    return items;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "update" -> Primitive.ternary(this::update);
      case "concat" -> Primitive.unary(this::concat);
      case "map", "mapi" -> Primitive.curried((m, f, v) -> map(m, f, v, name.equals("mapi")));
      default -> super.value(name);
    };
  }

  private Object update(Machine machine, Object vector, Object index, Object value) {
    List<?> items = items(vector);
    int changed = Bounds.index(index, items.size());
    return tabulate(machine, items.size(), i -> i == changed ? value : items.get(i));
  }

  private Object concat(Machine machine, Object vectors) {
    List<Object> all = new ArrayList<>();
    for (Object vector : Lists.items(machine, vectors)) {
      List<?> items = items(vector);
      Bounds.size((long) all.size() + items.size());
      machine.charge(items.size());
      all.addAll(items);
    }
    return build(all.toArray());
  }

  private Object map(Machine machine, Object function, Object vector, boolean indexed) {
    List<?> items = items(vector);
    return tabulate(
        machine,
        items.size(),
        i -> machine.apply(function, Traversals.argument(items.get(i), i, indexed)));
  }
}
