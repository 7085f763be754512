package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Cells;

/**
 * A handler around code that uses cells. A write before a raise stays made, so code that may do
 * both gives an {@code outcome} beside the cells, and the handler is a match on that.
 */
final class Handlers {
  private final Run run;
  private final Expr.Handle handle;
  private final Scope scope;
  private final Ty type;

  /** The rules with their patterns copied, and the code of each. */
  private record Rules(List<Rule> heads, List<Code> branches) {}

  Handlers(Run run, Expr.Handle handle, Scope scope) {
    this.run = run;
    this.handle = handle;
    this.scope = scope;
    this.type = scope.type(handle.type());
  }

  /** The block, and then the handled expression. */
  Code code(Block block) {
    Contents before = block.contents();
    Set<Cell> cells = before.versions().keySet();
    if (handle.rules().stream().anyMatch(Handlers::receivesArray)) {
      List<Cell> arrays = cells.stream().filter(cell -> cell.kind != Cell.Kind.REF).toList();
      if (!arrays.isEmpty()) {
        throw new Unclear(arrays, "may be carried by an exception");
      }
    }
    Code body = run.threading.code(handle.body(), scope, new Block(before, cells));
    if (!run.assembly.raisesAfterWriting(body)) {
      Block unchanged = block.branch();
      unchanged.freeze(body.frozen());
      Rules rules = rules(unchanged);
      if (rules.branches().stream()
          .noneMatch(
              rule -> block.guards(rule.written()) && run.assembly.raisesAfterWriting(rule))) {
        return asItIs(body, rules, block);
      }
    }
    return asMatch(body, block);
  }

  private static boolean receivesArray(Rule rule) {
    return rule.pattern().variables().stream()
        .anyMatch(variable -> TypeContents.any(variable.type(), Cells::isArray));
  }

  private Code asItIs(Code body, Rules rules, Block block) {
    List<Code> all = Stream.concat(Stream.of(body), rules.branches().stream()).toList();
    List<Cell> written =
        all.stream()
            .flatMap(code -> code.written().stream())
            .distinct()
            .sorted(Cell.OLDEST_FIRST)
            .toList();
    List<Expr> closed = all.stream().map(code -> run.assembly.plain(code, type, written)).toList();
    Expr result =
        new Expr.Handle(
            closed.get(0),
            Code.withBodies(rules.heads(), closed.subList(1, closed.size())),
            handle.origin());
    if (!written.isEmpty()) {
      Results results = Results.of(type, written, block.contents());
      block.receive(results, result, Origin.NONE);
      result = results.result();
    }
    all.forEach(code -> block.freeze(code.frozen()));
    return block.returning(result);
  }

  private Code asMatch(Code body, Block block) {
    if (Attempts.catchesOverflow(handle) && run.sources.mayOverflow(handle.body())) {
      throw new Unclear(
          block.contents().versions().keySet(), "is written under a handler for `Overflow`");
    }
    Code.Throw only = run.assembly.raises(body) == 1 ? body.lastThrow() : null;
    if (only != null
        && only.failure() instanceof Expr.Raise raise
        && Block.isAtom(raise.exception())) {
      Rules rules = rules(block.from(only.contents()));
      return block.endingIn(
          body.replacing(only, matching(raise.exception(), rules, only.contents())));
    }
    List<Cell> written = body.written();
    Results results = Results.of(type, written, block.contents());
    Local outcome =
        block.receiveOutcome(results, run.assembly.catching(body, type, written), Origin.NONE);
    block.freeze(body.frozen());
    Contents after = block.contents();
    Rules rules = rules(block);
    Pat exception = rules.heads().get(0).pattern();
    Code handler = rules.branches().get(0);
    if (!exception.irrefutable()) {
      Local raised = Local.fresh("e", Builtins.EXN);
      exception = new Pat.Var(raised);
      handler = matching(Exprs.variable(raised), rules, after);
    }
    Pat caught = exception;
    return block.endingIn(
        new Code.Choice(
            Exprs.variable(outcome),
            after,
            List.of(new Code.Return(results.result(), after), handler),
            (subject, bodies) ->
                Attempts.match(
                    subject, results.valuePattern(), bodies.get(0), caught, bodies.get(1))));
  }

  private static Code matching(Expr exception, Rules rules, Contents cells) {
    Pat first = rules.heads().get(0).pattern();
    if (first instanceof Pat.Wild) {
      return rules.branches().get(0);
    } else if (first.irrefutable()) {
      return new Code.Bind(first, exception, Origin.NONE, cells, rules.branches().get(0));
    }
    List<Rule> heads = new ArrayList<>(rules.heads());
    List<Code> branches = new ArrayList<>(rules.branches());
    if (!heads.get(heads.size() - 1).pattern().irrefutable()) {
      Expr again = new Expr.Raise(exception, Builtins.UNIT, Origin.NONE);
      heads.add(Rule.of(new Pat.Wild(Builtins.EXN), again));
      branches.add(new Code.Throw(again, cells));
    }
    return Code.match(exception, cells, heads, branches, Origin.NONE);
  }

  private Rules rules(Block start) {
    Rules rules = new Rules(new ArrayList<>(), new ArrayList<>());
    for (Rule rule : handle.rules()) {
      Matching matching = new Matching(run, scope, start.contents());
      rules
          .heads()
          .add(new Rule(List.of(matching.copy(rule.pattern())), rule.body(), rule.origin()));
      rules.branches().add(run.threading.code(rule.body(), matching.scope(), start.branch()));
    }
    return rules;
  }
}
