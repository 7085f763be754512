package smltocoq.translate.recursion;

import java.util.List;

/** Up to three ints in lexicographic order; each component has a quantity for each function. */
record Measure(List<List<Quantity>> components) {
  static final int LONGEST = 3;

  /** How a call changes a component. */
  enum Change {
    FALLS,
    KEEPS,
    UNKNOWN
  }

  /** Whether coq-lib's tactic closes the call's obligation. */
  boolean fallsAt(Analysis analysis, Paths.Site site) {
    for (List<Quantity> component : components) {
      Change change =
          change(analysis, site, component.get(site.caller()), component.get(site.callee()));
      if (change != Change.KEEPS) {
        return change == Change.FALLS;
      }
    }
    return false;
  }

  boolean holds(Analysis analysis, Group group) {
    return Paths.sites(analysis, group).stream().allMatch(site -> fallsAt(analysis, site));
  }

  static Change change(Analysis analysis, Paths.Site site, Quantity caller, Quantity callee) {
    Linear before = caller.at(analysis, site.caller(), analysis.arguments(site.caller()));
    Linear after = callee.at(analysis, site.callee(), site.arguments());
    Linear drop = before.minus(after);
    if (drop.isConstant() && drop.constant().signum() <= 0) {
      return drop.constant().signum() == 0 ? Change.KEEPS : Change.UNKNOWN;
    }
    if (!drop.isConstant() && !analysis.facts.proves(site.known(), Formula.atMost(after, before))) {
      return Change.UNKNOWN;
    }
    Formula below = Formula.atMost(Linear.ZERO, before).and(Formula.less(after, before));
    return analysis.facts.proves(site.known(), below) ? Change.FALLS : Change.KEEPS;
  }
}
