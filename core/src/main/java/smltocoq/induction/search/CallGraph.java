package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Which functions call which, and how they recurse. */
final class CallGraph {
  private final Definitions definitions;
  private final Map<Symbol, Set<Symbol>> reached = new HashMap<>();
  private final Map<Symbol, Set<Integer>> inspected = new HashMap<>();

  CallGraph(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The functions that a function calls, directly or not. */
  Set<Symbol> reached(Symbol from) {
    return reached.computeIfAbsent(
        from,
        start -> {
          Set<Symbol> found = new LinkedHashSet<>();
          addReached(start, found);
          return found;
        });
  }

  private void addReached(Symbol from, Set<Symbol> found) {
    for (Function.Rule rule : definitions.rules(from)) {
      rule.right()
          .forEach(
              term -> {
                if (term instanceof Call call
                    && !call.symbol().constructor()
                    && found.add(call.symbol())) {
                  addReached(call.symbol(), found);
                }
              });
    }
  }

  boolean isRecursive(Symbol function) {
    return reached(function).contains(function);
  }

  /** The calls in a clause that lead back to its function. */
  List<Call> recursiveCalls(Function.Rule rule) {
    List<Call> calls = new ArrayList<>();
    rule.right()
        .forEach(
            term -> {
              if (term instanceof Call call
                  && reached(call.symbol()).contains(rule.left().symbol())) {
                calls.add(call);
              }
            });
    return calls;
  }

  /** The places, among a call's {@link Terms#operands}, whose constructor the function asks for. */
  Set<Integer> inspected(Symbol function) {
    return inspected.computeIfAbsent(
        function,
        key -> {
          Set<Integer> places = new TreeSet<>();
          for (Function.Rule rule : definitions.rules(key)) {
            Set<Term> subjects = new HashSet<>();
            rule.right()
                .forEach(
                    term ->
                        subjects.add(term instanceof Match match ? match.subject() : Term.TRUE));
            List<Term> operands = Terms.operands(rule.left());
            for (int i = 0; i < operands.size(); i++) {
              if (!(operands.get(i) instanceof Var) || subjects.contains(operands.get(i))) {
                places.add(i);
              }
            }
          }
          return places;
        });
  }

  /**
   * The functions that are unfolded one call at a time: those whose clauses coq-lib cannot find by
   * itself, and those whose recursion need not use up a constructor.
   */
  Set<Symbol> manual(Set<String> restated) {
    Set<Symbol> manual = new HashSet<>();
    for (Function function : definitions.functions().values()) {
      for (Function.Rule rule : function.rules()) {
        String name = rule.name();
        if (name == null) {
          continue;
        }
        if ((restated.contains(name)
                && !name.matches("(length_of_nil|length_of_cons|compare_step)'*"))
            || !recursiveCalls(rule).stream().allMatch(call -> consumes(rule, call))) {
          manual.add(function.symbol());
        }
      }
    }
    return manual;
  }

  private static boolean consumes(Function.Rule rule, Call call) {
    List<Term> before = Terms.operands(rule.left());
    List<Term> after = Terms.operands(call);
    for (int i = 0; i < before.size(); i++) {
      Term operand = before.get(i);
      boolean awaited =
          !(operand instanceof Var)
              || (rule.right() instanceof Match match && match.subject().equals(operand));
      if (awaited
          && !operand.type().equals(Type.BOOL)
          && !(call.is(rule.left().symbol()) && i < after.size() && after.get(i).equals(operand))) {
        return true;
      }
    }
    return false;
  }
}
