package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Induct;
import smltocoq.induction.steps.Scheme;
import smltocoq.induction.steps.Sequent;
import smltocoq.induction.steps.Split;
import smltocoq.induction.steps.Step;
import smltocoq.induction.steps.Unfold;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** The inductions that the recursion of a goal's functions suggests. */
final class Inductions {
  private static final int MOST_VARIABLES = 4;

  private final CallGraph graph;
  private final Sequent sequent;
  private final List<Call> calls = new ArrayList<>();
  private final Set<Var> variables = new LinkedHashSet<>();

  private Inductions(CallGraph graph, Sequent sequent) {
    this.graph = graph;
    this.sequent = sequent;
    for (Term side : sequent.sides()) {
      side.addVariables(variables);
      side.forEach(
          term -> {
            if (term instanceof Call call
                && !sequent.definitions().rules(call.symbol()).isEmpty()
                && sequent.variables().containsAll(call.variables())) {
              calls.add(call);
            }
          });
    }
  }

  /** The first steps of each way to prove a goal, likeliest first. */
  static List<List<Step>> of(Sequent sequent, CallGraph graph) {
    Inductions inductions = new Inductions(graph, sequent);
    Set<List<Step>> plans = new LinkedHashSet<>();
    inductions.addStructural(plans);
    inductions.addMeasured(plans);
    return List.copyOf(plans);
  }

