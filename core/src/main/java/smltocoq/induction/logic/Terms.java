package smltocoq.induction.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Type;

/** Questions about terms, and changes to them, that the whole search shares. */
public final class Terms {
  public static final Symbol LENGTH = Symbol.function("List.length");

  private static final Set<Symbol> OPERATORS =
      Set.of(
          Symbol.ADD,
          Symbol.SUBTRACT,
          Symbol.MULTIPLY,
          Symbol.DIVIDE,
          Symbol.MODULO,
          Symbol.NEGATE,
          Symbol.MAX,
          Symbol.MIN,
          Symbol.ABS);

  private static final Set<Symbol> ORDERS =
      Set.of(
          Symbol.LESS,
          Symbol.AT_MOST,
          Symbol.GREATER,
          Symbol.AT_LEAST,
          Symbol.IS_LESS,
          Symbol.IS_AT_MOST,
          Symbol.IS_GREATER,
          Symbol.IS_AT_LEAST);

  private static final Set<Symbol> EQUALITIES =
      Set.of(Symbol.EQUAL, Symbol.UNEQUAL, Symbol.DIFFERS);

  private Terms() {}

  public static Int number(long value) {
    return new Int(BigInteger.valueOf(value));
  }

  public static Term truth(boolean value) {
    return value ? Term.TRUE : Term.FALSE;
  }

  public static boolean isTruth(Term term) {
    return term.is(Symbol.TRUE) || term.is(Symbol.FALSE);
  }

  /** Whether a constructor or a numeral is at the head. */
  public static boolean isConstructed(Term term) {
    return term instanceof Int || (term instanceof Call call && call.symbol().constructor());
  }

  /** Whether both are constructed, and by the same constructor. */
  public static boolean sameConstructor(Term a, Term b) {
    return a instanceof Call call
        ? call.symbol().constructor() && b.is(call.symbol())
        : a instanceof Int && a.equals(b);
  }

  /** Whether the two have different constructors at some place. */
  public static boolean clash(Term a, Term b) {
    if (!isConstructed(a) || !isConstructed(b)) {
      return false;
    } else if (!sameConstructor(a, b)) {
      return true;
    }
    for (int i = 0; i < a.children().size(); i++) {
      if (clash(a.children().get(i), b.children().get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether an operator on ints is at the head. */
  public static boolean isOperation(Term term) {
    return term instanceof Call call
        && call.type().equals(Type.INT)
        && OPERATORS.contains(call.symbol());
  }

  /** Whether it compares two ints. */
  public static boolean isComparison(Term term) {
    return term instanceof Call call
        && call.arguments().size() == 2
        && (ORDERS.contains(call.symbol()) || EQUALITIES.contains(call.symbol()))
        && call.arguments().get(0).type().equals(Type.INT);
  }

  /** Whether it applies a function of which arithmetic knows nothing. */
  public static boolean isProperCall(Term term) {
    return term instanceof Apply
        || (term instanceof Call call
            && !call.symbol().constructor()
            && !isOperation(call)
            && !isComparison(call));
  }

  /** Whether it is the length of a list, as an int. */
  public static boolean isLength(Term term) {
    return term.is(LENGTH) && term.children().size() == 1;
  }

  /** The arguments of a call, with the parts of each tuple in its place. */
  public static List<Term> operands(Term call) {
    List<Term> operands = new ArrayList<>();
    call.children().forEach(argument -> addParts(argument, operands));
    return operands;
  }

  private static void addParts(Term term, List<Term> parts) {
    if (term.is(Symbol.PAIR)) {
      term.children().forEach(part -> addParts(part, parts));
    } else {
      parts.add(term);
    }
  }

  /**
   * The term and those in it, parents first, other than tuples and what functions and arms hold.
   */
  public static void addSubterms(Term term, Collection<Term> found) {
    if (!term.is(Symbol.PAIR)) {
      found.add(term);
    }
    if (term instanceof Match match) {
      addSubterms(match.subject(), found);
    } else if (!(term instanceof Lambda)) {
      for (Term child : term.children()) {
        addSubterms(child, found);
      }
    }
  }

  public static List<Term> subterms(Term term) {
    List<Term> found = new ArrayList<>();
    addSubterms(term, found);
    return found;
  }

  /** The subterms of some terms, each once. */
  public static Set<Term> subterms(List<Term> terms) {
    Set<Term> found = new LinkedHashSet<>();
    terms.forEach(term -> addSubterms(term, found));
    return found;
  }

  public static List<Term> sides(Equation equation) {
    return List.of(equation.left(), equation.right());
  }

  public static boolean contains(Term whole, Term part) {
    if (whole.equals(part)) {
      return true;
    }
    for (Term child : whole.children()) {
      if (contains(child, part)) {
        return true;
      }
    }
    return false;
  }

  public static boolean contains(Proposition whole, Term part) {
    for (Term side : whole.terms()) {
      if (contains(side, part)) {
        return true;
      }
    }
    return false;
  }

  /** Replaces every occurrence. No binder may have the name of a variable of either term. */
  public static Term replace(Term whole, Term from, Term to) {
    return whole.equals(from) ? to : whole.map(child -> replace(child, from, to));
  }

  /** Changes each side, and leaves the quantifier as it is. */
  public static Proposition change(Proposition proposition, UnaryOperator<Term> change) {
    List<Equation> premises = new ArrayList<>();
    for (Equation premise : proposition.premises()) {
      premises.add(premise.map(change));
    }
    return new Proposition(proposition.variables(), premises, proposition.conclusion().map(change));
  }
}
