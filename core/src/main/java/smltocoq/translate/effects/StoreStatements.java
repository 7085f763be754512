package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.patterns.ContractCall;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.RefPatterns;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;

/**
 * Restates a contract or a law that needs the store, for every store that it may start in. Its
 * parts run in the order in which they are tested, each in the store that the one before it left.
 */
public final class StoreStatements {
  /**
   * A statement in plain expressions.
   *
   * @param parts for a contract its call, the call's result and its two conditions; for a law its
   *     condition and its sides
   */
  public record Restated(List<Local> variables, List<Expr> parts, Returning returning) {}

  /** One part: its value, and its outcome unless it is plain. */
  private record Run(Expr value, @Nullable Expr outcome) {}

  private final Output out;
  private final Twins twins;
  private final Twinning twinning;
  private final Local start = Local.fresh("s", Builtins.STORE);
  private Expr store = Exprs.variable(start);

  private StoreStatements(Output out, Consumer<List<Definition>> define) {
    this.out = out;
    this.twins = new Twins(out, TwinKind.STORED, define);
    this.twinning = new Twinning(twins, false);
  }

  /**
   * The contract of a function that has been defined.
   *
   * @throws Refusal if it cannot be stated
   */
  public static Restated of(Output out, Fun fun, Consumer<List<Definition>> define) {
    return StoreCode.inWords(() -> new StoreStatements(out, define).contract(fun));
  }

  /** The same for a law. */
  public static Restated of(Output out, Law law, Consumer<List<Definition>> define) {
    return StoreCode.inWords(() -> new StoreStatements(out, define).law(law));
  }

  private Restated contract(Fun fun) {
    Contract contract = Objects.requireNonNull(fun.contract());
    if (Stream.concat(contract.inputs().stream(), Stream.of(contract.output()))
        .anyMatch(RefPatterns::occurIn)) {
      throw new Refusal(null, new Cause.RefPatternInStatement());
    }
    ContractCall spelt = ContractCall.of(fun.global(), contract);
    List<Expr> written =
        Stream.of(spelt.over(contract.requires()), spelt.call(), spelt.over(contract.ensures()))
            .map(part -> closed(fun, part))
            .toList();
    List<Local> inputs = variables(spelt.inputVariables());
    Pat output = twinning.pattern(spelt.output());
    Run requires = givenCells(condition(written.get(0)), spelt.inputVariables(), written);
    Run call = run(new TwinCode(List.of(), code(written.get(1)).stateful(), true));
    Run ensures = condition(written.get(2));

    Returning.Gives called =
        new Returning.Gives(
            Objects.requireNonNull(call.outcome()),
            output.variables(),
            Exprs.matchedBy(Outcomes.returning(output)));
    Returning.Gives ensured = returns(ensures);
    inputs.add(start);
    Returning returning =
        contract.capturesCode()
            ? new Returning.Unstatable(Returning.Obstacle.CAPTURED_CODE)
            : ReturnAnalysis.withStore(out, spelt.inputVariables(), written, output.irrefutable())
                .orElse(
                    new Returning.Stated(
                        inputs,
                        returns(requires),
                        requires.value(),
                        List.of(called),
                        ensured == null ? null : new Returning.Ensured(called, ensured),
                        null));
    return new Restated(
        Stream.concat(inputs.stream(), output.variables().stream()).toList(),
        List.of(called.expression(), called.result(), requires.value(), ensures.value()),
        returning);
  }

  private Restated law(Law law) {
    if (law.sides().stream().anyMatch(side -> TwinTypes.holdsFunction(side.type()))) {
      throw new Refusal(null, new Cause.FunctionsComparedOverStore());
    }
    List<Expr> written = law.parts().stream().map(part -> closed(law.owner(), part)).toList();
    List<Local> variables = variables(law.variables());

    if (variables.stream().anyMatch(variable -> StoreWorld.leadsToCells(variable.type()))
        || written.stream()
            .anyMatch(part -> Footprint.of(out, code(part).stateful()).reachesCells())) {
      variables.add(start);
    } else {
      store = StoreTerms.EMPTY;
    }
    List<Run> runs = new ArrayList<>(written.stream().map(this::condition).toList());
    runs.set(0, givenCells(runs.get(0), law.variables(), written));
    List<Returning.Gives> sides =
        runs.stream().skip(1).flatMap(side -> Stream.ofNullable(returns(side))).toList();
    return new Restated(
        variables,
        runs.stream().map(Run::value).toList(),
        ReturnAnalysis.withStore(out, law.variables(), written, true)
            .orElse(
                new Returning.Stated(
                    variables, returns(runs.get(0)), runs.get(0).value(), sides, null, null)));
  }

  /** The precondition, after the premise that the first store has the cells which are there. */
  private Run givenCells(Run requires, List<Local> variables, List<Expr> parts) {
    List<Expr> premises = new ArrayList<>();
    for (Expr cell : ExistingCells.of(out, variables, parts)) {
      premises.add(StoreTerms.has(Exprs.variable(start), code(cell).last()));
    }
    if (premises.isEmpty() || !TerminationClauses.isTrue(requires.value())) {
      premises.add(requires.value());
    }
    return new Run(
        premises.stream()
            .reduce((a, b) -> new Expr.Logic(true, a, b, false, Origin.NONE))
            .orElseThrow(),
        requires.outcome());
  }

  private Expr closed(Fun owner, Expr part) {
    return RefPatterns.remove(out, LocalExceptions.check(out, owner, part));
  }

  private List<Local> variables(List<Local> written) {
    List<Local> copies = new ArrayList<>();
    written.forEach(local -> copies.addAll(twinning.pattern(new Pat.Var(local)).variables()));
    return copies;
  }

  private TwinCode code(Expr part) {
    TwinCode code = twinning.code(part);
    return code.isValue()
        ? TwinCode.value(ExceptionPatterns.remove(out, code.last()))
        : new TwinCode(List.of(), ExceptionPatterns.remove(out, code.stateful()), true);
  }

  /** A part that only reads refs is a plain expression about the store. */
  private Run condition(Expr part) {
    Map<Local, Expr> now = Map.of(start, store);
    Expr reading = StoreTerms.readingFrom(out, part, Exprs.variable(start));
    if (!twinning.isApart(reading)
        || TwinKind.STORED.changes(reading.type())
        || reading.contains(e -> StoreWorld.holdsArray(e.type()))
        || Effects.isConcerned(out, reading)) {
      return run(code(part));
    }
    TwinCode checked = new Twinning(twins.withoutStore(), false).code(reading);
    return new Run(
        Exprs.substitute(reading, now),
        checked.isValue()
            ? null
            : Exprs.substitute(ExceptionPatterns.remove(out, checked.outcome()), now));
  }

  /** Runs a part in the present store, and moves on to the one that it leaves. */
  private Run run(TwinCode part) {
    if (part.isValue()) {
      return new Run(part.last(), null);
    }
    Expr code = part.last();
    Run run = new Run(StoreTerms.value(out, code, store), StoreTerms.result(code, store));
    if (Footprint.of(out, code).writes()
        || StoreWorld.leadsToCells(run.value().type())
        || !HandledRegions.freeFunctions(code).isEmpty()) {
      store = StoreTerms.after(code, store);
    }
    return run;
  }

  private static Returning.@Nullable Gives returns(Run run) {
    Local value = Hints.variable(run.value().type());
    return run.outcome() == null
        ? null
        : new Returning.Gives(
            run.outcome(), List.of(value), Outcomes.returns(Exprs.variable(value)));
  }
}
