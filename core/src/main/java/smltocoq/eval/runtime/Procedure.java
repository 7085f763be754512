package smltocoq.eval.runtime;

import org.jspecify.annotations.Nullable;

/** An SML function. Call one through {@link Machine#apply}. */
public abstract class Procedure {
  protected Procedure() {}

  /** The result, a {@link Raised}, or {@link Machine#SUSPENDED}. */
  public abstract Object call(Machine machine, Object argument);

  /** The function as SML, if that is known. */
  public @Nullable String text() {
    return null;
  }
}
