package smltocoq.translate.recursion;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.gallina.Sentence;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Names;
import smltocoq.translate.patterns.Numerals;
import smltocoq.translate.recursion.analysis.LengthLemmas;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.measure.ArgumentWords;
import smltocoq.translate.recursion.measure.MeasurePlan;
import smltocoq.translate.recursion.measure.MeasurePlanner;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.recursion.rewrite.CallShapes;
import smltocoq.translate.recursion.rewrite.CaseLifting;
import smltocoq.translate.recursion.rewrite.Currying;
import smltocoq.translate.recursion.rewrite.LengthChecks;
import smltocoq.translate.recursion.rewrite.Specialisation;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Shape;

/**
 * Defines a recursive group on the first rung that is certain to hold: a stated measure, structural
 * recursion, corecursion, an inferred measure, or general recursion. Coq is never asked, but a
 * {@link Shape} that has been conceded to it rules the higher rungs out.
 */
public final class Ladder {
  /** Functions in the shape in which Coq's guard check accepts them. */
  private record Guarded(RecursiveGroup group, GuardCheck.Descent descent) {
    /** The type of the parameter on which each function recurses. */
    List<Ty> descended() {
      return IntStream.range(0, group.size())
          .mapToObj(i -> group.get(i).parameterTypes().get(descent.parameters().get(i)))
          .toList();
    }
  }

  private final Output out;
  private final RecursiveGroup group;
  private final CostModel costs;

  private Ladder(Output out, RecursiveGroup group, CostModel costs) {
    this.costs = costs;
    this.out = out;
    this.group = group;
  }

  /** Emits functions that are strongly connected by their calls, and reports their rung. */
  public static void define(Output out, List<Fun> functions, CostModel costs) {
    new Ladder(out, new RecursiveGroup(functions), costs).climb();
  }

  private void climb() {
    Shape shape = out.concessions().shape();
    if (shape == Shape.PLAIN) {
      generally("Coq did not accept `%s` in any other form.");
      return;
    }
    if (shape == Shape.MEASURED
        && costs.limit() != CostModel.Limit.NO_EQUATIONS
        && byInferredMeasure(List.of(CallShapes.inlined(group).orElse(group)))) {
      return;
    }
    if (group.functions().stream().anyMatch(TerminationClauses::statesMeasure)
        && byStatedMeasure()) {
      return;
    }
    if (costs.limit() == CostModel.Limit.NO_EQUATIONS) {
      if (!Corecursion.define(out, group)) {
        generally(
            "Equations would compute a call in `%s` that depends on no argument and may never end.");
      }
      return;
    }
    Optional<GuardCheck.Descent> plain =
        GuardCheck.of(out, group).filter(GuardCheck.Descent::eliminable);
    if (plain.isPresent()) {
      structurally(new Guarded(group, plain.get()));
      return;
    }
    List<RecursiveGroup> forms =
        Stream.concat(Stream.of(group), CallShapes.inlined(group).stream()).toList();
    Optional<Guarded> guarded = guarded(forms);
    if (guarded.isPresent() && guarded.get().descent().eliminable()) {
      structurally(guarded.get());
    } else if (!Corecursion.define(out, group) && !byInferredMeasure(forms)) {
      guarded.ifPresentOrElse(
          this::structurally, () -> curriedOrGeneral(forms.get(forms.size() - 1)));
    }
  }

  /** A form in which a general copy can take some inputs over, if this one is not. */
  private Stream<RecursiveGroup> tested(RecursiveGroup form) {
    return costs.runsOwnCall(form.functions())
        ? Stream.of(form.map(Numerals::asTests))
        : Stream.empty();
  }

