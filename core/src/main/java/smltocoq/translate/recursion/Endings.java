package smltocoq.translate.recursion;

import java.util.List;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The recursive functions whose rung shows that their recursion ends in SML too. */
public final class Endings {
  private enum Ground {
    /** A measure that Coq checks, or a guard on data that is always finite. */
    CERTAIN,
    /** Coq's lazy lists are finite. */
    FINITE_DATA,
    /** A stated measure whose obligations are admitted until the user proves them. */
    OBLIGATIONS
  }

  private static final Table<Global, Ground> ENDING = new Table<>();

  private static final Table<Global, Boolean> UNFOLLOWED = new Table<>();

  private Endings() {}

  /** Records a function that is generally recursive, or that tests lengths as it recurses. */
  static void recordUnfollowed(Output out, Global function) {
    UNFOLLOWED.put(out, function, true);
  }

  /** Whether Coq cannot rule out a {@code diverges} in its result, even where it ends. */
  public static boolean isUnfollowed(Output out, Global function) {
    return UNFOLLOWED.has(out, function);
  }

  static void recordCorecursive(Output out, Global function) {
    ENDING.put(out, function, Ground.CERTAIN);
  }

  /** Records a function whose measure covers every input. */
  static void recordMeasured(Output out, Global function, boolean proved) {
    ENDING.put(out, function, proved ? Ground.CERTAIN : Ground.OBLIGATIONS);
  }

  /** Records a function of a group that recurses on parts of parameters of these types. */
  static void recordStructural(Output out, Global function, List<Ty> descended) {
    boolean lazy = descended.stream().anyMatch(Endings::isLazy);
    ENDING.put(out, function, lazy ? Ground.FINITE_DATA : Ground.CERTAIN);
  }

  /** Whether the function's recursion ends on every value that Coq's types have. */
  public static boolean ends(Output out, Global function) {
    return ENDING.has(out, function);
  }

  /** Whether it also ends on an endless lazy list, which only SML has. */
  public static boolean endsOnEndlessData(Output out, Global function) {
    return ends(out, function) && ENDING.get(out, function) != Ground.FINITE_DATA;
  }

  /** Whether that it ends is left to the user to prove. */
  public static boolean restsOnObligations(Output out, Global function) {
    return ENDING.get(out, function) == Ground.OBLIGATIONS;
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
