package smltocoq.eval.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.Match;
import smltocoq.typed.Pat;
import smltocoq.typed.Rule;

/** The rules of a match or the clauses of a function, as rows of patterns with a body each. */
public record MatchRows(List<Row> rows) {
  /** The patterns for the curried arguments, and the body. */
  public record Row(List<Pat> pats, Exp body) {}

  public static MatchRows of(Match match) {
    List<Row> rows = new ArrayList<>();
    for (Rule rule : match.rules()) {
      rows.add(new Row(List.of(rule.pat()), rule.body()));
    }
    return new MatchRows(rows);
  }

  static MatchRows of(FunBind function) {
    List<Row> rows = new ArrayList<>();
    for (FunBind.Clause clause : function.clauses()) {
      rows.add(new Row(clause.arguments(), clause.body()));
    }
    return new MatchRows(rows);
  }

  /** For each column, the size of its tuples if no row needs one whole, and otherwise 1. */
  int[] widths() {
    int[] widths = new int[rows.get(0).pats().size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = width(column);
    }
    return widths;
  }

  private int width(int column) {
    int width = 1;
    for (Row row : rows) {
      Pat pat = PatCompiler.bare(row.pats().get(column));
      if (pat instanceof Pat.Tuple tuple && !tuple.items().isEmpty()) {
        width = tuple.items().size();
      } else if (!(pat instanceof Pat.Wildcard)) {
        return 1;
      }
    }
    return width;
  }

  /** The rows with a column for each component of the tuples that {@link #widths} finds. */
  MatchRows spread() {
    int[] widths = widths();
    List<Row> spread = new ArrayList<>();
    for (Row row : rows) {
      List<Pat> pats = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        Pat pat = PatCompiler.bare(row.pats().get(column));
        pats.addAll(
            widths[column] > 1 && pat instanceof Pat.Tuple tuple
                ? tuple.items()
                : Collections.nCopies(widths[column], pat));
      }
      spread.add(new Row(pats, row.body()));
    }
    return new MatchRows(spread);
  }

  int columns() {
    return rows.get(0).pats().size();
  }
}
