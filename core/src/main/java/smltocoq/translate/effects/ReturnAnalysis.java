package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.patterns.ContractCall;
import smltocoq.translate.recursion.Endings;
import smltocoq.translate.state.Output;

/**
 * Finds what may raise or loop in a contract's call and conditions, and restates those parts with
 * checked twins. It reads them as they were written, before handlers were removed.
 */
public final class ReturnAnalysis {
  /** Equations takes up to a second over each recursive twin. */
  private static final int MOST_TWINS = 16;

  private static final int MOST_NODES = 1500;

  private final Output out;
  private final List<Local> inputs;
  private final Pat output;
  private final Expr call;
  private final Expr requires;
  private final Expr ensures;
  private final Expr plainRequires;

  private ReturnAnalysis(Output out, Fun fun) {
    this.out = out;
    Fun source =
        (Fun)
            TwinSources.part(out, fun.global()).stream()
                .filter(definition -> definition.global() == fun.global())
                .findFirst()
                .orElseThrow();
    Contract written = Objects.requireNonNull(source.contract());
    ContractCall spelt = ContractCall.of(fun.global(), written);
    this.inputs = spelt.inputVariables();
    this.output = spelt.output();
    this.call = spelt.call();
    this.requires = spelt.over(LocalExceptions.check(out, source, written.requires()));
    this.ensures = spelt.over(LocalExceptions.check(out, source, written.ensures()));
    this.plainRequires = spelt.over(Objects.requireNonNull(fun.contract()).requires());
  }

  /**
   * The analysis of a function that has a contract, and has been defined.
   *
   * @param define emits the twins that the statement needs
   * @throws Refusal if something has no twin
   */
  public static Returning of(Output out, Fun fun, Consumer<List<Definition>> define) {
    return Objects.requireNonNull(fun.contract()).capturesCode()
        ? new Returning.Unstatable(Returning.Obstacle.CAPTURED_CODE)
        : new ReturnAnalysis(out, fun).analyse(define);
  }

  private Returning analyse(Consumer<List<Definition>> define) {
    List<Expr> parts = List.of(requires, call, ensures);
    Reach reach = new Reach(out, parts);
    if (inputs.stream().anyMatch(input -> TypeContents.any(input.type(), Endings::isLazy))
        && reach.mayFollowEndlessData()) {
      return new Returning.Unstatable(Returning.Obstacle.ENDLESS_INPUT);
    }
    if (reach.mayDropObligations()) {
      return new Returning.Unstatable(Returning.Obstacle.DROPPED_CALL);
    }
    if (output.irrefutable() && parts.stream().allMatch(this::isQuiet)) {
      return new Returning.Certain();
    }
    if (reach.mayCatchLoop()) {
      return new Returning.Unstatable(Returning.Obstacle.HANDLED_LOOP);
    }
    if (isTooLarge(reach.lackingTwins())) {
      return new Returning.Unstatable(Returning.Obstacle.TOO_LARGE);
    }
    return state(new Twins(out, TwinKind.CHECKED, define));
  }

  private Returning state(Twins twins) {
    Twinning twinning = new Twinning(twins, false);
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
    return new Returning.Stated(
        inputs,
        tested,
        plainRequires,
        called,
        ensured == null ? null : new Returning.Ensured(result, ensured));
  }

  private Returning.@Nullable Gives condition(Twinning twinning, Expr condition) {
    if (twinning.isPlain(condition)) {
      return null;
    }
    Pat answer = new Pat.Var(Hints.variable(Builtins.BOOL));
    return gives(twinning.code(condition).outcome(), Outcomes.returning(answer));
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