  private boolean byStatedMeasure() {
    RecursiveGroup form = CallShapes.inlined(group).orElse(group);
    Optional<MeasurePlan> plan =
        new MeasurePlanner(out, costs, form)
            .stated()
            .filter(MeasurePlan::proved)
            .or(
                () ->
                    new MeasurePlanner(out, costs, tested(form).findFirst().orElse(form)).stated());
    plan.ifPresentOrElse(
        found -> MeasuredRecursion.define(out, group, found, Finding.Rung.Kind.STATED),
        () ->
            out.note(
                "unused DECREASES",
                group.origin().span(),
                "A stated measure needs a DECREASES for each of %s that speaks of the arguments alone, so it is not used here."
                    .formatted(group.quoted())));
    return plan.isPresent();
  }

  private boolean byInferredMeasure(List<RecursiveGroup> forms) {
    if (costs.limit() == CostModel.Limit.NO_INFERRED_MEASURE) {
      return false;
    }
    Optional<MeasurePlan> plan =
        Stream.concat(forms.stream(), tested(forms.get(forms.size() - 1)))
            .flatMap(form -> new MeasurePlanner(out, costs, form).inferred().stream())
            .findFirst();
    return measured(group, plan);
  }

  /**
   * The first shape that gives {@code funelim} its principle, or else the last that passes:
   * Equations fails to prove the equation of a function whose clauses leave its argument whole.
   */
  private Optional<Guarded> guarded(List<RecursiveGroup> forms) {
    Guarded best = null;
    for (RecursiveGroup form : forms) {
      for (RecursiveGroup version : CaseLifting.versions(out, costs, form)) {
        GuardCheck.Descent descent = GuardCheck.of(out, version).orElse(null);
        if (descent != null && descent.eliminable()) {
          return Optional.of(new Guarded(version, descent));
        }
        if (descent != null) {
          best = new Guarded(version, descent);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private void structurally(Guarded guarded) {
    emit(guarded);
    for (int i = 0; i < group.size(); i++) {
      Fun fun = group.get(i);
      Endings.recordStructural(out, fun.global(), guarded.descended());
      String parameter =
          new ArgumentWords(ParameterLeaves.of(guarded.group().get(i)), i, group, guarded.group())
              .parameter(guarded.descent().parameters().get(i));
      report(fun, Finding.Rung.Kind.STRUCTURAL, "structural recursion on " + parameter);
      out.note(
          "structural recursion",
          fun.origin().span(),
          "Each call in `%s` is on a part of %s that a pattern has named, so Coq sees by itself that it ends."
              .formatted(fun.global().name(), parameter));
    }
  }

  private void emit(Guarded guarded) {
    boolean eliminable = guarded.descent().eliminable();
    List<String> options = eliminable ? List.of() : List.of("noind");
    DefinitionEmitter.equations(
        out, guarded.group().functions(), struct(guarded), options, () -> {});
    CaseLifting.explain(out, group, guarded.group());
    if (eliminable && group.size() == 1) {
      LengthLemmas.remember(out, guarded.group().get(0));
    }
    if (!eliminable) {
      out.note(
          "nested recursion",
          group.origin().span(),
          "Equations cannot state the hypotheses for calls that are nested as in %s, hence `noind`. Prove things by `induction` and `simp`, not by `funelim`."
              .formatted(group.quoted()));
    }
  }

  private DefinitionEmitter.Termination struct(Guarded guarded) {
    int parameter = guarded.descent().parameters().get(0);
    if (guarded.group().size() > 1 || !costs.needsStruct(guarded.group().get(0), parameter)) {
      return DefinitionEmitter.Termination.UNSTATED;
    }
    out.note(
        "named parameter",
        group.origin().span(),
        "`by struct` tells Coq which parameter gets smaller. To try an earlier one, it would run a call that may take long.");
    return (fun, scope, parameters) ->
        new Sentence.By(scope.term(Exprs.variable(parameters.get(parameter))), null);
  }

  private void curriedOrGeneral(RecursiveGroup form) {
    Optional<Guarded> curried = Currying.of(form).flatMap(workers -> guarded(List.of(workers)));
    if (curried.isEmpty()) {
      if (!withoutRelay(form) && !byLastMeasures(form)) {
        generally(
            costs.limit() == CostModel.Limit.NO_INFERRED_MEASURE
                ? "`%s` rests on general recursion within general recursion, which Equations could not unfold in time to use a measure."
                : "Nothing was found that gets smaller at every call of `%s`.");
      }
      return;
    }
    RecursiveGroup workers = curried.get().group();
    emit(curried.get());
    Currying.defineWrappers(out, group, workers);
    for (int i = 0; i < group.size(); i++) {
      Fun fun = group.get(i);
      Endings.recordStructural(out, fun.global(), curried.get().descended());
      String worker = Names.declared(out, workers.get(i).global());
      report(fun, Finding.Rung.Kind.STRUCTURAL, "structural recursion, in `" + worker + "`");
      out.note(
          "curried recursion",
          fun.origin().span(),
          "Coq does not see a component of a tuple get smaller, so `%s` hands its components one by one to `%s`."
              .formatted(fun.global().name(), worker));
    }
  }

  private boolean withoutRelay(RecursiveGroup form) {
    for (Relay relay : Relay.in(form)) {
      Optional<Guarded> guarded = guarded(List.of(relay.rest()));
      if (guarded.isPresent()) {
        new Ladder(out, relay.rest(), costs).structurally(guarded.get());
        Fun fun = relay.relay();
        Endings.recordStructural(out, fun.global(), guarded.get().descended());
        DefinitionEmitter.equations(out, List.of(fun), DefinitionEmitter.Termination.UNSTATED);
        report(
            fun,
            Finding.Rung.Kind.STRUCTURAL,
            "structural recursion, in `" + relay.rest().get(0).global().name() + "`");
        out.note(
            "inlined function",
            fun.origin().span(),
            "Coq cannot follow a part of an argument through `%s`. So its body is written out in %s, and it is defined afterwards."
                .formatted(fun.global().name(), relay.rest().quoted()));
        return true;
      }
    }
    return false;
  }

  /** Tries what costs more, here and in Coq, or takes the definition further from the source. */
  private boolean byLastMeasures(RecursiveGroup form) {
    if (costs.limit() == CostModel.Limit.NO_INFERRED_MEASURE) {
      return false;
    }
    if (measured(group, MeasurePlanner.bySizes(out, costs, form))) {
      return true;
    }
    if (measured(group, MeasurePlanner.byChecks(out, costs, form))) {
      LengthChecks.explain(out, group);
      group.functions().forEach(fun -> Endings.recordUnfollowed(out, fun.global()));
      return true;
    }
    RecursiveGroup larger = Specialisation.of(out, form).orElse(null);
    if (larger == null || !measured(larger, MeasurePlanner.bySizes(out, costs, larger))) {
      return false;
    }
    Specialisation.explain(out, group, larger);
    return true;
  }

  private boolean measured(RecursiveGroup source, Optional<MeasurePlan> plan) {
    plan.ifPresent(
        found -> MeasuredRecursion.define(out, source, found, Finding.Rung.Kind.MEASURE));
    return plan.isPresent();
  }

  /** The last rung; {@code reason} has a {@code %s} for a function's name. */
  private void generally(String reason) {
    GeneralRecursion.define(out, group);
    costs.recordGeneralRecursion();
    for (Fun fun : group.functions()) {
      Endings.recordUnfollowed(out, fun.global());
      report(
          fun,
          Finding.Rung.Kind.GENERAL,
          "general recursion, with no induction principle; DECREASES in a contract gives one");
      out.note(
          "general recursion",
          fun.origin().span(),
          reason.formatted(fun.global().name())
              + " `recursive` computes it all the same, but gives no induction principle. If an int does get smaller, end a contract with `DECREASES:` and that int.");
    }
  }

  private void report(Fun fun, Finding.Rung.Kind kind, String how) {
    out.report(new Finding.Rung(fun.global(), kind, fun.global().name() + ": " + how));
  }
}
