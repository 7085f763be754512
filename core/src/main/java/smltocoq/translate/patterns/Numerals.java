package smltocoq.translate.patterns;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Pat;

/**
 * Small ints in a function's clauses. Equations splits them digit by digit, so that {@code f 1} and
 * {@code f n} also give an equation for {@code f 0}, and it runs the calls in that equation.
 */
public final class Numerals {
  private static final Set<Set<BigInteger>> WITHOUT_GAPS =
      Set.of(Set.of(BigInteger.ZERO), Set.of(BigInteger.ZERO, BigInteger.ONE));

  private Numerals() {}

  /** Whether a variable of some clause may come to stand for one particular int. */
  public static boolean leaveGaps(Fun fun) {
    Map<List<Integer>, Set<BigInteger>> numerals = new HashMap<>();
    fun.clauses().forEach(c -> collect(Pat.tuple(c.patterns()), TreePVector.empty(), numerals));
    return !WITHOUT_GAPS.containsAll(numerals.values());
  }

  /** The function with {@code =?} in place of its numerals, unless that copies too much. */
  public static Fun asTests(Fun fun) {
    return GuardChains.of(GuardedRule.of(fun.clauses(), true))
        .map(clauses -> fun.withClauses(clauses.stream().map(Layers::remove).toList()))
        .orElse(fun);
  }

  private static void collect(
      Pat pattern, PVector<Integer> position, Map<List<Integer>, Set<BigInteger>> found) {
    if (pattern instanceof Pat.Lit literal && literal.constant() instanceof Constant.Whole whole) {
      found.computeIfAbsent(position, key -> new HashSet<>()).add(whole.value());
    }
    for (int i = 0; i < pattern.parts().size(); i++) {
      collect(pattern.parts().get(i), position.plus(i), found);
    }
  }
}
