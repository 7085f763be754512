package smltocoq.basis.sequences;

import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code ArraySlice}, {@code CharArraySlice} and {@code Word8ArraySlice}. */
public final class ArraySliceUnit extends SliceUnit {
  private static final String MONOMORPHIC_TYPES =
      """
      type array = $A
      type vector = $V
      type slice = $E ArraySlice.slice
      type vector_slice = $W
      """;

  public ArraySliceUnit(VectorUnit vectors) {
    super(new ArrayUnit(vectors), vectors);
  }

  @Override
  public String specs() {
    Family family = vectors.family;
    String types = family == Family.ANY ? "type 'a slice\n" : MONOMORPHIC_TYPES;
    return family.fill(
        (family.preamble() + types + SLICING + ArrayUnit.WRITING)
            .replace("$S", "$P slice")
            .replace("$B", "$A")
            .replace("$T", "$W"));
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "update" -> Primitive.ternary(ArraySliceUnit::update);
      case "copy" -> ArrayUnit.copying(this::items);
      case "copyVec" -> ArrayUnit.copying(new VectorSliceUnit(vectors)::items);
      case "modify", "modifyi" ->
          Primitive.curried(
              (Machine m, Object f, Window s) -> ArrayUnit.modify(m, f, s, name.equals("modifyi")));
      default -> super.value(name);
    };
  }

  private static Object update(Machine machine, Window slice, Object index, Object value) {
    ((Cell) slice.base()).set(machine, slice.start() + Bounds.index(index, slice.length()), value);
    return RuntimeValues.UNIT;
  }
}
