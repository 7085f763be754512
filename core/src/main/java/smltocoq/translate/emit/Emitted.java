package smltocoq.translate.emit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Lets the pipeline see definitions in their last shape, just before they become sentences. */
public final class Emitted {
  /** Has one entry at most, under this class. */
  private static final Table<Class<Emitted>, Consumer<List<Definition>>> WATCHER = new Table<>();

  private Emitted() {}

  /**
   * Runs {@code body}, and gives {@code watcher} all that is emitted in it and has no nearer one.
   */
  public static <T> T watch(Output out, Consumer<List<Definition>> watcher, Supplier<T> body) {
    Consumer<List<Definition>> outer = WATCHER.get(out, Emitted.class);
    WATCHER.put(out, Emitted.class, watcher);
    try {
      return body.get();
    } finally {
      if (outer == null) {
        WATCHER.remove(out, Emitted.class);
      } else {
        WATCHER.put(out, Emitted.class, outer);
      }
    }
  }

  /** Says that these definitions are about to become one sentence. */
  public static void announce(Output out, List<? extends Definition> definitions) {
    Consumer<List<Definition>> watcher = WATCHER.get(out, Emitted.class);
    if (watcher != null) {
      watcher.accept(List.copyOf(definitions));
    }
  }
}
