package smltocoq.basis.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** {@code Vector} and {@code Word8Vector}. */
public class VectorUnit extends SequenceUnit {
  static final String MAPPING =
      """
      val concat : $S list -> $V
      val mapi : (int * $E -> $F) -> $S -> $R
      val map : ($E -> $F) -> $S -> $R
      """;

  public VectorUnit(Family family) {
    super(family);
  }

  @Override
  public String specs() {
    return family.fill(
        (family.preamble()
                + "type $P vector = $V\n"
                + COMMON
                + "val update : $S * int * $E -> $S\n"
                + MAPPING)
            .replace("$S", "$V"));
  }

  @Override
  public String laterSpecs() {
    return family.fill(
        """
        val toList : $V -> $E list
        val append : $V * $E -> $V
        val prepend : $E * $V -> $V
        """);
  }

  @Override
  public List<?> items(Object vector) {
    return Arrays.asList((Object[]) vector);
  }

  @Override
  public Object build(Machine machine, Object[] items) {
    return items;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "update" -> Primitive.ternary(this::update);
      case "append" -> Primitive.binary((m, v, x) -> concat(m, List.of(items(v), List.of(x))));
      case "prepend" -> Primitive.binary((m, x, v) -> concat(m, List.of(List.of(x), items(v))));
      case "concat", "map", "mapi" -> mapping(name, this::items);
      default -> super.value(name);
    };
  }

  private Object update(Machine machine, Object vector, Object index, Object value) {
    List<?> items = items(vector);
    int changed = Bounds.index(index, items.size());
    return tabulate(machine, items.size(), i -> i == changed ? value : items.get(i));
  }

  /** One of {@link #MAPPING}, for the sequences that the view sees as lists. */
  final Object mapping(String name, Function<Object, List<?>> view) {
    return name.equals("concat")
        ? Primitive.unary((m, all) -> concat(m, Lists.items(m, all).stream().map(view).toList()))
        : Primitive.curried((m, f, s) -> map(m, f, view.apply(s), name.equals("mapi")));
  }

  private Object concat(Machine machine, List<? extends List<?>> parts) {
    List<Object> all = new ArrayList<>();
    for (List<?> items : parts) {
      Bounds.size((long) all.size() + items.size());
      machine.charge(items.size());
      all.addAll(items);
    }
    return build(machine, all.toArray());
  }

  private Object map(Machine machine, Object function, List<?> items, boolean indexed) {
    return tabulate(
        machine,
        items.size(),
        i -> machine.apply(function, Traversals.argument(items.get(i), i, indexed)));
  }
}
