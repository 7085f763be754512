package smltocoq.translate.recursion.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Operation;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;

/** Guesses how long the lists that a function returns are, from its type alone. */
final class BoundGuesses {
  private static final int MOST_LISTS = 3;
  private static final int MOST_INTS = 2;
  private static final Expr ZERO = SmallExprs.integer(BigInteger.ZERO);
  private static final Expr ONE = SmallExprs.integer(BigInteger.ONE);

  private final List<Expr> given;
  private final List<Expr> returned;
  private final List<Expr> ints;

  BoundGuesses(ParameterLeaves parameters, Local result) {
    List<Expr> leaves = parameters.leaves().stream().map(Exprs::variable).toList();
    this.given = lengths(leaves.stream());
    this.returned = lengths(components(Exprs.variable(result)));
    this.ints =
        leaves.stream().filter(e -> e.type().is(Builtins.INT.def())).limit(MOST_INTS).toList();
  }

  /** Whether the function takes and returns lists, and not so many that guessing takes long. */
  boolean areWorthTrying() {
    return Stream.of(given, returned).allMatch(l -> !l.isEmpty() && l.size() <= MOST_LISTS);
  }

  /** The guesses in batches that share their premises; the first batch has none. */
  List<List<LengthBound>> batches() {
    List<List<LengthBound>> batches = new ArrayList<>();
    batches.add(Stream.of(plain(), halves()).flatMap(List::stream).toList());
    for (Expr list : given) {
      batches.add(
          under(
              List.of(LengthBound.atMost(ONE, list)),
              returned.stream().map(r -> LengthBound.atMost(plus(r, ONE), total(given))).toList()));
      for (Expr count : ints) {
        List<LengthBound> cut = new ArrayList<>();
        for (Expr part : returned) {
          cut.add(LengthBound.atMost(part, count));
          cut.add(LengthBound.atMost(plus(part, count), list));
        }
        batches.add(
            under(List.of(LengthBound.atMost(ZERO, count), LengthBound.atMost(count, list)), cut));
      }
    }
    // Two accumulators stay balanced only if they start so.
    for (int i = 0; given.size() == MOST_LISTS && i < MOST_LISTS; i++) {
      Expr a = given.get(i);
      Expr b = given.get((i + 1) % MOST_LISTS);
      batches.add(under(List.of(LengthBound.atMost(a, b), LengthBound.atMost(b, a)), halves()));
      batches.add(
          under(List.of(LengthBound.atMost(a, b), LengthBound.atMost(b, plus(a, ONE))), halves()));
      batches.add(
          under(List.of(LengthBound.atMost(b, a), LengthBound.atMost(a, plus(b, ONE))), halves()));
    }
    return batches;
  }

  private List<LengthBound> plain() {
    List<LengthBound> found = new ArrayList<>();
    for (Expr part : withTotal(returned)) {
      for (Expr list : withTotal(given)) {
        found.add(LengthBound.atMost(part, list));
        found.add(LengthBound.atMost(part, plus(list, ONE)));
      }
    }
    return found;
  }

  private List<LengthBound> halves() {
    List<LengthBound> found = new ArrayList<>();
    for (Expr part : returned) {
      Expr twice =
          SmallExprs.operator(
              Operation.TIMES, SmallExprs.integer(BigInteger.TWO), part, Builtins.INT);
      found.add(LengthBound.atMost(twice, total(given)));
      found.add(LengthBound.atMost(twice, plus(total(given), ONE)));
    }
    return found;
  }

  static List<LengthBound> under(List<LengthBound> premises, List<LengthBound> conclusions) {
    return conclusions.stream().map(bound -> bound.given(premises)).toList();
  }

  static Stream<Expr> components(Expr value) {
    Ty type = value.type().head();
    return type instanceof Ty.Tuple && SymbolicEvaluator.isProduct(type)
        ? IntStream.range(0, type.parts().size())
            .boxed()
            .flatMap(i -> components(SmallExprs.select(value, i)))
        : Stream.of(value);
  }

  private static List<Expr> lengths(Stream<Expr> values) {
    return values
        .filter(value -> value.type().is(Builtins.LIST))
        .map(list -> SmallExprs.basis(Operation.LENGTH, list, Builtins.INT))
        .toList();
  }

  private static List<Expr> withTotal(List<Expr> lengths) {
    return lengths.size() == 1
        ? lengths
        : Stream.concat(lengths.stream(), Stream.of(total(lengths))).toList();
  }

  private static Expr total(List<Expr> lengths) {
    return lengths.stream().reduce(BoundGuesses::plus).orElseThrow();
  }

  static Expr plus(Expr left, Expr right) {
    return SmallExprs.operator(Operation.PLUS, left, right, Builtins.INT);
  }
}
