package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/** Estimates the number of cases into which Coq expands a match, which is what its time goes by. */
public final class Splitting {
  /** Equations proves a lemma and an induction case for each; this many take about a second. */
  private static final int EQUATIONS_CASES = 64;

  private static final int MATCH_CASES = 800;

  /** Each split beyond this many makes a case cost Equations as much again. */
  private static final int CHEAP_SPLITS = 5;

  /** In a wider tuple, a case costs Equations in proportion to the square of the width. */
  private static final int CHEAP_WIDTH = 6;

  /** A last column that is never split tells which rule a row came from. */
  private final IdentityHashMap<Pat, Integer> markers = new IdentityHashMap<>();

  private final boolean byFirstRow;
  private final int[] cases;
  private final boolean fits;
  private int budget;

  private Splitting(List<Rule> rules, boolean byFirstRow, int budget) {
    this.byFirstRow = byFirstRow;
    this.budget = budget;
    this.cases = new int[rules.size()];
    List<List<Pat>> rows = new ArrayList<>();
    for (Rule rule : rules) {
      Pat marker = new Pat.Wild(Builtins.UNIT);
      markers.put(marker, rows.size());
      rows.add(Stream.concat(rule.patterns().stream(), Stream.of(marker)).toList());
    }
    this.fits = split(rows, 1, 0);
  }

  public static boolean suitsEquations(List<Rule> clauses) {
    return ofClauses(clauses).fits();
  }

  static Splitting ofClauses(List<Rule> clauses) {
    int width =
        clauses.stream()
            .flatMap(clause -> clause.patterns().stream())
            .mapToInt(Splitting::width)
            .reduce(CHEAP_WIDTH, Math::max);
    int cases = EQUATIONS_CASES * CHEAP_WIDTH * CHEAP_WIDTH / (width * width);
    return new Splitting(clauses, true, Math.max(1, cases));
  }

  /** The columns of the widest tuple that is tested in the pattern. */
  private static int width(Pat pattern) {
    int own = pattern instanceof Pat.Product && !pattern.irrefutable() ? pattern.parts().size() : 0;
    return pattern.parts().stream().mapToInt(Splitting::width).reduce(own, Math::max);
  }

  static Splitting ofMatch(List<Rule> rules) {
    return new Splitting(rules, false, MATCH_CASES + rules.size());
  }

  /** Whether the cases are few enough, whatever their bodies. */
  boolean fits() {
    return fits;
  }

  /** How many of the cases take the rule at this index. Counting stops once they do not fit. */
  int casesOf(int rule) {
    return cases[rule];
  }

  private boolean split(List<List<Pat>> rows, int copies, int splits) {
    if (rows.isEmpty() || rows.get(0).stream().allMatch(Heads::matchesAnything)) {
      if (!rows.isEmpty()) {
        Pat marker = rows.get(0).get(rows.get(0).size() - 1);
        cases[Objects.requireNonNull(markers.get(marker))] += copies;
      }
      budget -= byFirstRow ? copies * Math.max(1, splits - CHEAP_SPLITS + 1) : copies;
      return budget >= 0;
    }
    List<List<Pat>> ordered = byFirstRow ? blockingColumnFirst(rows) : rows;
    List<Pat> heads = Heads.inFirstColumn(ordered);
    int others = heads.isEmpty() ? 1 : Heads.missing(heads);
    int deeper = heads.isEmpty() || heads.get(0) instanceof Pat.Product ? splits : splits + 1;
    return copies <= budget
        && heads.stream().allMatch(head -> split(Heads.given(head, ordered), copies, deeper))
        && (others == 0 || split(Heads.otherwise(ordered), copies * others, deeper));
  }

  /** Equations splits where the first clause is stuck; a match goes from left to right. */
  static List<List<Pat>> blockingColumnFirst(List<List<Pat>> rows) {
    int column = 0;
    while (Heads.matchesAnything(rows.get(0).get(column))) {
      column++;
    }
    List<List<Pat>> ordered = new ArrayList<>();
    for (List<Pat> row : rows) {
      List<Pat> copy = new ArrayList<>(row);
      copy.add(0, copy.remove(column));
      ordered.add(copy);
    }
    return ordered;
  }
}
