package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/** Which values patterns match (Maranget, "Warnings for pattern matching"). */
public final class Coverage {
  private Coverage() {}

  /** Whether {@code row} matches some value that none of the {@code earlier} rows does. */
  public static boolean useful(List<List<Pat>> earlier, List<Pat> row) {
    if (earlier.isEmpty()) {
      return true;
    }
    if (earlier.stream().anyMatch(other -> other.stream().allMatch(Heads::matchesAnything))) {
      return false;
    }
    Pat first = Heads.core(row.get(0));
    List<Pat> heads = Heads.matchesAnything(first) ? Heads.inFirstColumn(earlier) : List.of(first);
    if (Heads.matchesAnything(first) && (heads.isEmpty() || Heads.missing(heads) > 0)) {
      return useful(Heads.otherwise(earlier), row.subList(1, row.size()));
    }
    return heads.stream()
        .anyMatch(
            head -> useful(Heads.given(head, earlier), Heads.given(head, List.of(row)).get(0)));
  }

  /** The rules without those that earlier ones cover, which Coq would reject. */
  public static List<Rule> withoutRedundant(List<Rule> rules) {
    List<Rule> kept = new ArrayList<>();
    List<List<Pat>> rows = new ArrayList<>();
    for (Rule rule : rules) {
      if (useful(rows, rule.patterns())) {
        kept.add(rule);
        rows.add(rule.patterns());
      }
    }
    return kept;
  }

  /** Whether {@code general} matches every value that {@code special} does. */
  static boolean subsumes(Pat general, Pat special) {
    if (general.irrefutable()) {
      return true;
    }
    return !Heads.matchesAnything(special) && agree(general, special, Coverage::subsumes);
  }

  /** Whether some value matches both. */
  static boolean overlap(Pat first, Pat second) {
    return Heads.matchesAnything(first)
        || Heads.matchesAnything(second)
        || agree(first, second, Coverage::overlap);
  }

  private static boolean agree(Pat first, Pat second, BiPredicate<Pat, Pat> test) {
    List<Pat> firstParts = Heads.core(first).parts();
    List<Pat> secondParts = Heads.core(second).parts();
    return Heads.same(first, second)
        && IntStream.range(0, firstParts.size())
            .allMatch(i -> test.test(firstParts.get(i), secondParts.get(i)));
  }
}
