package smltocoq.translate.recursion.measure;

import java.util.List;
import java.util.Optional;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.recursion.analysis.ExitGuards;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;

/**
 * A definition by a measure.
 *
 * @param group the functions as they will be printed, but for their evidence
 * @param proved whether coq-lib's tactic is sure to close every obligation
 */
public record MeasurePlan(
    TerminationAnalysis analysis,
    RecursiveGroup group,
    Measure measure,
    VisibleTests evidence,
    Escape escape,
    boolean proved) {
  /** Whether the measure falls on every input, so that none is set aside. */
  public boolean coversEveryInput() {
    return escape instanceof Nowhere;
  }

  /** What happens on the inputs that the measure does not cover. */
  sealed interface Escape {
    /** The group with its guards, if they are justified. */
    Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group);
  }

  /** The measure covers every input. */
  record Nowhere() implements Escape {
    @Override
    public Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group) {
      return Optional.of(group);
    }
  }

  /** The group has its guards already, and SML never meets them. */
  record Checked() implements Escape {
    @Override
    public Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group) {
      return Optional.of(group);
    }
  }

  /** SML returns no value where a function's danger holds. */
  public record Diverging(List<Expr> dangers) implements Escape {
    @Override
    public Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group) {
      return ExitGuards.failing(
          analysis, group, dangers, type -> new Expr.Fail(Expr.Fail.Reason.DIVERGES, type));
    }
  }

  /** A function's danger is that a list is empty, and SML then takes its head or tail. */
  public record Emptied(List<Expr> dangers) implements Escape {
    @Override
    public Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group) {
      Global empty = Global.basis("Empty", Builtins.EXN, Global.Kind.EXCEPTION);
      return ExitGuards.failing(
          analysis,
          group,
          dangers,
          type ->
              ExitGuards.exit(new Expr.Raise(Exprs.ref(empty, Builtins.EXN), type, Origin.NONE)));
    }
  }

  /** Where a function's danger holds, a generally recursive copy of it takes over. */
  public record Delegating(CostModel costs, List<Expr> dangers, List<Global> copies)
      implements Escape {
    @Override
    public Optional<RecursiveGroup> guard(TerminationAnalysis analysis, RecursiveGroup group) {
      // Equations runs the calls in an equation about a numeral, and a copy may never return.
      return costs.runsOwnCall(group.functions())
          ? Optional.empty()
          : Optional.of(ExitGuards.delegating(analysis, group, dangers, copies));
    }
  }
}
