package smltocoq.induction.conjectures;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import smltocoq.induction.conjectures.Cuts.Cut;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Tester;

/** Finds what a pattern is always equal to, and the bounds of one that is an int. */
final class Equations {
  private static final int PER_PATTERN = 3;
  private static final int MAX_CONFIRMATIONS = 12;

  private static final Set<Symbol> COMMUTATIVE =
      Set.of(Symbol.ADD, Symbol.MULTIPLY, Symbol.AND, Symbol.OR, Symbol.MAX, Symbol.MIN);

  private final Vocabulary vocabulary;
  private final Banks banks;
  private final Tester tester;
  private final Map<Term, List<Proposition>> known = new HashMap<>();
  private final List<Proposition> found = new ArrayList<>();

  Equations(Vocabulary vocabulary, Banks banks, Tester tester) {
    this.vocabulary = vocabulary;
    this.banks = banks;
    this.tester = tester;
  }

  static boolean shrinks(Proposition law) {
    return law.conclusion().right().size() < law.conclusion().left().size();
  }

  /** Whether a rule, or a law that has been found, simplifies the pattern or a part of it. */
  boolean isReducible(Term pattern) {
    return vocabulary.reduces(pattern)
        || found.stream()
            .anyMatch(
                law ->
                    shrinks(law)
                        && Substitution.matching(law.conclusion().left(), pattern) != null
                        && staysWithin(law, symbols(pattern)))
        || pattern.children().stream().anyMatch(this::isReducible);
  }

  /** Laws with the pattern on their left, other than those that follow from more general ones. */
  List<Proposition> about(Cut cut) {
    List<Proposition> laws = known.get(cut.pattern());
    if (laws == null) {
      laws = isReducible(cut.pattern()) ? List.of() : search(cut);
      known.put(cut.pattern(), laws);
      found.addAll(laws);
    }
    return laws;
  }

  /** That a call is never negative. */
  List<Proposition> bounds(Cut cut) {
    if (cut.nodes() == 1
        && cut.pattern().type().equals(Type.INT)
        && !Terms.isLength(cut.pattern())) {
      for (BigInteger least : List.of(BigInteger.ONE, BigInteger.ZERO)) {
        Term test = Term.call(Symbol.AT_MOST, Type.BOOL, new Term.Int(least), cut.pattern());
        Proposition bound = Proposition.of(List.of(), Equation.holds(test));
        if (tester.confirms(bound)) {
          return List.of(bound);
        }
      }
    }
    return List.of();
  }

  private List<Proposition> search(Cut cut) {
    Term pattern = cut.pattern();
    Bank bank = banks.over(cut.meanings().keySet(), List.of()).orElse(null);
    if (bank == null) {
      return List.of();
    }
    List<Proposition> laws = new ArrayList<>();
    add(bank, pattern, bank.equalTo(pattern, Math.min(Bank.SMALL, pattern.size() - 1)), 1, laws);
    if (found.stream().anyMatch(law -> isInstance(pattern, law))
        || (!laws.isEmpty() && right(laws.get(0)).size() <= 2)) {
      return List.copyOf(laws);
    }
    add(bank, pattern, bank.equalTo(pattern, Bank.SMALL), PER_PATTERN, laws);
    if (cut.nodes() <= 3 && laws.stream().noneMatch(Equations::decomposes)) {
      add(bank, pattern, bank.largeEqualTo(pattern), laws.size() + 2, laws);
    }
    // That `length (xs ++ ys)` is a sum says more than that it is `length (ys ++ xs)`.
    if (cut.nodes() > 1 && laws.stream().anyMatch(Equations::decomposes)) {
      laws.removeIf(
          law ->
              isRearrangement(pattern, right(law))
                  && right(law).is(((Term.Call) pattern).symbol())
                  && symbols(pattern).size() > 1);
    }
    return List.copyOf(laws);
  }

  /** Whether the pattern is the law's left side with some variables made one. */
  private static boolean isInstance(Term pattern, Proposition law) {
    Term left = law.conclusion().left();
    return left.size() == pattern.size() && Substitution.matching(left, pattern) != null;
  }

  /**
   * A larger term helps only if it takes the pattern's function inwards, or does without a symbol.
   */
  private static boolean isProgress(Term pattern, Term candidate) {
    Set<Symbol> before = symbols(pattern);
    Set<Symbol> after = symbols(candidate);
    return candidate.size() <= pattern.size()
        || (before.containsAll(after) && !after.containsAll(before))
        || !holdsCall(candidate, ((Term.Call) pattern).symbol(), pattern.size());
  }

  /** Whether they differ only in the names of bound variables. */
  private static boolean isSame(Term pattern, Term candidate) {
    Substitution fixed = new Substitution();
    pattern.variables().forEach(variable -> fixed.put(variable, variable));
    return fixed.match(pattern, candidate);
  }

  private static boolean holdsCall(Term term, Symbol symbol, int size) {
    return (term.is(symbol) && term.size() >= size)
        || term.children().stream().anyMatch(child -> holdsCall(child, symbol, size));
  }

