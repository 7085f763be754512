package smltocoq.translate.recursion.group;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;

/** Finds the variables of a match that Coq binds to the very part of the value that they name. */
public final class PatternPositions {
  private PatternPositions() {}

  /**
   * The variables of {@code pattern} at which one of {@code rivals} looks deeper. Coq takes the
   * value apart there for all rules alike, and the variable stands for a copy.
   */
  public static Set<Local> rebuilt(Pat pattern, List<Pat> rivals) {
    Set<Local> found = new HashSet<>();
    rivals.forEach(rival -> collect(pattern, rival, found));
    return found;
  }

  private static void collect(Pat pattern, Pat rival, Set<Local> found) {
    if (rival instanceof Pat.As layered) {
      collect(pattern, layered.pattern(), found);
    } else if (pattern instanceof Pat.As layered) {
      found.add(layered.local());
      collect(layered.pattern(), rival, found);
    } else if (pattern instanceof Pat.Var variable) {
      if (!(rival instanceof Pat.Var || rival instanceof Pat.Wild)) {
        found.add(variable.local());
      }
    } else if (alike(pattern, rival)) {
      for (int i = 0; i < pattern.parts().size(); i++) {
        collect(pattern.parts().get(i), rival.parts().get(i), found);
      }
    }
  }

  private static boolean alike(Pat pattern, Pat rival) {
    return pattern instanceof Pat.Con con
        ? rival instanceof Pat.Con other && con.constructor().same(other.constructor())
        : pattern instanceof Pat.Product && rival instanceof Pat.Product;
  }
}
