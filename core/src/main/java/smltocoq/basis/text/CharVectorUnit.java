package smltocoq.basis.text;

import java.util.List;
import smltocoq.basis.sequences.VectorUnit;
import smltocoq.eval.runtime.Slice;

/** {@code CharVector}: strings seen as vectors. */
public final class CharVectorUnit extends VectorUnit {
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
  public List<?> items(Object text) {
    return Texts.characters(Slice.full((String) text));
  }

  @Override
  public Object build(Object[] items) {
    StringBuilder text = new StringBuilder(items.length);
    for (Object item : items) {
      text.append((char) (Character) item);
    }
    return text.toString();
  }
}
