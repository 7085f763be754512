package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/** Estimates the number of cases into which Coq expands a match, which is what its time goes by. */
public final class Splitting {
  /** Equations proves a lemma and an induction case for each; this many take about a second. */
  private static final int EQUATIONS_CASES = 64;

  private static final int MATCH_CASES = 1500;

  /** Each split beyond this many makes a case cost Equations as much again. */
  private static final int CHEAP_SPLITS = 5;

  private final boolean byFirstRow;
  private int budget;

  private Splitting(boolean byFirstRow, int budget) {
    this.byFirstRow = byFirstRow;
    this.budget = budget;
  }

  public static boolean suitsEquations(List<Rule> clauses) {
    return new Splitting(true, EQUATIONS_CASES).fits(rows(clauses), 1, 0);
  }

  public static boolean suitsMatch(List<Rule> rules) {
    return new Splitting(false, MATCH_CASES + rules.size()).fits(rows(rules), 1, 0);
  }

  private static List<List<Pat>> rows(List<Rule> rules) {
    return rules.stream().map(Rule::patterns).toList();
  }

  private boolean fits(List<List<Pat>> rows, int copies, int splits) {
    if (rows.isEmpty() || rows.get(0).stream().allMatch(Heads::matchesAnything)) {
      budget -= byFirstRow ? copies * Math.max(1, splits - CHEAP_SPLITS + 1) : copies;
      return budget >= 0;
    }
    List<List<Pat>> ordered = byFirstRow ? blockingColumnFirst(rows) : rows;
    List<Pat> heads = Heads.inFirstColumn(ordered);
    int others = heads.isEmpty() ? 1 : Heads.missing(heads);
    int deeper = heads.isEmpty() || heads.get(0) instanceof Pat.Product ? splits : splits + 1;
    return copies <= budget
        && heads.stream().allMatch(head -> fits(Heads.given(head, ordered), copies, deeper))
        && (others == 0 || fits(Heads.otherwise(ordered), copies * others, deeper));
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
