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

/** What {@code Vector}, {@code CharVector} and {@code Array} have in common. */
public abstract class SequenceUnit implements BasisUnit {
  /** In these and in the subclasses' specifications, $S is the sequence and $E its element. */
  static final String COMMON =
      """
      val maxLen : int
      val fromList : $E list -> $S
      val tabulate : int * (int -> $E) -> $S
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

  /** The elements, without copying them. */
  public abstract List<?> items(Object sequence);

  /** A sequence that takes over the elements. */
  public abstract Object build(Object[] items);

  @Override
  public Object value(String name) {
    return switch (name) {
      case "maxLen" -> (long) Bounds.MAX_LENGTH;
      case "fromList" -> Primitive.unary((m, list) -> build(Lists.items(m, list).toArray()));
      case "tabulate" ->
          Primitive.binary((m, n, f) -> tabulate(m, Ints.clamped(n), i -> m.apply(f, (long) i)));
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
    return build(items);
  }

  private static Object sub(List<?> items, Object index) {
    return items.get(Bounds.index(index, items.size()));
  }
}
