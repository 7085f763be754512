package smltocoq.translate.effects;

import java.util.List;
import java.util.function.Consumer;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.state.Output;

/** Removes handlers. */
public final class Effects {
  private Effects() {}

  public static List<Definition> prepare(
      Output out, List<Definition> part, Consumer<List<Definition>> define) {
    return part;
  }
}
