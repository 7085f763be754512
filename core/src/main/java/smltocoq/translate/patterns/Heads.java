package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Pat;

/** The outermost test that a pattern makes. */
final class Heads {
  private Heads() {}

  /** The pattern under any layers. */
  static Pat core(Pat pattern) {
    return pattern instanceof Pat.As layered ? core(layered.pattern()) : pattern;
  }

  static boolean matchesAnything(Pat pattern) {
    Pat core = core(pattern);
    return core instanceof Pat.Wild || core instanceof Pat.Var;
  }

  /** Whether two patterns that each test something make the same outermost test. */
  static boolean same(Pat first, Pat second) {
    if (core(first) instanceof Pat.Con a && core(second) instanceof Pat.Con b) {
      return a.constructor().same(b.constructor());
    }
    if (core(first) instanceof Pat.Lit a && core(second) instanceof Pat.Lit b) {
      return a.constant().equals(b.constant());
    }
    return true;
  }

  /** The distinct tests in the first column. */
  static List<Pat> inFirstColumn(List<List<Pat>> rows) {
    List<Pat> heads = new ArrayList<>();
    for (List<Pat> row : rows) {
      Pat first = core(row.get(0));
      if (!matchesAnything(first) && heads.stream().noneMatch(head -> same(head, first))) {
        heads.add(first);
      }
    }
    return heads;
  }

  /** How many of Coq's constructor cases fall outside {@code heads}, which is not empty. */
  static int missing(List<Pat> heads) {
    if (heads.get(0) instanceof Pat.Con con) {
      int all = con.constructor().datatype().constructors().size();
      return all == 0 ? 1 : all - heads.size();
    }
    if (heads.get(0) instanceof Pat.Lit) {
      // An int is split digit by binary digit.
      return 2 + heads.stream().mapToInt(Heads::binaryDigits).sum();
    }
    return 0;
  }

  private static int binaryDigits(Pat literal) {
    return ((Pat.Lit) literal).constant() instanceof Constant.Whole whole
        ? whole.value().bitLength()
        : 0;
  }

  /** The rows that can match once the first column is known to pass the test {@code head}. */
  static List<List<Pat>> given(Pat head, List<List<Pat>> rows) {
    List<List<Pat>> result = new ArrayList<>();
    for (List<Pat> row : rows) {
      Pat first = core(row.get(0));
      if (matchesAnything(first)) {
        result.add(
            replaceFirst(
                row, head.parts().stream().<Pat>map(p -> new Pat.Wild(p.type())).toList()));
      } else if (same(head, first)) {
        result.add(replaceFirst(row, first.parts()));
      }
    }
    return result;
  }

  /** The rows that can match when the first column passes none of its tests. */
  static List<List<Pat>> otherwise(List<List<Pat>> rows) {
    return rows.stream()
        .filter(row -> matchesAnything(row.get(0)))
        .map(row -> row.subList(1, row.size()))
        .toList();
  }

  private static List<Pat> replaceFirst(List<Pat> row, List<Pat> parts) {
    List<Pat> result = new ArrayList<>(parts);
    result.addAll(row.subList(1, row.size()));
    return result;
  }
}
