package smltocoq.translate.cost;

import java.util.List;
import java.util.Objects;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * How deeply general recursion is nested in each definition. Unfolding {@code recursive} copies its
 * function 64 times, so each level multiplies the term that Equations would have to work on.
 */
final class Unrolling {
  private static final int VAST = 2;
  private static final Table<Global, Integer> DEPTHS = new Table<>();

  private Unrolling() {}

  /** Gives a strongly connected part the depth of the deepest definition that it uses. */
  static void inherit(Output out, List<Definition> part) {
    int deepest =
        part.stream()
            .flatMap(member -> member.mentioned().stream())
            .mapToInt(global -> depth(out, global))
            .max()
            .orElse(0);
    if (deepest > 0) {
      part.forEach(member -> DEPTHS.put(out, member.global(), deepest));
    }
  }

  /** Records general recursion. A mutual group unfolds once more for its members to meet. */
  static void deepen(Output out, List<Definition> group) {
    for (Definition fun : group) {
      DEPTHS.put(out, fun.global(), Math.min(VAST, depth(out, fun.global()) + group.size()));
    }
  }

  /** Whether the function's bodies mention a definition that uses general recursion. */
  static boolean isCalledIn(Output out, Fun fun) {
    return fun.mentioned().stream().anyMatch(global -> isReached(out, global));
  }

  /** Whether the definition uses general recursion at all. */
  static boolean isReached(Output out, Global global) {
    return depth(out, global) > 0;
  }

  static boolean isVast(Output out, Global global) {
    return depth(out, global) == VAST;
  }

  private static int depth(Output out, Global global) {
    return Objects.requireNonNullElse(DEPTHS.get(out, global), 0);
  }
}
