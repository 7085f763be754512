package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;

/** Closes the ends of {@link Code}, which makes it an expression. */
final class Assembly {
  /** The limits within which what follows a choice is copied into its branches. */
  private static final int MOST_BRANCHES = 8;

  private static final int MOST_COPIED_NODES = 40;

  /**
   * What becomes of the ends.
   *
   * @param raised what an exception gives; null if it is just raised
   */
  private record Ends(
      Ty type,
      BiFunction<Expr, Contents, Expr> returned,
      @Nullable BiFunction<Expr, Contents, Expr> raised) {}

  private final Predicate<Expr> mayRaise;
  private final Predicate<Expr> recurs;

  /** The second test finds the calls that a loop makes of itself. */
  Assembly(Predicate<Expr> mayRaise, Predicate<Expr> recurs) {
    this.mayRaise = mayRaise;
    this.recurs = recurs;
  }

  /** The code as an expression that gives its {@link Results}. */
  Expr plain(Code code, Ty value, List<Cell> written) {
    Ty type = written.isEmpty() ? value : Results.type(value, written);
    return close(code, new Ends(type, (e, cells) -> Results.tuple(e, written, cells), null));
  }

  /** The same with an outcome for the value, so that the cells are given after a raise too. */
  Expr catching(Code code, Ty value, List<Cell> written) {
    return close(
        code,
        new Ends(
            Results.type(Attempts.outcome(value), written),
            (e, cells) -> Results.tuple(Attempts.returns(e), written, cells),
            (e, cells) -> Results.tuple(Attempts.raises(e, value), written, cells)));
  }

  /** In how many places the code may raise an exception. */
  int raises(Code code) {
    return code.raises(mayRaise).size();
  }

  boolean raisesAfterWriting(Code code) {
    return !code.contents().writtenBy(code.raises(mayRaise)).isEmpty();
  }

  private Expr close(Code code, Ends ends) {
    Contents cells = code.contents();
    if (code instanceof Code.Return end) {
      return using(end.value(), cells, ends, value -> ends.returned().apply(value, cells));
    } else if (code instanceof Code.Throw end) {
      return thrown(end.failure(), cells, ends);
    } else if (code instanceof Code.Bind bind) {
      return let(bind.pattern(), bind.value(), bind.origin(), cells, bind.rest(), ends);
    } else if (code instanceof Code.Choice choice) {
      List<Expr> branches = choice.branches().stream().map(each -> close(each, ends)).toList();
      return using(
          choice.subject(), cells, ends, subject -> choice.build().apply(subject, branches));
    }
    return join((Code.Join) code, ends);
  }

  private Expr let(Pat pattern, Expr value, Origin origin, Contents cells, Code rest, Ends ends) {
    return ends.raised() != null && mayRaise.test(value)
        ? attempt(value, pattern, close(rest, ends), cells, ends.raised())
        : new Expr.Let(pattern, value, close(rest, ends), false, origin);
  }

  private Expr using(Expr value, Contents cells, Ends ends, UnaryOperator<Expr> use) {
    if (ends.raised() == null || !mayRaise.test(value)) {
      return use.apply(value);
    }
    Results results = Results.of(value.type(), List.of(), cells);
    return attempt(value, results.pattern(), use.apply(results.result()), cells, ends.raised());
  }

  private static Expr attempt(
      Expr value, Pat pattern, Expr then, Contents cells, BiFunction<Expr, Contents, Expr> raised) {
    Local exception = Local.fresh("e", Builtins.EXN);
    Expr otherwise = raised.apply(Exprs.variable(exception), cells);
    return Attempts.match(Attempts.of(value), pattern, then, new Pat.Var(exception), otherwise);
  }

  private Expr thrown(Expr failure, Contents cells, Ends ends) {
    BiFunction<Expr, Contents, Expr> raised = ends.raised();
    if (failure instanceof Expr.Raise raise) {
      return raised == null
          ? new Expr.Raise(raise.exception(), ends.type(), raise.origin())
          : using(raise.exception(), cells, ends, exception -> raised.apply(exception, cells));
    }
    Expr.Fail fail = (Expr.Fail) failure;
    return raised == null
        ? new Expr.Fail(fail.reason(), ends.type())
        : raised.apply(Attempts.exception(fail), cells);
  }

  private Expr join(Code.Join join, Ends ends) {
    Code first = join.first();
    Results results = join.results();
    if (goesIntoBranches(join, returns(first))) {
      Expr rest = close(join.rest(), ends);
      return close(
          first,
          new Ends(
              ends.type(), (value, cells) -> handOver(value, cells, results, rest), ends.raised()));
    }
    Ty type = results.value().type();
    if (ends.raised() == null || !raisesAfterWriting(first)) {
      Expr value = plain(first, type, results.written());
      return let(results.pattern(), value, Origin.NONE, first.contents(), join.rest(), ends);
    }
    Local outcome = results.outcome();
    return Exprs.let(
        results.pattern(outcome),
        catching(first, type, results.written()),
        close(
            Code.unlessRaised(outcome, results.valuePattern(), results.after(), join.rest()),
            ends));
  }

  private static Expr handOver(Expr value, Contents cells, Results results, Expr rest) {
    Map<Local, Expr> current = new HashMap<>();
    results.written().forEach(cell -> current.put(results.after().version(cell), cells.of(cell)));
    Expr body = Exprs.substitute(rest, current);
    return Block.isAtom(value)
        ? Exprs.substitute(body, Map.of(results.value(), value))
        : Exprs.let(results.valuePattern(), value, body);
  }

  /**
   * A tuple between a test and the next round of a loop would hide from the measure what each
   * branch has done, so a short end of a round is copied.
   */
  private boolean goesIntoBranches(Code.Join join, int branches) {
    if (branches <= 1 || (join.rest() instanceof Code.Return end && Block.isAtom(end.value()))) {
      return true;
    }
    boolean counts = join.results().written().stream().anyMatch(cell -> cell.kind == Cell.Kind.REF);
    List<Expr> nodes = new ArrayList<>();
    Code rest = join.rest();
    while (rest instanceof Code.Bind bind && branches <= MOST_BRANCHES) {
      if (recurs.test(bind.value())) {
        return nodes.size() <= (counts ? MOST_COPIED_NODES : 0) && isOver(bind.rest());
      }
      bind.value().forEach(nodes::add);
      rest = bind.rest();
    }
    return false;
  }

  /** Whether the code does no more than pass on what a call gave. */
  private static boolean isOver(Code code) {
    return code instanceof Code.Choice choice
        ? choice.branches().stream().allMatch(branch -> branch.ends().equals(List.of(branch)))
        : code instanceof Code.Return end && Block.isAtom(end.value());
  }

  /** How many ends of the expression give a value. */
  private int returns(Code code) {
    if (code instanceof Code.Bind bind) {
      return returns(bind.rest());
    } else if (code instanceof Code.Choice choice) {
      return choice.branches().stream().mapToInt(this::returns).sum();
    } else if (code instanceof Code.Join join) {
      int branches = returns(join.first());
      return (goesIntoBranches(join, branches) ? branches : 1) * returns(join.rest());
    }
    return code instanceof Code.Return ? 1 : 0;
  }
}
