package smltocoq.translate.recursion;

import java.math.BigInteger;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Fun;
import java.util.HashMap;
import java.util.Map;
import org.pcollections.PVector;
import smltocoq.translate.ir.Rule;
import org.pcollections.TreePVector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;

/** What becomes of a match's variables when Coq takes the value apart for all of its rules. */
final class Positions {
  private Positions() {}

  /**
   * The variables of {@code pattern} at which one of {@code rivals} looks deeper. Coq takes the
   * value apart there for all rules alike, and the variable stands for a copy.
   */
  static Set<Local> rebuilt(Pat pattern, List<Pat> rivals) {
    Set<Local> found = new HashSet<>();
    rivals.forEach(rival -> collect(pattern, rival, found));
    return found;
  }

  /** Whether some case of a clause that recurses is about one particular int. */
static boolean recursesOnNumeral(Group group) {
  for (Fun fun : group.functions()) {
    Map<List<Integer>, Set<BigInteger>> numerals = new HashMap<>();
    for (Rule clause : fun.clauses()) {
      Pat row = Pat.tuple(clause.patterns());
      if (group.isCalledIn(clause.body()) && row.contains(Pat.Lit.class::isInstance)) { return true; }
      collectNumerals(row, TreePVector.empty(), numerals);
    }
    // Splitting by binary digits leaves no other numeral over only for these.
    if (!Set.of(Set.of(BigInteger.ZERO), Set.of(BigInteger.ZERO, BigInteger.ONE)).containsAll(numerals.values())) { return true; }
  }
  return false;
}

private static void collectNumerals(Pat pattern, PVector<Integer> position, Map<List<Integer>, Set<BigInteger>> found) {
  if (pattern instanceof Pat.Lit literal && literal.constant() instanceof Constant.Whole whole) {
    found.computeIfAbsent(position, key -> new HashSet<>()).add(whole.value());
  }
  for (int i = 0; i < pattern.parts().size(); i++) { collectNumerals(pattern.parts().get(i), position.plus(i), found); }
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
