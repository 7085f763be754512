package smltocoq.translate.recursion.measure;

import java.util.List;
import java.util.stream.IntStream;
import smltocoq.translate.recursion.analysis.CallPaths;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.LinearSum;

/** Up to three ints in lexicographic order; each component has a quantity for each function. */
public record Measure(List<List<Quantity>> components) {
  static final int LONGEST = 3;

  /** How a call changes a component. */
  enum Change {
    FALLS,
    KEEPS,
    UNKNOWN
  }

  /** Whether coq-lib's tactic closes the call's obligation. */
  boolean fallsAt(TerminationAnalysis analysis, CallPaths.Site site) {
    for (List<Quantity> component : components) {
      Change change =
          change(analysis, site, component.get(site.caller()), component.get(site.callee()));
      if (change != Change.KEEPS) {
        return change == Change.FALLS;
      }
    }
    return false;
  }

  /** Sizes and then an order of the functions, as one number, which Coq compares more quickly. */
  Measure flattened() {
    if (components.size() != 2
        || !components.get(0).stream().allMatch(Quantity::isCount)
        || !components.get(1).stream().allMatch(rank -> rank.summands().isEmpty())) {
      return this;
    }
    List<Quantity> ranks = components.get(1);
    int step = 1 + ranks.stream().mapToInt(rank -> rank.constant().intValue()).max().orElseThrow();
    return new Measure(
        List.of(
            IntStream.range(0, ranks.size())
                .mapToObj(i -> components.get(0).get(i).times(step).plus(ranks.get(i)))
                .toList()));
  }

  boolean holds(TerminationAnalysis analysis, RecursiveGroup group) {
    return CallPaths.sites(analysis, group).stream().allMatch(site -> fallsAt(analysis, site));
  }

  static Change change(
      TerminationAnalysis analysis, CallPaths.Site site, Quantity caller, Quantity callee) {
    LinearSum before = caller.at(analysis, site.caller(), analysis.arguments(site.caller()));
    LinearSum after = callee.at(analysis, site.callee(), site.arguments());
    LinearSum drop = before.minus(after);
    if (drop.isConstant() && drop.constant().signum() <= 0) {
      return drop.constant().signum() == 0 ? Change.KEEPS : Change.UNKNOWN;
    }
    if (!drop.isConstant() && !analysis.facts.proves(site.known(), Formula.atMost(after, before))) {
      return Change.UNKNOWN;
    }
    Formula below = Formula.atMost(LinearSum.ZERO, before).and(Formula.less(after, before));
    return analysis.facts.proves(site.known(), below) ? Change.FALLS : Change.KEEPS;
  }
}
