package smltocoq.basis.sequences;

/** {@code VectorSlice}, {@code CharVectorSlice} and {@code Word8VectorSlice}. */
public final class VectorSliceUnit extends SliceUnit {
  public VectorSliceUnit(VectorUnit vectors) {
    super(vectors, vectors);
  }

  @Override
  public String specs() {
    Family family = vectors.family;
    String types = family == Family.ANY ? "type 'a slice\n" : "type vector = $V\ntype slice = $W\n";
    return family.fill(
        (family.preamble() + types + SLICING + "val vector : $S -> $V\n" + VectorUnit.MAPPING)
            .replace("$S", "$P slice")
            .replace("$B", "$V"));
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "concat", "map", "mapi" -> vectors.mapping(name, this::items);
      default -> super.value(name);
    };
  }
}
