package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;

/** Straight code as it is being written, with the cells at its end so far. */
final class Block {
  private final List<UnaryOperator<Code>> steps = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final Set<Cell> guarded;
  private Contents contents;

  /** The {@code guarded} cells are those that a handler may go on with. */
  Block(Contents contents, Set<Cell> guarded) {
    this.contents = contents;
    this.guarded = guarded;
  }

  /** Whether the expression costs nothing to compute again, or not at all. */
  static boolean isAtom(Expr e) {
    return e instanceof Expr.Var
        || e instanceof Expr.Lit
        || e instanceof Expr.Ref
        || (e instanceof Expr.Product && e.children().isEmpty());
  }

  Contents contents() {
    return contents;
  }

  boolean guards(List<Cell> cells) {
    return !Collections.disjoint(guarded, cells);
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  /** A block that starts where this one has got to. */
  Block branch() {
    return new Block(contents, guarded);
  }

  /** A block under the same handlers, which starts at a later point. */
  Block from(Contents later) {
    return new Block(later, guarded);
  }

  /** Adds a {@link #branch} that has no other way beside it. */
  void append(Block branch) {
    steps.addAll(branch.steps);
    contents = branch.contents;
  }

  /** Keeps the comments for the next {@code let}. */
  void remark(Origin origin) {
    comments.addAll(origin.comments());
  }

  void bind(Pat pattern, Expr value, Origin origin) {
    Contents before = contents;
    Origin commented = new Origin(origin.span(), List.copyOf(comments));
    comments.clear();
    steps.add(rest -> new Code.Bind(pattern, value, commented, before, rest));
  }

  /** A new variable with the expression's value. */
  Expr name(Expr value) {
    Local variable = Results.variable(value.type());
    bind(new Pat.Var(variable), value, Origin.NONE);
    return Exprs.variable(variable);
  }

  /** Adds a new cell. Its variable is a generated one until a pattern gives it a name. */
  void allocate(Cell cell, Expr initial) {
    Local first = ((Expr.Var) name(initial)).local();
    contents = contents.with(cell, first);
  }

  void write(Cell cell, Expr value, Origin origin) {
    remark(origin);
    receive(Results.of(Builtins.UNIT, List.of(cell), contents), value, origin);
  }

  void receive(Results results, Expr value, Origin origin) {
    bind(results.pattern(), value, origin);
    contents = results.after();
  }

  /** Receives an outcome in place of the value, and gives the variable that holds it. */
  Local receiveOutcome(Results results, Expr value, Origin origin) {
    Local outcome = results.outcome();
    bind(results.pattern(outcome), value, origin);
    contents = results.after();
    return outcome;
  }

  /** Goes on only if the outcome is a value. */
  void require(Local outcome, Pat value) {
    Contents here = contents;
    steps.add(rest -> Code.unlessRaised(outcome, value, here, rest));
  }

  void join(Code first, Results results) {
    steps.add(rest -> new Code.Join(first, results, rest));
    contents = results.after();
  }

  void freeze(Collection<Cell> cells) {
    contents = contents.freezing(cells);
  }

  Code returning(Expr value) {
    return endingIn(new Code.Return(value, contents));
  }

  Code endingIn(Code last) {
    Code code = last;
    for (int i = steps.size() - 1; i >= 0; i--) {
      code = steps.get(i).apply(code);
    }
    return code;
  }
}
