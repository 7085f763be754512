package smltocoq.induction.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Var;

/**
 * Says which of two terms is the simpler: a lexicographic path order in which a function is greater
 * than those that it calls, and than the operators that might combine its results.
 */
final class TermOrder {
  private final CallGraph graph;
  private final Definitions definitions;
  private final Map<Symbol, Integer> ranks = new HashMap<>();
  private final Map<List<Term>, Boolean> known = new HashMap<>();

  TermOrder(Definitions definitions, CallGraph graph) {
    this.definitions = definitions;
    this.graph = graph;
  }

  /** Variables that are no holes count as constants. */
  boolean greater(Term a, Term b) {
    known.clear();
    return exceeds(a, b);
  }

  private boolean exceeds(Term a, Term b) {
    if (Patterns.isHole(a) || a.equals(b)) {
      return false;
    } else if (Patterns.isHole(b)) {
      return Terms.contains(a, b);
    }
    Boolean answer = known.get(List.of(a, b));
    if (answer == null) {
      answer = compare(a, b);
      known.put(List.of(a, b), answer);
    }
    return answer;
  }

  private boolean compare(Term a, Term b) {
    List<Term> left = parts(a);
    List<Term> right = parts(b);
    if (left.stream().anyMatch(part -> part.equals(b) || exceeds(part, b))) {
      return true;
    }
    int heads = Integer.compare(rank(a), rank(b));
    heads = heads != 0 ? heads : head(a).compareTo(head(b));
    for (int i = 0; heads == 0 && i < Math.min(left.size(), right.size()); i++) {
      if (!left.get(i).equals(right.get(i))) {
        heads = exceeds(left.get(i), right.get(i)) ? 1 : -1;
      }
    }
    return heads > 0 && right.stream().allMatch(part -> exceeds(a, part));
  }

  private static List<Term> parts(Term term) {
    return term instanceof Lambda ? List.copyOf(term.variables()) : Terms.operands(term);
  }

  private static String head(Term term) {
    return term instanceof Call call
        ? call.symbol().name()
        : term instanceof Var || term instanceof Int ? term.toString() : "";
  }

  private int rank(Term term) {
    if (term instanceof Call call) {
      return call.symbol().constructor()
          ? (call.arguments().isEmpty() ? 0 : 2)
          : ranks.computeIfAbsent(call.symbol(), this::rank);
    }
    return term instanceof Int ? 0 : term instanceof Var ? 1 : 3;
  }

  private int rank(Symbol symbol) {
    int own = weight(symbol);
    for (Symbol called : graph.reached(symbol)) {
      own += called.equals(symbol) ? 0 : weight(called);
    }
    return 3 + own;
  }

  private int weight(Symbol symbol) {
    Function function = definitions.function(symbol);
    if (function == null || function.rules().isEmpty()) {
      return symbol.equals(Symbol.MULTIPLY) ? 2 : symbol.name().matches(".*[a-z].*") ? 8 : 1;
    } else if (!graph.isRecursive(symbol)) {
      return 1;
    }
    boolean accumulates = false;
    boolean closed = true;
    for (Function.Rule rule : function.rules()) {
      List<Term> before = Terms.operands(rule.left());
      closed &=
          before.size() == 2
              && before.stream().allMatch(each -> each.type().equals(function.result()));
      for (Call call : graph.recursiveCalls(rule)) {
        List<Term> after = Terms.operands(call);
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
          accumulates |=
              !graph.inspected(symbol).contains(i)
                  && before.get(i).type().equals(function.result())
                  && !before.get(i).equals(after.get(i));
        }
      }
    }
    return accumulates ? 100 : closed ? 4 : 20;
  }
}
