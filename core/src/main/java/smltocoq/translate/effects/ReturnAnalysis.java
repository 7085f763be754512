package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.patterns.ContractCall;
import smltocoq.translate.recursion.Endings;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.state.Output;

/**
 * Finds what may raise or loop in a contract's call and conditions, or in a law, and restates those
 * parts with checked twins. It reads them as they were written, before handlers were removed.
 */
public final class ReturnAnalysis {
  /** Equations takes up to a second over each recursive twin. */
  private static final int MOST_TWINS = 16;

  private static final int MOST_NODES = 1500;

  private static final Expr TRUE = Exprs.ref(Builtins.TRUE, Builtins.BOOL);

  private final Output out;

  private ReturnAnalysis(Output out) {
    this.out = out;
  }

  /**
   * The analysis of a function that has a contract, and has been defined.
   *
   * @param define emits the twins that the statement needs
   * @throws Refusal if something has no twin
   */
  public static Returning of(Output out, Fun fun, Consumer<List<Definition>> define) {
    Contract plain = Objects.requireNonNull(fun.contract());
    if (plain.capturesCode()) {
      return new Returning.Unstatable(Returning.Obstacle.CAPTURED_CODE);
    }
    Fun source =
        (Fun)
            TwinSources.part(out, fun.global()).stream()
                .filter(definition -> definition.global() == fun.global())
                .findFirst()
                .orElseThrow();
    Contract written = Objects.requireNonNull(source.contract());
    ContractCall spelt = ContractCall.of(fun.global(), written);
    Expr requires = spelt.over(LocalExceptions.check(out, source, written.requires()));
    Expr ensures = spelt.over(LocalExceptions.check(out, source, written.ensures()));
    ReturnAnalysis analysis = new ReturnAnalysis(out);
    return analysis
        .withoutTwins(
            spelt.inputVariables(),
            List.of(requires, spelt.call(), ensures),
            spelt.output().irrefutable())
        .orElseGet(
            () ->
                analysis.state(
                    analysis.twinning(define),
                    spelt,
                    requires,
                    ensures,
                    spelt.over(plain.requires())));
  }

  /** The same for a law, given also its {@code REQUIRES} without handlers. */
  public static Returning of(
      Output out, Law written, Expr plainRequires, Consumer<List<Definition>> define) {
    Law law = written.map(part -> LocalExceptions.check(out, written.owner(), part));
    ReturnAnalysis analysis = new ReturnAnalysis(out);
    return analysis
        .withoutTwins(law.variables(), law.parts(), true)
        .orElseGet(() -> analysis.state(define, law, plainRequires));
  }

  /** The result for parts that run on the store, unless it takes a statement. */
  static Optional<Returning> withStore(
      Output out, List<Local> inputs, List<Expr> parts, boolean anyResultFits) {
    return new ReturnAnalysis(out)
        .withoutTwins(inputs, parts, anyResultFits)
        .or(
            () ->
                new Reach(out, parts).mayLoopUnseen()
                    ? Optional.of(new Returning.Unstatable(Returning.Obstacle.LOOP_WITH_STORE))
                    : Optional.empty());
  }

  /** The result, unless it takes a statement. */
  private Optional<Returning> withoutTwins(
      List<Local> inputs, List<Expr> parts, boolean anyResultFits) {
    Reach reach = new Reach(out, parts);
    if (inputs.stream().anyMatch(input -> TypeContents.any(input.type(), Endings::isLazy))
        && reach.mayFollowEndlessData()) {
      return Optional.of(new Returning.Unstatable(Returning.Obstacle.ENDLESS_INPUT));
    }
    if (reach.mayDropObligations()) {
      return Optional.of(new Returning.Unstatable(Returning.Obstacle.DROPPED_CALL));
    }
    if (anyResultFits && parts.stream().allMatch(this::isQuiet)) {
      return Optional.of(new Returning.Certain());
    }
    if (reach.mayCatchLoop()) {
      return Optional.of(new Returning.Unstatable(Returning.Obstacle.HANDLED_LOOP));
    }
    if (isTooLarge(reach.lackingTwins())) {
      return Optional.of(new Returning.Unstatable(Returning.Obstacle.TOO_LARGE));
    }
    return Optional.empty();
  }

  private Twinning twinning(Consumer<List<Definition>> define) {
    return new Twinning(new Twins(out, TwinKind.CHECKED, define), false);
  }

