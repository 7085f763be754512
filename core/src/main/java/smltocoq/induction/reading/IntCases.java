package smltocoq.induction.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Function.Rule;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/**
 * Turns the patterns of ints, which Coq spells in binary, into tests such as {@code n =? 0}, which
 * the prover's arithmetic can use.
 */
final class IntCases {
  static final Type POSITIVE = new Type.Named("#positive", List.of());
  static final List<Constructor> SIGNS =
      List.of(binary("Z0"), binary("Zpos", POSITIVE), binary("Zneg", POSITIVE));
  static final List<Constructor> DIGITS =
      List.of(binary("xI", POSITIVE), binary("xO", POSITIVE), binary("xH"));

  private final TypeReader types;
  private int variables;

  /** A rule that stands for some of Coq's, once the ints have been taken apart as these say. */
  record Merged(Call left, Term right, List<String> sources, Map<Var, String> introPatterns) {}

  /** The body that holds where each int has its pattern. */
  private record Row(Map<Term, Term> patterns, Term body) {}

  IntCases(TypeReader types) {
    this.types = types;
  }

  private static Constructor binary(String label, Type... fields) {
    return new Constructor(new Symbol("#" + label, true), List.of(fields));
  }

  /** A constructor of {@code Z} or {@code positive} with its arguments: a numeral if it is one. */
  static Term number(String label, List<Term> arguments) {
    Type type = label.startsWith("Z") ? Type.INT : POSITIVE;
    Call call = new Call(binary(label).symbol(), arguments, type);
    BigInteger value = type.equals(Type.INT) ? value(call) : null;
    return value == null ? call : new Int(value);
  }

  private static @Nullable BigInteger value(Term term) {
    if (!(term instanceof Call call)) {
      return null;
    }
    BigInteger rest = call.arguments().isEmpty() ? null : value(call.arguments().get(0));
    return switch (call.symbol().name()) {
      case "#Z0" -> BigInteger.ZERO;
      case "#xH" -> BigInteger.ONE;
      case "#Zpos" -> rest;
      case "#Zneg" -> rest == null ? null : rest.negate();
      case "#xO" -> rest == null ? null : rest.shiftLeft(1);
      case "#xI" -> rest == null ? null : rest.shiftLeft(1).setBit(0);
      default -> null;
    };
  }

  /** Whether binary digits, or a match on them, are left in a term. */
  static boolean isBinary(Term term) {
    return any(
        term,
        each ->
            each.type().equals(POSITIVE)
                || (each instanceof Term.Match match && match.subject().type().equals(Type.INT)));
  }

  static boolean hasIntPattern(Rule rule) {
    return any(rule.left(), each -> each instanceof Int) || isBinary(rule.left());
  }

  private static boolean any(Term term, Predicate<Term> test) {
    return test.test(term) || term.children().stream().anyMatch(child -> any(child, test));
  }

  /** The term with tests in place of each match on an int. */
  static Term withTests(Term term) {
    if (!(term instanceof Term.Match match) || !match.subject().type().equals(Type.INT)) {
      return term.map(IntCases::withTests);
    }
    Term subject = withTests(match.subject());
    List<Row> rows = new ArrayList<>();
    Var whole = new Var("#", Type.INT);
    addRows(subject, whole, new Term.Match(whole, match.arms()), rows);
    return tests(List.of(subject), rows);
  }

  private static void addRows(Term subject, Term pattern, Term body, List<Row> rows) {
    if (body instanceof Term.Match match
        && match.subject() instanceof Var inspected
        && pattern.variables().contains(inspected)) {
      for (Term.Arm arm : match.arms()) {
        Term part = new Call(arm.constructor(), List.copyOf(arm.fields()), inspected.type());
        Substitution refine = Substitution.of(inspected, part);
        addRows(subject, refine.apply(pattern), refine.apply(arm.body()), rows);
      }
    } else {
      BigInteger value = value(pattern);
      rows.add(
          new Row(
              Map.of(subject, value == null ? pattern : new Int(value)),
              withTests(replace(body, pattern, subject))));
    }
  }

  /** Rules whose patterns hold no ints, for those of a function whose patterns do. */
  List<Merged> merge(List<Rule> rules) {
    Call first = rules.get(0).left();
    List<Merged> merged = new ArrayList<>();
    split((Call) first.map(argument -> fresh(argument.type())), rules, merged);
    return merged;
  }

