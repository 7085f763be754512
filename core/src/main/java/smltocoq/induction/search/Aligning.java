package smltocoq.induction.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Arithmetic;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Replace;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Makes ints that are equal the same text, where only that lets other steps see it. */
final class Aligning {
  private static final int COST = 2;

  private final Budget budget;

  Aligning(Budget budget) {
    this.budget = budget;
  }

  /** Collects the numerals of an argument such as {@code n + 1 - 1}. */
  @Nullable Trail folded(Trail trail) {
    for (String place : trail.sequent().places()) {
      for (Term call : Terms.subterms(trail.sequent().at(place))) {
        for (Term from : Terms.isProperCall(call) ? Terms.operands(call) : List.<Term>of()) {
          Term to = Terms.isOperation(from) ? folded(from) : from;
          Trail next = to.size() < from.size() ? replaced(trail, from, to, place) : null;
          if (next != null) {
            return next;
          }
        }
      }
    }
    return null;
  }

  /** The term, with the numerals of each sum in it collected where that makes it smaller. */
  static Term allFolded(Term term) {
    Term parts = term.map(Aligning::allFolded);
    Term whole = Terms.isOperation(parts) ? folded(parts) : parts;
    return whole.size() < parts.size() ? whole : parts;
  }

  private static Term folded(Term sum) {
    Map<Term, Integer> counts = new LinkedHashMap<>();
    BigInteger offset = collect(sum, 1, counts);
    Term result = null;
    for (Map.Entry<Term, Integer> each : counts.entrySet()) {
      if (each.getValue() == 1) {
        result =
            result == null ? each.getKey() : Term.call(Symbol.ADD, Type.INT, result, each.getKey());
      } else if (each.getValue() == -1 && result != null) {
        result = Term.call(Symbol.SUBTRACT, Type.INT, result, each.getKey());
      } else if (each.getValue() != 0) {
        return sum;
      }
    }
    if (result == null || offset.signum() == 0) {
      return result == null ? new Int(offset) : result;
    }
    return Term.call(
        offset.signum() > 0 ? Symbol.ADD : Symbol.SUBTRACT,
        Type.INT,
        result,
        new Int(offset.abs()));
  }

  /** Counts the summands that are no numerals, and gives the sum of those that are. */
  private static BigInteger collect(Term term, int sign, Map<Term, Integer> counts) {
    if (term instanceof Int number) {
      return number.value().multiply(BigInteger.valueOf(sign));
    } else if (term.is(Symbol.ADD) || term.is(Symbol.SUBTRACT)) {
      BigInteger first = collect(term.children().get(0), sign, counts);
      return first.add(collect(term.children().get(1), term.is(Symbol.ADD) ? sign : -sign, counts));
    }
    counts.merge(term, sign, Integer::sum);
    return BigInteger.ZERO;
  }

  /** Aligns the same argument of two calls, or puts a numeral for a factor that has one value. */
  @Nullable Trail aligned(Trail trail) {
    Sequent sequent = trail.sequent();
    Set<Term> calls = Terms.subterms(sequent.sides());
    calls.addAll(sequent.sides());
    Set<List<Term>> tried = new HashSet<>();
    for (Term one : calls) {
      for (List<Term> pair : candidates(one, calls)) {
        if (tried.add(pair)) {
          String place =
              sequent.places().stream()
                  .filter(each -> sequent.holds(each, one))
                  .findFirst()
                  .orElseThrow();
          Trail next = replaced(trail, pair.get(0), pair.get(1), place);
          if (next != null) {
            return next;
          }
        }
      }
    }
    return null;
  }

  /** Pairs of an int in a call, and a plainer one that it might be. */
  private static List<List<Term>> candidates(Term one, Set<Term> calls) {
    List<List<Term>> pairs = new ArrayList<>();
    List<Term> froms = Terms.operands(one);
    if (Terms.isOperation(one)
        || Terms.isComparison(one)
        || one instanceof Lambda
        || one instanceof Match) {
      if (one.is(Symbol.MULTIPLY) && froms.stream().noneMatch(Int.class::isInstance)) {
        froms.stream()
            .filter(Var.class::isInstance)
            .forEach(
                factor ->
                    Stream.of(0, 1)
                        .forEach(value -> pairs.add(List.of(factor, Terms.number(value)))));
      }
      return pairs;
    }
    for (Term other : calls) {
      if (one instanceof Call call
          ? other.is(call.symbol())
          : one instanceof Apply && other instanceof Apply) {
        List<Term> tos = Terms.operands(other);
        for (int i = 0; i < Math.min(froms.size(), tos.size()); i++) {
          if (froms.get(i).type().equals(Type.INT)
              && tos.get(i).type().equals(Type.INT)
              && isPlainer(tos.get(i), froms.get(i))) {
            pairs.add(List.of(froms.get(i), tos.get(i)));
          }
        }
      }
    }
    return pairs;
  }

  private static boolean isPlainer(Term a, Term b) {
    return !(b instanceof Int)
        && (a instanceof Int
            || a.size() < b.size()
            || (a.size() == b.size() && a.toString().compareTo(b.toString()) < 0));
  }

  private @Nullable Trail replaced(Trail trail, Term from, Term to, String place) {
    Sequent sequent = trail.sequent();
    boolean constrained = sequent.facts().stream().anyMatch(Arithmetic::concerns);
    if (!constrained && !Terms.isOperation(from)) {
      return null;
    }
    budget.spend((long) COST * Tidying.size(sequent));
    return trail.then(new Replace(from, to, place));
  }
}
