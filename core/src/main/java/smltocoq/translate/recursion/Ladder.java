package smltocoq.translate.recursion;

import java.util.List;
import smltocoq.translate.emit.Functions;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.state.Output;

/** Chooses how a recursive group is defined. */
public final class Ladder {
  private Ladder() {}

  public static void define(Output out, List<Fun> group) {
    Functions.equations(out, group, Functions.Termination.UNSTATED);
  }
}
