package smltocoq.translate.recursion;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.patterns.Numerals;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * How deeply general recursion is nested in each definition. Unfolding {@code recursive} copies its
 * function 64 times, so each level multiplies the term that Equations would have to work on.
 */
public final class Unrolling {
  private static final int VAST = 2;
  private static final Table<Global, Integer> DEPTHS = new Table<>();

  private Unrolling() {}

  /** Gives a strongly connected part the depth of the deepest definition that it uses. */
  public static void inherit(Output out, List<Definition> part) {
    Set<Global> used = new HashSet<>();
    for (Definition member : part) {
      for (Expr body : member.bodies()) {
        body.forEach(
            e -> {
              if (e instanceof Expr.Ref ref) {
                used.add(ref.global());
              }
            });
      }
    }
    int deepest = used.stream().mapToInt(global -> depth(out, global)).max().orElse(0);
    if (deepest > 0) {
      part.forEach(member -> DEPTHS.put(out, member.global(), deepest));
    }
  }

  /** Records general recursion. A mutual group unfolds once more for its members to meet. */
  static void deepen(Output out, Group group) {
    for (Fun fun : group.functions()) {
      DEPTHS.put(out, fun.global(), Math.min(VAST, depth(out, fun.global()) + group.size()));
    }
  }

  /** Tests the numerals of a function whose equations would otherwise run general recursion. */
  public static Definition withoutClosedCalls(Output out, Definition definition) {
    if (!(definition instanceof Fun fun) || !runsInEquation(out, fun)) {
      return definition;
    }
    out.note(
        "tested numeral",
        fun.origin().span(),
        "From the numerals in the clauses of `%s`, Equations would derive cases for other ints and run them, which may never end. So they are tested with `=?`."
            .formatted(fun.global().name()));
    return Numerals.asTests(fun);
  }

  static boolean runsInEquation(Output out, Fun fun) {
    return Numerals.leaveGaps(fun)
        && fun.bodies().stream()
            .anyMatch(
                body ->
                    body.contains(e -> e instanceof Expr.Ref ref && depth(out, ref.global()) > 0));
  }

  /** Whether the definition uses general recursion at all. */
  static boolean isReached(Output out, Global global) {
    return depth(out, global) > 0;
  }

  public static boolean isVast(Output out, Global global) {
    return depth(out, global) == VAST;
  }

  private static int depth(Output out, Global global) {
    return Objects.requireNonNullElse(DEPTHS.get(out, global), 0);
  }
}
