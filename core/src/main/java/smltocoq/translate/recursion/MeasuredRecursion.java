package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.names.Names;
import smltocoq.translate.recursion.analysis.LengthLemmas;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.Wrappers;
import smltocoq.translate.recursion.measure.ArgumentWords;
import smltocoq.translate.recursion.measure.MeasurePlan;
import smltocoq.translate.recursion.measure.MeasureTerms;
import smltocoq.translate.recursion.rewrite.CaseLifting;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.NamePrefixes;
import smltocoq.translate.terms.Precondition;

/** Emits a {@link MeasurePlan} as {@code Equations ... by wf}, and explains it. */
final class MeasuredRecursion {
  private final Output out;
  private final RecursiveGroup source;
  private final MeasurePlan plan;
  private final MeasureTerms measure;

  private MeasuredRecursion(Output out, RecursiveGroup source, MeasurePlan plan) {
    this.out = out;
    this.source = source;
    this.plan = plan;
    this.measure = new MeasureTerms(plan.analysis(), plan.measure());
  }

  /** Defines the functions of {@code source}, on the measure rung or the stated one. */
  static void define(Output out, RecursiveGroup source, MeasurePlan plan, Finding.Rung.Kind kind) {
    MeasuredRecursion measured = new MeasuredRecursion(out, source, plan);
    if (plan.escape() instanceof MeasurePlan.Delegating delegating) {
      measured.defineCopies(delegating.copies());
    }
    plan.analysis().lemmas.emitFor(source);
    RecursiveGroup group = plan.evidence().rewrite(out);
    CaseLifting.explain(out, source, group);
    if (group.size() == 1 && NamePrefixes.endanger(out, group.get(0))) {
      measured.defineByWorker(group);
    } else if (group.size() == 1) {
      measured.defineAlone(group.get(0));
      if (plan.proved() && !plan.evidence().needsMatch()) {
        LengthLemmas.remember(out, plan.group().get(0));
      }
    } else {
      measured.defineJointly(group);
    }
    IntStream.range(0, group.size()).forEach(i -> measured.report(i, kind));
    if (plan.coversEveryInput()) {
      source.functions().forEach(fun -> Endings.recordMeasured(out, fun.global(), plan.proved()));
    }
  }

  private void defineCopies(List<Global> copies) {
    List<Fun> functions = new ArrayList<>();
    for (int i = 0; i < source.size(); i++) {
      functions.add(new Fun(copies.get(i), source.clausesAmong(copies, i), null, Origin.NONE));
    }
    out.derived(() -> GeneralRecursion.define(out, new RecursiveGroup(functions)));
  }

  private void defineAlone(Fun fun) {
    if (fun.arity() > source.get(0).arity()) {
      Precondition.lift(out, fun.global());
    }
    requireInhabitants(fun);
    emit(
        fun,
        (same, scope, parameters) ->
            new Sentence.By(
                measure.at(scope, 0, parameters.stream().map(Exprs::variable).toList()),
                measure.relation(scope)));
  }

  private void defineByWorker(RecursiveGroup group) {
    Fun fun = group.get(0);
    Global worker = group.companions("_wf", same -> same.global().type()).get(0);
    defineAlone(new Fun(worker, group.clausesAmong(List.of(worker), 0), null, fun.origin()));
    List<Pat> parameters = Wrappers.variables(fun.parameterTypes());
    Expr call = Exprs.call(worker, parameters.stream().map(Exprs::matchedBy).toList());
    Wrappers.define(out, fun, parameters, call);
    out.note(
        "renaming",
        fun.origin().span(),
        "Under `by wf`, Equations confuses `%s` with variables that Coq names in the same way, so `%s` does the work, and `funelim` goes by that."
            .formatted(fun.global().name(), Names.declared(out, worker)));
  }

  private void defineJointly(RecursiveGroup group) {
    JointFunction joint = new JointFunction(group, measure);
    Fun fun = joint.declare(out);
    requireInhabitants(fun);
    // The user is shown the obligations of an unproved measure, and needs it written out there.
    if (plan.proved()) {
      joint.nameMeasure(out);
    }
    emit(fun, joint);
    joint.defineWrappers(out);
    out.note(
        "mutual measure",
        source.origin().span(),
        "Equations takes a measure for one function only. So %s are the cases of `%s`, and `funelim` goes by that."
            .formatted(source.quoted(), Names.declared(out, fun.global())));
  }

  private void requireInhabitants(Fun fun) {
    for (int i = 0; i < source.size(); i++) {
      measure.inhabited(i).forEach(type -> Constraints.require(out, fun.global(), type));
    }
  }

  private void emit(Fun fun, DefinitionEmitter.Termination termination) {
    DefinitionEmitter.equations(
        out,
        List.of(fun),
        termination,
        List.of(),
        () -> {
          if (!plan.proved()) {
            Sentence admit = Sentence.command("Admit Obligations");
            out.emit(admit);
            out.report(new Finding.Obligations(source.get(0).global(), List.of(admit)));
          }
        });
  }

  private void report(int function, Finding.Rung.Kind kind) {
    Fun fun = plan.group().get(function);
    String name = fun.global().name();
    ArgumentWords words =
        new ArgumentWords(plan.analysis().parameters(function), function, source, plan.group());
    boolean stated = kind == Finding.Rung.Kind.STATED;
    String summary = name + ": recursion on " + words.subject(plan.measure(), function, stated);
    Span span = fun.origin().span();
    out.note(
        "measure",
        span,
        "Coq sees by itself only that a pattern's part of one whole parameter gets smaller, which is not how `%s` recurses. `by wf` says what does: %s. %s"
            .formatted(
                name,
                words.amount(plan.measure(), function, stated),
                plan.proved()
                    ? "The tactic `sml_decreases` proves so for each call."
                    : "What the tactic `sml_decreases` cannot prove of that is left to you: `:prove "
                        + name
                        + "`."));
    if (plan.group().size() == 1 && fun.clauses().size() == 1) {
      out.note(
          "one equation",
          span,
          "The equation of `%s` fits its own recursive calls, so `simp` would unfold it for ever. Use `funelim`, `sml_simpl`, or `rewrite %s_equation_1` for one step."
              .formatted(name, Names.declared(out, fun.global())));
    }
    Function<List<Expr>, String> where = dangers -> words.code(dangers.get(function));
    if (plan.escape() instanceof MeasurePlan.Diverging diverging) {
      String danger = where.apply(diverging.dangers());
      summary += "; diverges on a call with " + danger;
      out.note(
          "divergence",
          span,
          "Once `%s` recurses with %s, SML never returns a value. Every Coq function does, so there it is `diverges`, a value of which nothing can be proved."
              .formatted(name, danger));
    } else if (plan.escape() instanceof MeasurePlan.Emptied emptied) {
      out.note(
          "empty list",
          span,
          "Where %s, `%s` raises `Empty` in SML. Coq's `tl []` is `[]` and would go round for ever, so the test is written out."
              .formatted(where.apply(emptied.dangers()), name));
    } else if (plan.escape() instanceof MeasurePlan.Delegating delegating) {
      String copy = Names.declared(out, delegating.copies().get(function));
      String danger = where.apply(delegating.dangers());
      summary += "; where " + danger + " it is `" + copy + "`";
      out.note(
          "measure under a condition",
          span,
          "The measure need not fall where %s. SML may still return a value there, and `%s` computes it by general recursion."
              .formatted(danger, copy));
    }
    out.report(new Finding.Rung(fun.global(), kind, summary));
  }
}
