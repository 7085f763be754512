package smltocoq.translate.lower;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.typed.ValBind;

/**
 * Is told of each {@code val} outside any expression, in the order in which they run, and may put
 * Gallina between them. The translator itself knows nothing of the program's evaluation.
 */
public abstract class ValueWatcher {
  /** Has one entry at most, under this class. */
  private static final Table<Class<ValueWatcher>, ValueWatcher> INSTALLED = new Table<>();

  /** Runs {@code translation}, unless the {@code val} is to have no Gallina. */
  protected abstract void value(Output out, ValBind bind, Runnable translation);

  /** A structure has been refused as a whole, and with it the values in it. */
  protected abstract void refusedStructure(Output out, Span structure);

  /** Watches all that is translated from here on. */
  public final void install(Output out) {
    INSTALLED.put(out, ValueWatcher.class, this);
  }

  static @Nullable ValueWatcher of(Output out) {
    return INSTALLED.get(out, ValueWatcher.class);
  }
}
