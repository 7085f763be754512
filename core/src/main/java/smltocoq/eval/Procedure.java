package smltocoq.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SML function. Call one through {@link Machine#apply}. */
public abstract class Procedure {
  Procedure() {}

  /** The function {@code f o g}. Its call of {@code f} is a tail call. */
  public static Procedure compose(Object f, Object g) {
    return new Composition(f, g);
  }

  /** The result, a {@link Raised}, or {@link Machine#SUSPENDED}. */
  abstract Object call(Machine machine, Object argument);

  /** The function as SML, if that is known. */
  @Nullable String text() {
    return null;
  }

  /** Two functions in a row, run like compiled code so that long chains need no deep stack. */
  private static final class Composition extends Procedure {
    private static final Code BODY =
        Block.of(
            List.of(new Block.Step(2, new Calls.Unknown(slot(1), slot(2), null))),
            new Calls.Unknown(slot(0), slot(2), null));

    private final Object outer;
    private final Object inner;

    Composition(Object outer, Object inner) {
      this.outer = outer;
      this.inner = inner;
    }

    private static Code slot(int index) {
      return new Atom.Local(index);
    }

    @Override
    Object call(Machine machine, Object argument) {
      return machine.enter(BODY, new Object[] {outer, inner, argument}, null);
    }
  }
}
