package smltocoq.translate.effects;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;

/** What it takes for a contract's call and conditions to return, beyond the contract's theorem. */
public sealed interface Returning {
  /** Nothing in them can fail. */
  record Certain() implements Returning {}

  /** Something may fail, and no statement in Coq is known to rule that out. */
  record Unstatable(Obstacle obstacle) implements Returning {}

  /**
   * The parts of a statement that rules it out.
   *
   * @param inputs the variables of the contract's inputs
   * @param tested that evaluating {@code REQUIRES} returns; null if it cannot fail
   * @param requires the plain {@code REQUIRES}, under which the other two hold
   * @param called that the call returns a result that fits the output, or that each side of a law
   *     returns; none where that is certain
   * @param ensured that evaluating {@code ENSURES} returns; null if it cannot fail
   * @param partial what holds if all returns; null unless general recursion is in the way of the
   *     plain theorem
   */
  record Stated(
      List<Local> inputs,
      @Nullable Gives tested,
      Expr requires,
      List<Gives> called,
      @Nullable Ensured ensured,
      @Nullable Partial partial)
      implements Returning {}

  /** That the conclusion holds for all inputs, and all values that make the premises hold. */
  record Partial(List<Gives> premises, Gives conclusion) {
    /** The same with each side changed. */
    public Partial map(UnaryOperator<Expr> change) {
      return new Partial(
          premises.stream().map(each -> each.map(change)).toList(), conclusion.map(change));
    }
  }

  /** That the expression equals {@code result}, for some values of the variables. */
  record Gives(Expr expression, List<Local> variables, Expr result) {
    /** The same with both sides changed. */
    public Gives map(UnaryOperator<Expr> change) {
      return new Gives(change.apply(expression), variables, change.apply(result));
    }
  }

  /** That {@code condition} holds for whatever values make {@code call} hold. */
  record Ensured(Gives call, Gives condition) {}

  /** Why there is no statement. */
  enum Obstacle {
    /** A handler for any exception stands around a call that may loop. */
    HANDLED_LOOP,
    /** An input may be an endless lazy list or stream, which a recursion may follow. */
    ENDLESS_INPUT,
    /** Coq drops a call whose termination is left to prove. */
    DROPPED_CALL,
    /** A local function uses another, of which its theorem knows nothing. */
    CAPTURED_CODE,
    /** The sides of a law hold functions, which may fail where the equation does not show it. */
    STORED_FUNCTIONS,
    /** Code that runs on the store may loop. */
    LOOP_WITH_STORE,
    /** The twins would take Coq long. */
    TOO_LARGE,
    /** Something on the way has no twin. */
    NO_TWIN
  }
}
