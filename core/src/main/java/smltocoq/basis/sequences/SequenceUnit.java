package smltocoq.basis.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** What vectors and arrays have in common. */
public abstract class SequenceUnit implements BasisUnit {
  /** What slices have too. $S is the sequence; {@link Family#fill} explains the rest. */
  static final String READING =
      """
      val length : $S -> int
      val sub : $S * int -> $E
      val appi : (int * $E -> unit) -> $S -> unit
      val app : ($E -> unit) -> $S -> unit
      val foldli : (int * $E * 'b -> 'b) -> 'b -> $S -> 'b
      val foldri : (int * $E * 'b -> 'b) -> 'b -> $S -> 'b
      val foldl : ($E * 'b -> 'b) -> 'b -> $S -> 'b
      val foldr : ($E * 'b -> 'b) -> 'b -> $S -> 'b
      val findi : (int * $E -> bool) -> $S -> (int * $E) option
      val find : ($E -> bool) -> $S -> $E option
      val exists : ($E -> bool) -> $S -> bool
      val all : ($E -> bool) -> $S -> bool
      val collate : ($E * $E -> order) -> $S * $S -> order
      """;

  static final String COMMON =
      """
      val maxLen : int
      val fromList : $E list -> $S
      val tabulate : int * (int -> $E) -> $S
      """
          + READING;

  final Family family;

  SequenceUnit(Family family) {
    this.family = family;
  }

  /** The elements, without copying them. */
  public abstract List<?> items(Object sequence);

  /** A sequence that takes over the elements. */
  public abstract Object build(Machine machine, Object[] items);

  @Override
  public Object value(String name) {
    return switch (name) {
      case "maxLen" -> (long) Bounds.MAX_LENGTH;
      case "fromList" -> Primitive.unary((m, list) -> build(m, Lists.items(m, list).toArray()));
      case "tabulate" ->
          Primitive.binary((m, n, f) -> tabulate(m, Ints.clamped(n), i -> m.apply(f, (long) i)));
      case "toList" -> Primitive.unary((m, s) -> Lists.of(m, items(s)));
      case "length" -> Primitive.unary(s -> (long) items(s).size());
      case "sub" -> Primitive.binary((s, i) -> sub(items(s), i));
      default -> Traversals.value(name, this::items);
    };
  }

  final Object tabulate(Machine machine, long length, IntFunction<Object> item) {
    int size = Bounds.size(length);
    machine.charge(size);
    Object[] items = new Object[size];
    Arrays.setAll(items, item);
    return build(machine, items);
  }

  /** A new sequence with the same elements. */
  final Object copyOf(Machine machine, List<?> items) {
    return tabulate(machine, items.size(), items::get);
  }

  static Object sub(List<?> items, Object index) {
    return items.get(Bounds.index(index, items.size()));
  }
}
