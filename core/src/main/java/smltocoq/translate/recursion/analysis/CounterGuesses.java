package smltocoq.translate.recursion.analysis;

import static smltocoq.translate.recursion.analysis.BoundGuesses.plus;
import static smltocoq.translate.recursion.analysis.BoundGuesses.under;
import static smltocoq.translate.recursion.analysis.LengthBound.atMost;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;

/** Guesses how the ints that a loop gives back lie among those that it was given. */
final class CounterGuesses {
  private static final int MOST_GIVEN = 5;
  private static final int MOST_RETURNED = 3;

  private CounterGuesses() {}

  /** The guesses in batches that share their premises; the first batch has none. */
  static List<List<LengthBound>> batches(ParameterLeaves parameters, Local result) {
    List<Expr> given = ints(parameters.leaves().stream().map(Exprs::variable));
    List<Expr> returned = ints(BoundGuesses.components(Exprs.variable(result)));
    if (returned.isEmpty()
        || given.isEmpty()
        || returned.size() > MOST_RETURNED
        || given.size() > MOST_GIVEN) {
      return List.of();
    }
    Expr one = SmallExprs.integer(BigInteger.ONE);
    List<LengthBound> plain = new ArrayList<>();
    for (Expr end : returned) {
      for (Expr start : given) {
        plain.addAll(List.of(atMost(start, end), atMost(end, start)));
        plain.addAll(List.of(atMost(plus(start, one), end), atMost(plus(end, one), start)));
      }
    }
    List<List<LengthBound>> batches = new ArrayList<>(List.of(plain));
    List<List<LengthBound>> chains = new ArrayList<>();
    for (Expr low : given) {
      for (Expr high : without(given, low)) {
        batches.add(under(List.of(atMost(low, high)), between(low, returned, high)));
        // One index trails another, as in a partition.
        for (Expr middle : without(without(given, low), high)) {
          chains.add(
              under(
                  List.of(atMost(low, middle), atMost(middle, high)),
                  between(low, returned, high)));
        }
      }
    }
    batches.addAll(chains);
    return batches;
  }

  private static List<LengthBound> between(Expr low, List<Expr> values, Expr high) {
    return values.stream().flatMap(x -> Stream.of(atMost(low, x), atMost(x, high))).toList();
  }

  private static List<Expr> without(List<Expr> all, Expr one) {
    return all.stream().filter(other -> !other.equals(one)).toList();
  }

  private static List<Expr> ints(Stream<Expr> values) {
    return values.filter(value -> value.type().is(Builtins.INT.def())).toList();
  }
}
