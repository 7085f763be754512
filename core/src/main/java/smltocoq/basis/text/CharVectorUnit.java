package smltocoq.basis.text;

import java.util.List;
import smltocoq.basis.sequences.Family;
import smltocoq.basis.sequences.VectorUnit;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Slice;

/** {@code CharVector}: strings seen as vectors. */
public final class CharVectorUnit extends VectorUnit {
  public CharVectorUnit() {
    super(Family.CHAR);
  }

  @Override
  public List<?> items(Object text) {
    return Texts.characters(Slice.full((String) text));
  }

  @Override
  public Object build(Machine machine, Object[] items) {
    StringBuilder text = new StringBuilder(items.length);
    for (Object item : items) {
      text.append((char) (Character) item);
    }
    return text.toString();
  }
}