  private Returning state(Consumer<List<Definition>> define, Law law, Expr plainRequires) {
    List<Expr> doubtful = law.sides().stream().filter(side -> !isQuiet(side)).toList();
    if (doubtful.stream().anyMatch(side -> TwinTypes.holdsFunction(side.type()))) {
      return new Returning.Unstatable(Returning.Obstacle.STORED_FUNCTIONS);
    }
    Twinning twinning = twinning(define);
    Returning.Gives tested = condition(twinning, law.requires());
    List<Returning.Gives> sides = doubtful.stream().map(side -> returns(twinning, side)).toList();
    Returning.Partial partial = null;
    if (new Reach(out, law.parts()).holdsUnfollowedRecursion()) {
      Iterator<Returning.Gives> returned = sides.iterator();
      List<Expr> values =
          law.sides().stream().map(side -> isQuiet(side) ? side : value(returned.next())).toList();
      Returning.Gives conclusion =
          values.size() == 1
              ? isTrue(values.get(0))
              : new Returning.Gives(values.get(0), List.of(), values.get(1));
      partial = new Returning.Partial(premises(sides, tested, plainRequires), conclusion);
    }
    return new Returning.Stated(law.variables(), tested, plainRequires, sides, null, partial);
  }

  private Returning state(
      Twinning twinning, ContractCall spelt, Expr requires, Expr ensures, Expr plainRequires) {
    Expr call = spelt.call();
    Pat output = spelt.output();
    Returning.Gives tested = condition(twinning, requires);
    Returning.Gives plain = gives(call, output);
    Returning.Gives called = output.irrefutable() ? null : plain;
    Returning.Gives result = plain;
    if (!isQuiet(call)) {
      Expr outcome = twinning.code(call).outcome();
      called = gives(outcome, Outcomes.returning(twinning.pattern(output)));
      // A function in the result may fail when ENSURES calls it, which only the twin's shows.
      result = TwinTypes.holdsFunction(output.type()) ? called : plain;
    }
    Returning.Gives ensured = condition(twinning, ensures);
    Returning.Partial partial = null;
    if (new Reach(out, List.of(requires, call, ensures)).holdsUnfollowedRecursion()) {
      List<Returning.Gives> returned = new ArrayList<>(List.of(called == null ? plain : called));
      returned.addAll(Stream.ofNullable(ensured).toList());
      partial =
          new Returning.Partial(
              premises(returned, tested, plainRequires),
              isTrue(ensured == null ? ExceptionPatterns.remove(out, ensures) : value(ensured)));
    }
    return new Returning.Stated(
        spelt.inputVariables(),
        tested,
        plainRequires,
        Stream.ofNullable(called).toList(),
        ensured == null ? null : new Returning.Ensured(result, ensured),
        partial);
  }

  /** What has returned, and then that {@code REQUIRES} holds. */
  private static List<Returning.Gives> premises(
      List<Returning.Gives> returned, Returning.@Nullable Gives tested, Expr plainRequires) {
    List<Returning.Gives> premises = new ArrayList<>(returned);
    if (tested != null) {
      premises.add(new Returning.Gives(tested.expression(), List.of(), Outcomes.returns(TRUE)));
    } else if (!TerminationClauses.isTrue(plainRequires)) {
      premises.add(isTrue(plainRequires));
    }
    return premises;
  }

  private static Returning.Gives isTrue(Expr test) {
    return new Returning.Gives(test, List.of(), TRUE);
  }

  /** The variable that {@link #returns} has for the value. */
  private static Expr value(Returning.Gives returned) {
    return Exprs.matchedBy(new Pat.Var(returned.variables().get(0)));
  }

  private Returning.@Nullable Gives condition(Twinning twinning, Expr condition) {
    return twinning.isPlain(condition) ? null : returns(twinning, condition);
  }

  private Returning.Gives returns(Twinning twinning, Expr expression) {
    Pat value = new Pat.Var(Hints.variable(expression.type()));
    return gives(twinning.code(expression).outcome(), Outcomes.returning(value));
  }

  private Returning.Gives gives(Expr expression, Pat result) {
    return new Returning.Gives(expression, result.variables(), Exprs.matchedBy(result))
        .map(side -> ExceptionPatterns.remove(out, side));
  }

  private boolean isQuiet(Expr e) {
    return TwinSources.isQuiet(out, TwinKind.CHECKED, e, local -> false);
  }

  private static boolean isTooLarge(List<Definition> sources) {
    List<Expr> nodes = new ArrayList<>();
    sources.forEach(source -> source.forEach(nodes::add));
    return sources.size() > MOST_TWINS || nodes.size() > MOST_NODES;
  }
}