  private void addStructural(Set<List<Step>> plans) {
    Map<Var, Integer> scores = new LinkedHashMap<>();
    for (Call call : calls) {
      if (sequent.unfolding().blocker(call) instanceof Var blocker) {
        scores.merge(blocker, 4, Integer::sum);
      }
      if (sequent.unfolding().isManual(call)) {
        call.variables().forEach(variable -> scores.putIfAbsent(variable, 0));
      }
      List<Term> operands = Terms.operands(call);
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i) instanceof Var variable) {
          boolean inspected = graph.inspected(call.symbol()).contains(i);
          if (inspected
              || sequent.unfolding().isManual(call)
              || !graph.isRecursive(call.symbol())) {
            scores.merge(variable, 1, Integer::sum);
          }
        }
      }
    }
    List<Var> subjects =
        scores.keySet().stream()
            .filter(each -> Scheme.suits(each.type(), sequent.definitions()))
            .sorted(Comparator.comparingInt(each -> -scores.getOrDefault(each, 0)))
            .limit(MOST_VARIABLES)
            .toList();
    subjects.forEach(
        each -> plans.add(List.of(new Induct(Induct.Kind.STRUCTURE, each, others(each)))));
    for (Var each : scores.keySet()) {
      if (!Scheme.suits(each.type(), sequent.definitions())
          && Scheme.holds(each.type(), each.type(), sequent.definitions())) {
        plans.add(List.of(new Induct(Induct.Kind.DEEP, each, others(each))));
      }
    }
    for (Call call : calls) {
      List<Var> raced = raced(call);
      if (raced.size() == 2 && subjects.containsAll(raced)) {
        List<Var> rest = others(raced.get(0));
        plans.add(
            List.of(
                new Induct(Induct.Kind.STRUCTURE, raced.get(0), rest),
                new Induct(
                    Induct.Kind.STRUCTURE,
                    raced.get(1),
                    rest.stream().filter(each -> !each.equals(raced.get(1))).toList())));
      }
    }
    for (Var each : subjects) {
      calls.stream()
          .filter(call -> Terms.contains(call, each) && skips(call.symbol()))
          .min(Comparator.comparingInt(Term::size))
          .ifPresent(
              guide -> plans.add(List.of(new Induct(Induct.Kind.DEEP, each, others(each), guide))));
    }
  }

  /** The variables that a function takes apart, but passes on whole in some recursive call. */
  private List<Var> raced(Call call) {
    List<Term> given = Terms.operands(call);
    Set<Var> raced = new LinkedHashSet<>();
    for (int i : graph.inspected(call.symbol())) {
      for (Function.Rule rule : sequent.definitions().rules(call.symbol())) {
        List<Term> before = Terms.operands(rule.left());
        for (Call inner : graph.recursiveCalls(rule)) {
          List<Term> after = Terms.operands(inner);
          if (i < Math.min(given.size(), Math.min(before.size(), after.size()))
              && after.get(i).equals(before.get(i))
              && given.get(i) instanceof Var variable) {
            raced.add(variable);
          }
        }
      }
    }
    return List.copyOf(raced);
  }

  /** The variables other than functions, which recursion hardly ever changes. */
  private List<Var> others(@Nullable Var subject) {
    return sequent.variables().stream()
        .filter(
            each ->
                variables.contains(each)
                    && !each.equals(subject)
                    && (!each.type().is(Type.ARROW) || changes(each)))
        .toList();
  }

  private boolean changes(Var function) {
    for (Call call : calls) {
      int place = Terms.operands(call).indexOf(function);
      for (Function.Rule rule :
          place < 0 ? List.<Function.Rule>of() : sequent.definitions().rules(call.symbol())) {
        for (Call inner : graph.recursiveCalls(rule)) {
          List<Term> operands = Terms.operands(inner);
          if (place < operands.size() && operands.get(place) instanceof Lambda) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a function recurses on a part of a part, or by way of another function. */
  private boolean skips(Symbol function) {
    for (Function.Rule rule : sequent.definitions().rules(function)) {
      Set<Term> deep = new HashSet<>();
      List<Term> parts =
          Terms.operands(rule.left()).stream()
              .flatMap(each -> Terms.operands(each).stream())
              .toList();
      parts.forEach(part -> deep.addAll(Terms.operands(part)));
      addDeepFields(rule.right(), new HashSet<>(parts), deep);
      if (graph.recursiveCalls(rule).stream()
          .anyMatch(
              call ->
                  !call.is(function) || Terms.operands(call).stream().anyMatch(deep::contains))) {
        return true;
      }
    }
    return false;
  }

  private static void addDeepFields(Term body, Set<Term> parts, Set<Term> deep) {
    if (body instanceof Match match && match.subject() instanceof Var) {
      match
          .arms()
          .forEach(arm -> (parts.contains(match.subject()) ? deep : parts).addAll(arm.fields()));
    }
    body.children().forEach(child -> addDeepFields(child, parts, deep));
  }

  private void addMeasured(Set<List<Step>> plans) {
    for (Call call : calls) {
      for (Term measure : measures(call)) {
        List<Step> plan =
            new ArrayList<>(List.of(new Induct(Induct.Kind.MEASURE, measure, others(null))));
        for (Var variable : measure.variables()) {
          if (variable.type().is(Type.LIST)) {
            plan.add(Split.on(variable, afterwards(plan)));
          }
        }
        for (Call each : new LinkedHashSet<>(calls)) {
          if (sequent.unfolding().isManual(each)
              && measures(each).stream()
                  .anyMatch(own -> !Collections.disjoint(own.variables(), measure.variables()))) {
            plan.add(new Unfold(each));
          }
        }
        plans.add(plan);
      }
    }
  }

  /** The last goal that some steps leave. */
  private Sequent afterwards(List<Step> plan) {
    Sequent goal = sequent;
    for (Step step : plan) {
      List<Sequent> goals = step.apply(goal);
      goal = goals == null ? goal : goals.get(goals.size() - 1);
    }
    return goal;
  }

  /** The ints that the recursion of a call may make smaller, where no one part is always taken. */
  private Set<Term> measures(Call call) {
    Set<Term> measures = new LinkedHashSet<>();
    List<Term> given = Terms.operands(call);
    Set<Integer> changed = new TreeSet<>();
    Set<Integer> descending = new TreeSet<>(graph.inspected(call.symbol()));
    for (Function.Rule rule : sequent.definitions().rules(call.symbol())) {
      List<Term> before = Terms.operands(rule.left());
      Set<Term> tested = new HashSet<>();
      Set<Term> fields = new HashSet<>();
      rule.right()
          .forEach(
              term -> {
                if (term instanceof Match match) {
                  tested.addAll(match.subject().variables());
                  match
                      .arms()
                      .forEach(
                          arm ->
                              fields.addAll(
                                  match.subject() instanceof Var ? arm.fields() : List.of()));
                }
              });
      for (Call inner : graph.recursiveCalls(rule)) {
        List<Term> after = Terms.operands(inner);
        for (int i = 0;
            after.size() == before.size() && before.size() == given.size() && i < given.size();
            i++) {
          Term next = after.get(i);
          if (!next.equals(before.get(i))) {
            changed.add(i);
          }
          if (!fields.contains(next)
              && (next.equals(before.get(i)) || !Terms.contains(before.get(i), next))) {
            descending.remove(i);
          }
          if (next.type().equals(Type.INT)
              && tested.contains(before.get(i))
              && !next.equals(before.get(i))) {
            addIntMeasures(given, i, next.is(Symbol.ADD), before, tested, measures);
          }
        }
      }
    }
    if (measures.isEmpty()
        && descending.isEmpty()
        && sequent.definitions().function(Terms.LENGTH) != null) {
      changed.stream()
          .filter(
              i ->
                  given.get(i) instanceof Var
                      && given.get(i).type().is(Type.LIST)
                      && graph.inspected(call.symbol()).contains(i))
          .<Term>map(i -> Term.call(Terms.LENGTH, Type.INT, given.get(i)))
          .reduce((a, b) -> Term.call(Symbol.ADD, Type.INT, a, b))
          .ifPresent(measures::add);
    }
    if (measures.isEmpty()
        && sequent.unfolding().isManual(call)
        && graph.isRecursive(call.symbol())) {
      given.stream()
          .filter(Terms::isConstructed)
          .flatMap(each -> Terms.operands(each).stream())
          .filter(each -> each.type().equals(Type.INT))
          .forEach(measures::add);
    }
    measures.removeIf(each -> each.variables().isEmpty());
    return measures;
  }

  private static void addIntMeasures(
      List<Term> given,
      int place,
      boolean rises,
      List<Term> before,
      Set<Term> tested,
      Set<Term> measures) {
    if (!rises) {
      measures.addAll(
          Terms.isOperation(given.get(place))
              ? given.get(place).variables().stream()
                  .filter(each -> each.type().equals(Type.INT))
                  .toList()
              : List.of(given.get(place)));
    }
    for (int i = 0; i < given.size(); i++) {
      if (i != place && given.get(i).type().equals(Type.INT) && tested.contains(before.get(i))) {
        measures.add(
            Term.call(
                Symbol.SUBTRACT,
                Type.INT,
                given.get(rises ? i : place),
                given.get(rises ? place : i)));
      }
    }
  }
}
