package smltocoq.basis;

import java.util.List;
import smltocoq.eval.Slice;

/** {@code CharVector}: strings seen as vectors. */
final class CharVectorUnit extends VectorUnit {
  @Override
  public String specs() {
    return "type vector = string\ntype elem = char\n"
        + IMMUTABLE
            .replace("$S", "string")
            .replace("$E", "char")
            .replace("$R", "string")
            .replace("$F", "char");
  }

  @Override
  List<?> items(Object text) {
    return Texts.characters(Slice.full((String) text));
  }

  @Override
  Object build(Object[] items) {
    StringBuilder text = new StringBuilder(items.length);
    for (Object item : items) {
      text.append((char) (Character) item);
    }
    return text.toString();
  }
}
