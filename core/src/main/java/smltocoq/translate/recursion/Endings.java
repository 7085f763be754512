package smltocoq.translate.recursion;

import java.util.List;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The recursive functions whose rung shows that their recursion ends in SML too. */
public final class Endings {
  /** Each with whether it ends only because Coq's lazy lists are finite. */
  private static final Table<Global, Boolean> ENDING = new Table<>();

  private Endings() {}

  /** Records a function that is corecursive, or whose measure covers every input. */
  static void record(Output out, Global function) {
    ENDING.put(out, function, false);
  }

  /** Records a function of a group that recurses on parts of parameters of these types. */
  static void recordStructural(Output out, Global function, List<Ty> descended) {
    ENDING.put(out, function, descended.stream().anyMatch(Endings::isLazy));
  }

  /** Whether the function's recursion ends on every value that Coq's types have. */
  public static boolean ends(Output out, Global function) {
    return ENDING.has(out, function);
  }

  /** Whether it also ends on an endless lazy list, which only SML has. */
  public static boolean endsOnEndlessData(Output out, Global function) {
    return Boolean.FALSE.equals(ENDING.get(out, function));
  }

  /** Whether the type is a datatype that recurses under a function, so a value may be endless. */
  public static boolean isLazy(Ty type) {
    return type.head() instanceof Ty.App app
        && TypeContents.any(
            app.def().self(),
            part ->
                part instanceof Ty.Arrow arrow
                    && TypeContents.any(arrow.result(), inner -> inner.is(app.def())));
  }
}
