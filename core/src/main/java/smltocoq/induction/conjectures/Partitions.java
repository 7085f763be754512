package smltocoq.induction.conjectures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import smltocoq.induction.conjectures.Vocabulary.Operator;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Tester;

/**
 * Finds that two values share out a third, as the halves of a merge sort or the two filters of a
 * quicksort do: some function of the whole is that of the parts, joined.
 */
final class Partitions {
  private static final int MAX_PARTS = 6;

  private final Vocabulary vocabulary;
  private final Tester tester;
  private final Map<Sharing, List<Proposition>> known = new HashMap<>();

  private record Sharing(List<Equation> premises, Var whole, Term first, Term second) {}

  Partitions(Vocabulary vocabulary, Tester tester) {
    this.vocabulary = vocabulary;
    this.tester = tester;
  }

  /** The laws about two of the calls, or about the pair that a hypothesis says a call gives. */
  List<Proposition> among(List<Term> calls, List<Equation> hypotheses) {
    Set<Sharing> sharings = new LinkedHashSet<>();
    List<Term> parts = calls.stream().filter(Partitions::takesItsOwnType).limit(MAX_PARTS).toList();
    for (int i = 0; i < parts.size(); i++) {
      for (int j = 0; j < i; j++) {
        Map<Term, Var> names = new HashMap<>();
        Term first = general(parts.get(j), names);
        Term second = general(parts.get(i), names);
        if (first.variables().equals(second.variables()) && !first.equals(second)) {
          addSharings(List.of(), first, first, second, sharings);
        }
      }
    }
    for (Equation hypothesis : hypotheses) {
      if (vocabulary.isSubject(hypothesis.left()) && hypothesis.right().is(Symbol.PAIR)) {
        Term call = general(hypothesis.left(), new HashMap<>());
        Var first = new Var("%first", call.type().argument(0));
        Var second = new Var("%second", call.type().argument(1));
        addSharings(
            List.of(new Equation(call, Term.pair(first, second))), call, first, second, sharings);
      }
    }
    return sharings.stream()
        .flatMap(each -> known.computeIfAbsent(each, this::laws).stream())
        .toList();
  }

  private static void addSharings(
      List<Equation> premises, Term call, Term first, Term second, Set<Sharing> sharings) {
    for (Var whole : call.variables()) {
      Type type = whole.type();
      if (type.equals(first.type()) && type.equals(second.type()) && !type.equals(Type.INT)) {
        sharings.add(new Sharing(premises, whole, first, second));
      }
    }
  }

  private List<Proposition> laws(Sharing sharing) {
    List<Proposition> laws = new ArrayList<>();
    for (UnaryOperator<Term> measure : measures(sharing.whole.type())) {
      Term whole = measure.apply(sharing.whole);
      List<Term> parts = List.of(measure.apply(sharing.first), measure.apply(sharing.second));
      List<Operator> joins =
          new ArrayList<>(
              List.of(
                  Operator.of(
                      Term.call(
                          Symbol.ADD, Type.INT, new Var("a", Type.INT), new Var("b", Type.INT)))));
      joins.addAll(vocabulary.operators());
      joins.stream()
          .filter(join -> join.joins(whole.type()))
          .map(join -> Proposition.of(sharing.premises, new Equation(join.with(parts), whole)))
          .filter(tester::confirms)
          .findFirst()
          .ifPresent(laws::add);
    }
    return laws;
  }

  /** The value itself, and each function from its type to another. */
  private List<UnaryOperator<Term>> measures(Type type) {
    List<UnaryOperator<Term>> measures = new ArrayList<>(List.of(UnaryOperator.identity()));
    List<Operator> operators = new ArrayList<>(vocabulary.operators());
    vocabulary.length(type).filter(length -> !operators.contains(length)).ifPresent(operators::add);
    for (Operator operator : operators) {
      List<Var> holes = operator.holes().stream().filter(hole -> hole.type().equals(type)).toList();
      if (holes.size() == 1
          && vocabulary.isSubject(operator.template())
          && !operator.template().type().equals(type)) {
        measures.add(
            value ->
                operator.with(
                    operator.holes().stream().map(h -> holes.contains(h) ? value : h).toList()));
      }
    }
    return measures;
  }

  private static boolean takesItsOwnType(Term call) {
    return call.children().stream()
        .flatMap(
            argument ->
                argument.is(Symbol.PAIR) ? argument.children().stream() : Stream.of(argument))
        .anyMatch(operand -> operand.type().equals(call.type()));
  }

  /** The call with a variable for each operand, and for each variable of a function among them. */
  private static Term general(Term call, Map<Term, Var> names) {
    return call.map(
        operand -> {
          if (operand.is(Symbol.PAIR)) {
            return general(operand, names);
          } else if (operand instanceof Var || !operand.type().is(Type.ARROW)) {
            return names.computeIfAbsent(operand, key -> new Var("%" + names.size(), key.type()));
          }
          Substitution renaming = new Substitution();
          for (Var free : operand.variables()) {
            renaming.put(
                free, names.computeIfAbsent(free, key -> new Var("%" + names.size(), key.type())));
          }
          return renaming.apply(operand);
        });
  }
}
