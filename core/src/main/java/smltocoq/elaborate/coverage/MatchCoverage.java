package smltocoq.elaborate.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smltocoq.elaborate.unify.Budget;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Alternatives;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;

/**
 * Which rows of a match can be reached, and a value that none matches. It walks the match's
 * decision tree, leaving out the branches that can teach nothing new.
 */
public final class MatchCoverage {
  private static final int MOST_ALTERNATIVES = 20_000;

  private record Row(int index, List<PatternDemand> questions) {}

  private final ValuePart arguments = new ValuePart();
  private final int width;
  private final Budget budget;
  private final Span span;

  /** Where each rule starts among the rows, of which it has one for each alternative. */
  private final int[] firstRows;

  private final BitSet reached = new BitSet();
  private final List<String> missing = new ArrayList<>();
  private String missingAlone = "";

  public MatchCoverage(List<List<Pat>> patterns, Budget budget, Span span) {
    this.width = patterns.get(0).size();
    this.budget = budget;
    this.span = span;
    List<Row> rows = new ArrayList<>();
    firstRows = new int[patterns.size() + 1];
    for (int i = 0; i < patterns.size(); i++) {
      List<Pat> row = patterns.get(i);
      if (Alternatives.count(row) > MOST_ALTERNATIVES) {
        throw new SourceError(
            Cause.LIMIT,
            row.get(0).span().to(row.get(row.size() - 1).span()),
            "these or-patterns combine in more than " + MOST_ALTERNATIVES + " ways",
            "test some of the parts in a `case` of their own");
      }
      for (List<Pat> plain : Alternatives.of(row)) {
        rows.add(new Row(rows.size(), PatternDemand.ofAll(plain, arguments)));
      }
      firstRows[i + 1] = rows.size();
    }
    explore(rows);
  }

  public boolean isExhaustive() {
    return missing.isEmpty();
  }

  public boolean isRedundant(int row) {
    int next = reached.nextSetBit(firstRows[row]);
    return next < 0 || next >= firstRows[row + 1];
  }

  /** The alternatives in a row's or-patterns that no value reaches, though one reaches the row. */
  public List<Pat> redundantAlternatives(int row, List<Pat> patterns) {
    if (firstRows[row + 1] - firstRows[row] == 1) {
      return List.of();
    }
    Set<Span> used = new HashSet<>();
    int index = firstRows[row];
    for (List<Pat> plain : Alternatives.of(patterns)) {
      if (reached.get(index++)) {
        plain.forEach(pat -> pat.forEach(node -> used.add(node.span())));
      }
    }
    List<Pat> redundant = new ArrayList<>();
    patterns.forEach(pat -> collectUnused(pat, used, redundant));
    return redundant;
  }

  private static void collectUnused(Pat pat, Set<Span> used, List<Pat> redundant) {
    if (!(pat instanceof Pat.Or) && !used.contains(pat.span())) {
      redundant.add(pat);
      return;
    }
    for (Node part : pat.children()) {
      if (part instanceof Pat inner) {
        collectUnused(inner, used, redundant);
      }
    }
  }

  /** A case that no row matches: a call of the named function, or without a name a pattern. */
  public String missing(String function) {
    return function.isEmpty() ? missingAlone : function + " " + String.join(" ", missing);
  }

  private void explore(List<Row> rows) {
    if (rows.isEmpty()) {
      recordMissing();
    } else if (rows.get(0).questions().isEmpty()) {
      reached.set(rows.get(0).index());
    } else if (canTeach(rows)) {
      split(rows, rows.get(0).questions().get(0));
    }
  }

  private void recordMissing() {
    if (missing.isEmpty()) {
      missingAlone = arguments.field("1").show(false, 0);
      for (int i = 1; i <= width; i++) {
        missing.add(arguments.field(Integer.toString(i)).show(true, 0));
      }
    }
  }

  private boolean canTeach(List<Row> rows) {
    for (Row row : rows) {
      if (!reached.get(row.index())) {
        return true;
      }
      if (row.questions().isEmpty()) {
        return false;
      }
    }
    return missing.isEmpty();
  }

  private void split(List<Row> rows, PatternDemand first) {
    ValuePart place = first.place();
    Map<Object, List<Row>> branches = new LinkedHashMap<>();
    Map<Object, ValuePart.Head> heads = new HashMap<>();
    List<Row> indifferent = new ArrayList<>();
    for (Row row : rows) {
      List<PatternDemand> questions = row.questions();
      budget.spend(Budget.ALLOCATION + (long) questions.size(), span);
      int at = 0;
      while (at < questions.size() && !questions.get(at).place().equals(place)) {
        at++;
      }
      if (at == questions.size()) {
        budget.spend(branches.size(), span);
        indifferent.add(row);
        branches.values().forEach(branch -> branch.add(row));
      } else {
        List<PatternDemand> rest = new ArrayList<>(questions);
        PatternDemand asked = rest.remove(at);
        rest.addAll(at, asked.inner());
        heads.put(asked.head().key(), asked.head());
        branches
            .computeIfAbsent(asked.head().key(), key -> new ArrayList<>(indifferent))
            .add(new Row(row.index(), rest));
      }
    }
    Optional<ValuePart.Head> other =
        first.alternatives().get().filter(head -> !heads.containsKey(head.key())).findFirst();
    if (other.isPresent()) {
      place.suppose(other.get());
      explore(indifferent);
    }
    for (Map.Entry<Object, List<Row>> branch : branches.entrySet()) {
      place.suppose(heads.get(branch.getKey()));
      explore(branch.getValue());
    }
    place.suppose(null);
  }
}