  /** Each function that a law brings in makes it harder to prove. */
  private static int cost(Term pattern, Term candidate) {
    Set<Symbol> added = symbols(candidate);
    added.removeAll(symbols(pattern));
    added.removeIf(Symbol::constructor);
    return candidate.size() + 2 * added.size();
  }

  private static Set<Symbol> symbols(Term term) {
    Set<Symbol> symbols = new HashSet<>();
    term.forEach(
        each -> {
          if (each instanceof Term.Call call) {
            symbols.add(call.symbol());
          }
        });
    return symbols;
  }

  private static Term right(Proposition law) {
    return law.conclusion().right();
  }

  /** Whether the left side's function is gone from the right, or is about less there. */
  private static boolean decomposes(Proposition law) {
    Term left = law.conclusion().left();
    return !holdsCall(right(law), ((Term.Call) left).symbol(), left.size())
        && cost(left, right(law)) <= Math.max(Bank.SMALL, left.size()) + 4;
  }

  /** Whether the two are calls of one function, with equal operands. */
  private static boolean isCongruent(Bank bank, Term pattern, Term candidate) {
    List<Term> ours = Terms.operands(pattern);
    List<Term> theirs = Terms.operands(candidate);
    return candidate.is(((Term.Call) pattern).symbol())
        && ours.size() == theirs.size()
        && IntStream.range(0, ours.size())
            .allMatch(
                i ->
                    ours.get(i).equals(theirs.get(i))
                        || bank.column(ours.get(i)).agreesWith(bank.column(theirs.get(i))));
  }

  /** Whether it adds nothing to a law that the pattern has: it is longer, or turns a sum around. */
  private static boolean repeats(Proposition earlier, Term candidate) {
    Term other = right(earlier);
    return candidate instanceof Term.Call call
        && other.is(call.symbol())
        && (candidate.size() > other.size()
            || (COMMUTATIVE.contains(call.symbol()) && isRearrangement(other, candidate)));
  }

  private void add(
      Bank bank, Term pattern, List<Term> candidates, int wanted, List<Proposition> laws) {
    List<Term> ranked = new ArrayList<>(candidates);
    ranked.removeIf(each -> !isProgress(pattern, each) || isSame(pattern, each));
    ranked.sort(
        Comparator.<Term>comparingInt(each -> cost(pattern, each))
            .thenComparingInt(each -> disorder(pattern, each)));
    int tried = 0;
    for (Term candidate : ranked) {
      if (laws.size() < wanted
          && tried < MAX_CONFIRMATIONS
          && laws.stream().noneMatch(law -> repeats(law, candidate))
          && !follows(pattern, candidate, laws)
          && !isCongruent(bank, pattern, candidate)) {
        tried++;
        Proposition law = Proposition.of(pattern, candidate);
        if (tester.confirms(law)) {
          laws.add(law);
        }
      }
    }
  }

  /** Whether the two are joined by at most one step on each side, with the laws found so far. */
  private boolean follows(Term pattern, Term candidate, List<Proposition> own) {
    List<Term> fromPattern = new ArrayList<>(List.of(pattern));
    List<Term> fromCandidate = new ArrayList<>(List.of(candidate));
    Set<Symbol> symbols = symbols(pattern);
    symbols.addAll(symbols(candidate));
    for (Proposition law : found) {
      if (staysWithin(law, symbols)) {
        addSteps(law.conclusion(), pattern, fromPattern);
        addSteps(law.conclusion(), candidate, fromCandidate);
      }
    }
    own.forEach(law -> fromPattern.add(law.conclusion().right()));
    return fromCandidate.stream().anyMatch(fromPattern::contains)
        || (candidate.size() > Bank.SMALL
            && fromPattern.stream()
                .anyMatch(other -> isRearrangement(other, candidate) && !other.equals(pattern)));
  }

  private static boolean isRearrangement(Term one, Term other) {
    return one.size() == other.size() && symbols(one).equals(symbols(other));
  }

  /**
   * A law that brings in another function may be harder to prove than what would follow from it.
   */
  private static boolean staysWithin(Proposition law, Set<Symbol> symbols) {
    return symbols(law.conclusion().right()).stream()
        .allMatch(symbol -> symbol.constructor() || symbols.contains(symbol));
  }

  private static void addSteps(Equation law, Term whole, List<Term> results) {
    whole.forEach(
        part -> {
          Substitution instance = Substitution.matching(law.left(), part);
          if (instance != null) {
            results.add(replace(whole, part, instance.apply(law.right())));
          }
        });
  }

  static Term replace(Term term, Term old, Term replacement) {
    return term.equals(old) ? replacement : term.map(child -> replace(child, old, replacement));
  }

  /** The pairs of variables that the two terms have in opposite orders. */
  private static int disorder(Term pattern, Term candidate) {
    List<Var> order = List.copyOf(pattern.variables());
    List<Var> other = List.copyOf(candidate.variables());
    int swaps = 0;
    for (int i = 0; i < other.size(); i++) {
      for (int j = 0; j < i; j++) {
        swaps += order.indexOf(other.get(j)) > order.indexOf(other.get(i)) ? 1 : 0;
      }
    }
    return swaps;
  }
}