  private void split(Call left, List<Rule> rules, List<Merged> merged) {
    List<Row> rows = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    Substitution named = new Substitution();
    for (Rule rule : rules) {
      Map<Term, Term> found = new LinkedHashMap<>();
      Substitution instance = new Substitution();
      if (!align(rule.left(), left, instance, found)) {
        continue;
      }
      Term body = rule.right();
      for (Map.Entry<Term, Term> each : found.entrySet()) {
        Var variable = (Var) each.getKey();
        if (!variable.type().equals(Type.INT)) {
          for (Constructor constructor : types.constructors(variable.type())) {
            List<Term> fields = constructor.fields().stream().<Term>map(this::fresh).toList();
            Term part = new Call(constructor.symbol(), fields, variable.type());
            split((Call) Substitution.of(variable, part).apply(left), rules, merged);
          }
          return;
        } else if (!(each.getValue() instanceof Int)) {
          body = replace(body, each.getValue(), variable);
        }
      }
      for (Var own : rule.left().variables()) {
        if (instance.get(own) instanceof Var variable) {
          name(variable, own.name(), left, named);
        }
      }
      rows.add(new Row(found, withTests(instance.apply(body))));
      sources.add(String.valueOf(rule.name()));
    }
    left.variables().forEach(v -> name(v, v.type().equals(Type.INT) ? "n" : "x", left, named));
    List<Term> ints = new ArrayList<>();
    Map<Var, String> introPatterns = new LinkedHashMap<>();
    for (Var variable : left.variables()) {
      if (rows.stream().anyMatch(row -> row.patterns.containsKey(variable))) {
        ints.add(variable);
        SortedSet<BigInteger> numerals = numerals(variable, rows);
        introPatterns.put(
            (Var) named.apply(variable),
            "[|" + digits(numerals, 1) + "|" + digits(numerals, -1) + "]");
      }
    }
    merged.add(
        new Merged(
            (Call) named.apply(left), named.apply(tests(ints, rows)), sources, introPatterns));
  }

  private static void name(Var variable, String stem, Call left, Substitution named) {
    if (named.get(variable) == null) {
      Scope scope = Scope.EMPTY;
      for (Var other : named.apply(left).variables()) {
        scope = scope.taking(other.name());
      }
      named.put(variable, scope.fresh(stem, variable.type()));
    }
  }

  /** Whether the two can agree. {@code found} gets what the pattern asks of each variable. */
  private static boolean align(
      Term pattern, Term term, Substitution instance, Map<Term, Term> found) {
    if (pattern instanceof Var variable) {
      instance.put(variable, term);
    } else if (term instanceof Var) {
      found.put(term, pattern);
    } else if (!(pattern instanceof Call call) || !term.is(call.symbol())) {
      return false;
    } else {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (!align(call.arguments().get(i), term.children().get(i), instance, found)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Term tests(List<Term> ints, List<Row> rows) {
    if (rows.isEmpty()) {
      throw new Unreadable("a match on ints");
    } else if (ints.isEmpty()) {
      return rows.get(0).body;
    }
    Term subject = ints.get(0);
    List<Term> others = ints.subList(1, ints.size());
    Term negative = tests(others, where(subject, rows, p -> p.is(SIGNS.get(2).symbol())));
    Term positive = tests(others, where(subject, rows, p -> p.is(SIGNS.get(1).symbol())));
    Term result = choice(Symbol.LESS, subject, BigInteger.ZERO, negative, positive);
    for (BigInteger numeral : new TreeSet<>(numerals(subject, rows)).descendingSet()) {
      Term body = tests(others, where(subject, rows, pattern -> covers(pattern, numeral)));
      result = choice(Symbol.EQUAL, subject, numeral, body, result);
    }
    return result;
  }

  private static boolean covers(Term pattern, BigInteger numeral) {
    if (pattern instanceof Int number) {
      return number.value().equals(numeral);
    }
    if (!(pattern instanceof Call call)) {
      return true;
    }
    boolean half = numeral.bitLength() > 1;
    return switch (call.symbol().name()) {
      case "#Zpos" -> numeral.signum() > 0 && covers(call.arguments().get(0), numeral);
      case "#Zneg" -> numeral.signum() < 0 && covers(call.arguments().get(0), numeral.negate());
      case "#xH" -> !half;
      default ->
          half
              && numeral.testBit(0) == call.symbol().name().equals("#xI")
              && covers(call.arguments().get(0), numeral.shiftRight(1));
    };
  }

  private static Term choice(Symbol test, Term subject, BigInteger numeral, Term yes, Term no) {
    return yes.equals(no)
        ? no
        : Term.choice(Term.call(test, Type.BOOL, subject, new Int(numeral)), yes, no);
  }

  private static List<Row> where(Term subject, List<Row> rows, Predicate<Term> test) {
    return rows.stream()
        .filter(row -> !row.patterns.containsKey(subject) || test.test(row.patterns.get(subject)))
        .toList();
  }

  private static SortedSet<BigInteger> numerals(Term subject, List<Row> rows) {
    SortedSet<BigInteger> numerals = new TreeSet<>();
    for (Row row : rows) {
      if (row.patterns.get(subject) instanceof Int number) {
        numerals.add(number.value());
      }
    }
    return numerals;
  }

  /** The intro pattern of a {@code positive} that tells the numerals of one sign apart. */
  private static String digits(Set<BigInteger> numerals, int sign) {
    Map<Boolean, Set<BigInteger>> halves = new HashMap<>();
    for (BigInteger numeral : numerals) {
      if (numeral.signum() == sign) {
        halves
            .computeIfAbsent(numeral.testBit(0), odd -> new TreeSet<>())
            .add(numeral.abs().shiftRight(1));
      }
    }
    return halves.isEmpty()
        ? "?"
        : "[%s|%s|]"
            .formatted(
                digits(halves.getOrDefault(true, Set.of()), 1),
                digits(halves.getOrDefault(false, Set.of()), 1));
  }

  private static Term replace(Term term, Term old, Term replacement) {
    return term.equals(old) ? replacement : term.map(child -> replace(child, old, replacement));
  }

  private Var fresh(Type type) {
    return new Var("#" + variables++, type);
  }
}
