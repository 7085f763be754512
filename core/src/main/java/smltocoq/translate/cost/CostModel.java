package smltocoq.translate.cost;

import java.util.List;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.patterns.Numerals;
import smltocoq.translate.state.Output;

/**
 * Answers "may Coq compute too much here?" for one strongly connected part. Equations simplifies
 * and unfolds what it defines, so it can run calls that SML would never make.
 *
 * <p>The questions come in this order. From the second on they need the model that {@link #assess}
 * returns, so they cannot be asked before the facts that they rest on are recorded.
 *
 * <ol>
 *   <li>{@link #withNumeralsTested}, before patterns are rewritten, since it changes the clauses.
 *       It rests on earlier definitions only.
 *   <li>{@link #assess}, when every call has its final callee. It records whether the part is quick
 *       and how deeply it nests general recursion, and settles the {@link #limit}.
 *   <li>{@link #withShortCircuits}, before the ladder, which reads the operators that it chooses.
 *   <li>{@link #shield}, around all the sentences of the part.
 *   <li>{@link #limit}, which rules out rungs. Then {@link #runsGeneralRecursion} and {@link
 *       #runsOwnCall}, which rule out single forms that a rung has rewritten the clauses into.
 *   <li>{@link #recordGeneralRecursion}, if the last rung is taken. Only later parts see it.
 * </ol>
 */
public final class CostModel {
  /** What Equations must be spared for the part's functions. */
  public enum Limit {
    /** Nothing. */
    NONE,
    /** They do not recurse, and proving their eliminator would compute a slow call. */
    NO_ELIMINATOR,
    /** They rest on nested general recursion, which an inferred measure's proofs would unfold. */
    NO_INFERRED_MEASURE,
    /** Equations would run a call that may take for ever, so only a stated measure is tried. */
    NO_EQUATIONS
  }

  private final Output out;
  private final List<Definition> part;
  private final SlowCalls slowCalls;
  private final Limit limit;

  private CostModel(Output out, List<Definition> part, SlowCalls slowCalls) {
    this.out = out;
    this.part = part;
    this.slowCalls = slowCalls;
    this.limit = limit(out, part, slowCalls);
  }

  /** Tests the numerals of a function whose equations would otherwise run general recursion. */
  public static Definition withNumeralsTested(Output out, Definition definition) {
    if (!(definition instanceof Fun fun) || !runsGeneralRecursion(out, fun)) {
      return definition;
    }
    out.note(
        "tested numeral",
        fun.origin().span(),
        "From the numerals in the clauses of `%s`, Equations would derive cases for other ints and run them, which may never end. So they are tested with `=?`."
            .formatted(fun.global().name()));
    return Numerals.asTests(fun);
  }

  /** Records a value that holds a long string, which {@link #shield} then keeps folded. */
  public static void recordLongText(Output out, Global value) {
    ComputedValues.record(out, value);
  }

  /** The model of a strongly connected part, whose costs are recorded for later parts. */
  public static CostModel assess(Output out, List<Definition> part) {
    SlowCalls slowCalls = SlowCalls.within(out, part);
    Unrolling.inherit(out, part);
    ConstantWork.record(out, part);
    ComputedValues.record(out, part);
    CountedLoops.record(out, part);
    return new CostModel(out, part, slowCalls);
  }

  /** The part with {@code &&&} and {@code |||} wherever the right operand may be slow. */
  public List<Definition> withShortCircuits() {
    return new ShortCircuits(out, slowCalls).choose(part);
  }

  /** Runs {@code define}, with what {@code simpl} would take long to compute opaque. */
  public void shield(Runnable define) {
    ComputedValues.shield(
        out, functions(part), () -> KnownLists.shield(out, functions(part), define));
  }

  public Limit limit() {
    return limit;
  }

  /** Whether an equation of this form, about one particular int, would run general recursion. */
  public boolean runsGeneralRecursion(List<Fun> form) {
    return form.stream().anyMatch(fun -> runsGeneralRecursion(out, fun));
  }

  /** Whether an equation of this form, about one particular int, would run a recursive call. */
  public boolean runsOwnCall(List<Fun> form) {
    List<Global> members = form.stream().map(Fun::global).toList();
    return form.stream().anyMatch(Numerals::leaveGaps)
        || form.stream()
            .flatMap(fun -> fun.clauses().stream())
            .anyMatch(
                clause ->
                    Exprs.mentions(clause.body(), members)
                        && Pat.tuple(clause.patterns()).contains(Pat.Lit.class::isInstance));
  }

  /** Whether Coq must be told the structural parameter, since trying those before it is slow. */
  public boolean needsStruct(Fun fun, int parameter) {
    return SlowAccumulators.among(out, fun, parameter);
  }

  /** Records that the part has been defined by general recursion. */
  public void recordGeneralRecursion() {
    Unrolling.deepen(out, part);
  }

  private static boolean runsGeneralRecursion(Output out, Fun fun) {
    return Numerals.leaveGaps(fun) && Unrolling.isCalledIn(out, fun);
  }

  /** The strictest limit that applies. */
  private static Limit limit(Output out, List<Definition> part, SlowCalls slowCalls) {
    Global first = part.get(0).global();
    boolean costlyConstant = functions(part).stream().anyMatch(slowCalls::hasCostlyConstant);
    boolean vast = Unrolling.isVast(out, first);
    boolean counts = functions(part).stream().anyMatch(fun -> CountedLoops.start(out, fun));
    if (!Components.isRecursive(part)) {
      return costlyConstant || vast || counts ? Limit.NO_ELIMINATOR : Limit.NONE;
    }
    if (counts || (costlyConstant && Unrolling.isReached(out, first))) {
      return Limit.NO_EQUATIONS;
    }
    return vast ? Limit.NO_INFERRED_MEASURE : Limit.NONE;
  }

  private static List<Fun> functions(List<Definition> part) {
    return part.stream().filter(Fun.class::isInstance).map(Fun.class::cast).toList();
  }
}
