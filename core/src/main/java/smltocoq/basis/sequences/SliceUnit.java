package smltocoq.basis.sequences;

import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Traversals;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** What the slices of vectors and of arrays have in common. */
abstract class SliceUnit implements BasisUnit {
  /** $B is what the slice $S is a part of. */
  static final String SLICING =
      """
      val full : $B -> $S
      val slice : $B * int * int option -> $S
      val subslice : $S * int * int option -> $S
      val base : $S -> $B * int * int
      val isEmpty : $S -> bool
      val getItem : $S -> ($E * $S) option
      """
          + SequenceUnit.READING;

  private final SequenceUnit bases;
  final VectorUnit vectors;

  SliceUnit(SequenceUnit bases, VectorUnit vectors) {
    this.bases = bases;
    this.vectors = vectors;
  }

  /** The elements, without copying them. */
  final List<?> items(Object slice) {
    Window window = Window.of(slice);
    return bases.items(window.base()).subList(window.start(), window.start() + window.length());
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "full" -> Primitive.unary(base -> full(base).value());
      case "slice" -> Primitive.ternary((m, base, i, n) -> full(base).part(i, n).value());
      case "subslice" -> Primitive.ternary((m, s, i, n) -> Window.of(s).part(i, n).value());
      case "base" -> Primitive.unary(s -> base(Window.of(s)));
      case "vector" -> Primitive.unary((m, s) -> vectors.copyOf(m, items(s)));
      case "isEmpty" -> Primitive.unary(s -> Window.of(s).length() == 0);
      case "getItem" -> Primitive.unary(this::getItem);
      case "length" -> Primitive.unary(s -> (long) Window.of(s).length());
      case "sub" -> Primitive.binary((s, i) -> SequenceUnit.sub(items(s), i));
      default -> Traversals.value(name, this::items);
    };
  }

  private Window full(Object base) {
    return new Window(base, 0, bases.items(base).size());
  }

  private static Object base(Window window) {
    return RuntimeValues.tuple(window.base(), (long) window.start(), (long) window.length());
  }

  private Object getItem(Object slice) {
    Window window = Window.of(slice);
    return window.length() == 0
        ? RuntimeValues.NONE
        : RuntimeValues.some(
            RuntimeValues.tuple(items(slice).get(0), window.part(1L, RuntimeValues.NONE).value()));
  }
}
