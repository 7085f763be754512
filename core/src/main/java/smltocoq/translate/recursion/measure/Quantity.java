package smltocoq.translate.recursion.measure;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.logic.LinearSum;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.Weight;

/**
 * One int of a measure: a linear sum of ints and sizes, over a function's {@link ParameterLeaves}.
 */
record Quantity(List<Summand> summands, BigInteger constant) {
  /** A multiple of an int, or with a weight that counts, of a value's size. */
  record Summand(BigInteger factor, Weight weight, Expr of) {}

  static Quantity of(Weight weight, Expr value) {
    return new Quantity(List.of(new Summand(BigInteger.ONE, weight, value)), BigInteger.ZERO);
  }

  static Quantity integer(Expr value) {
    return of(Weight.NOTHING, value);
  }

  static Quantity constant(int value) {
    return new Quantity(List.of(), BigInteger.valueOf(value));
  }

  Quantity plus(Quantity other) {
    return new Quantity(
        Stream.concat(summands.stream(), other.summands.stream()).toList(),
        constant.add(other.constant));
  }

  Quantity times(int factor) {
    BigInteger k = BigInteger.valueOf(factor);
    return new Quantity(
        summands.stream()
            .map(s -> new Summand(s.factor().multiply(k), s.weight(), s.of()))
            .toList(),
        constant.multiply(k));
  }

  /** Whether it is made of sizes alone, with nothing taken away. */
  boolean isCount() {
    return constant.signum() >= 0
        && summands.stream().allMatch(s -> s.weight().counts() && s.factor().signum() > 0);
  }

  /** Whether it only adds sizes up, and so can be a {@code nat}. */
  boolean isNatural() {
    return constant.signum() == 0
        && !summands.isEmpty()
        && summands.stream()
            .allMatch(s -> s.weight().counts() && s.factor().equals(BigInteger.ONE));
  }

  /** Its value for a call of {@code function} on {@code arguments}. */
  LinearSum at(TerminationAnalysis analysis, int function, List<SymbolicValue> arguments) {
    SymbolicEvaluator scope = analysis.scope(function, arguments);
    LinearSum total = LinearSum.of(constant);
    for (Summand summand : summands) {
      SymbolicValue value = scope.of(summand.of());
      LinearSum one =
          summand.weight().counts()
              ? analysis.arithmetic.size(summand.weight(), value)
              : analysis.arithmetic.sum(value);
      total = total.plus(one.times(summand.factor()));
    }
    return total;
  }
}
