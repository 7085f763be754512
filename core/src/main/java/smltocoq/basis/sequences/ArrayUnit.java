package smltocoq.basis.sequences;

import java.util.List;
import java.util.function.Function;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Array}, {@code CharArray} and {@code Word8Array}. */
public final class ArrayUnit extends SequenceUnit {
  /** What an array's slices have too. $T is what {@code copyVec} copies. */
  static final String WRITING =
      """
      val update : $S * int * $E -> unit
      val vector : $S -> $V
      val copy : {src : $S, dst : $A, di : int} -> unit
      val copyVec : {src : $T, dst : $A, di : int} -> unit
      val modifyi : (int * $E -> $E) -> $S -> unit
      val modify : ($E -> $E) -> $S -> unit
      """;

  private final VectorUnit vectors;

  public ArrayUnit(VectorUnit vectors) {
    super(vectors.family);
    this.vectors = vectors;
  }

  @Override
  public String specs() {
    String own = "type $P array = $A\ntype $P vector = $V\nval array : int * $E -> $A\n";
    return family.fill(
        (family.preamble() + own + WRITING + COMMON).replace("$S", "$A").replace("$T", "$V"));
  }

  @Override
  public String laterSpecs() {
    return family.fill(
        """
        val toList : $A -> $E list
        val fromVector : $V -> $A
        val toVector : $A -> $V
        """);
  }

  @Override
  public List<?> items(Object array) {
    return ((Cell) array).view();
  }

  @Override
  public Object build(Machine machine, Object[] items) {
    return Cell.array(machine, items);
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "array" -> Primitive.binary((m, n, item) -> tabulate(m, Ints.clamped(n), i -> item));
      case "update" -> Primitive.ternary(ArrayUnit::update);
      case "vector", "toVector" -> Primitive.unary((m, array) -> vectors.copyOf(m, items(array)));
      case "fromVector" -> Primitive.unary((m, vector) -> copyOf(m, vectors.items(vector)));
      case "copy" -> copying(this::items);
      case "copyVec" -> copying(vectors::items);
      case "modify", "modifyi" ->
          Primitive.curried(
              (Machine m, Object f, Cell array) ->
                  modify(m, f, new Window(array, 0, array.length()), name.equals("modifyi")));
      default -> super.value(name);
    };
  }

  private static Object update(Machine machine, Cell array, Object index, Object value) {
    array.set(machine, Bounds.index(index, array.length()), value);
    return RuntimeValues.UNIT;
  }

  /** Its argument is a record, whose fields come in the order of their labels: di, dst, src. */
  static Object copying(Function<Object, List<?>> view) {
    return Primitive.ternary(
        (Machine m, Object at, Cell target, Object from) -> copy(m, at, target, view.apply(from)));
  }

  /** The items may be a view of the target itself. */
  static Object copy(Machine machine, Object at, Cell target, List<?> items) {
    int start = Bounds.upTo(at, target.length() - items.size());
    machine.charge(items.size());
    Object[] snapshot = items.toArray();
    for (int i = 0; i < snapshot.length; i++) {
      target.set(machine, start + i, snapshot[i]);
    }
    return RuntimeValues.UNIT;
  }

  static Object modify(Machine machine, Object function, Window part, boolean indexed) {
    Cell array = (Cell) part.base();
    for (int i = 0; i < part.length(); i++) {
      Object argument = Traversals.argument(array.get(part.start() + i), i, indexed);
      array.set(machine, part.start() + i, machine.apply(function, argument));
    }
    return RuntimeValues.UNIT;
  }
}
