package smltocoq.translate.define;

import java.util.List;
import java.util.stream.Stream;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The laws of a functor's parameter, which the theorems in its body may rest on. */
public final class Hypotheses {
  private static final Table<ModuleDef, List<String>> ASSUMED = new Table<>();

  private Hypotheses() {}

  /** Records their names in Coq, as the body sees them. */
  public static void assume(Output out, ModuleDef functor, List<String> laws) {
    ASSUMED.put(out, functor, List.copyOf(laws));
  }

  static List<String> here(Output out) {
    return out.openModules().stream()
        .flatMap(module -> Stream.ofNullable(ASSUMED.get(out, module)))
        .flatMap(List::stream)
        .toList();
  }
}
