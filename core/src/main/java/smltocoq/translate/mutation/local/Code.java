package smltocoq.translate.mutation.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/**
 * An expression without cells whose ends are still open. Each end knows the contents of the cells
 * there, so that {@link Assembly} can return those that turn out to be needed.
 */
sealed interface Code {
  /** The cells when it starts. */
  Contents contents();

  /** An end that gives a value. */
  record Return(Expr value, Contents contents) implements Code {}

  /** An end that is a {@code raise} or a missing case. */
  record Throw(Expr failure, Contents contents) implements Code {}

  /** A {@code let}. */
  record Bind(Pat pattern, Expr value, Origin origin, Contents contents, Code rest)
      implements Code {}

  /** A choice by the subject's value; {@code build} makes it from the subject and the branches. */
  record Choice(
      Expr subject,
      Contents contents,
      List<Code> branches,
      BiFunction<Expr, List<Expr>, Expr> build)
      implements Code {}

  /** Code with several ends, then {@code rest}, which has its value and what it wrote by name. */
  record Join(Code first, Results results, Code rest) implements Code {
    @Override
    public Contents contents() {
      return first.contents();
    }
  }

  /** Its ends of both kinds. */
  default List<Code> ends() {
    if (this instanceof Bind bind) {
      return bind.rest().ends();
    } else if (this instanceof Choice choice) {
      return choice.branches().stream().flatMap(branch -> branch.ends().stream()).toList();
    } else if (this instanceof Join join) {
      Stream<Code> early = join.first().ends().stream().filter(Throw.class::isInstance);
      return Stream.concat(early, join.rest().ends().stream()).toList();
    }
    return List.of(this);
  }

  /** The cells that were there at its start, and that it may write. */
  default List<Cell> written() {
    return contents().writtenBy(ends().stream().map(Code::contents).toList());
  }

  /** The cells that are frozen at one of its ends. */
  default List<Cell> frozen() {
    return ends().stream().flatMap(end -> end.contents().frozen().stream()).distinct().toList();
  }

  /** The cells at each place where it may raise an exception. */
  default List<Contents> raises(Predicate<Expr> mayRaise) {
    List<Contents> found = new ArrayList<>();
    Deque<Code> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Code next = open.pop();
      boolean raises = next instanceof Throw;
      if (next instanceof Return end) {
        raises = mayRaise.test(end.value());
      } else if (next instanceof Bind bind) {
        raises = mayRaise.test(bind.value());
        open.add(bind.rest());
      } else if (next instanceof Choice choice) {
        raises = mayRaise.test(choice.subject());
        open.addAll(choice.branches());
      } else if (next instanceof Join join) {
        open.addAll(List.of(join.first(), join.rest()));
      }
      if (raises) {
        found.add(next.contents());
      }
    }
    return found;
  }

  /** An end that raises, and that no other code would follow if it gave a value instead. */
  default @Nullable Throw lastThrow() {
    if (this instanceof Bind bind) {
      return bind.rest().lastThrow();
    } else if (this instanceof Choice choice) {
      return choice.branches().stream()
          .map(Code::lastThrow)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return this instanceof Join join
        ? join.rest().lastThrow()
        : this instanceof Throw end ? end : null;
  }

  /** This code with other code in place of its {@link #lastThrow}. */
  default Code replacing(Throw end, Code other) {
    if (this instanceof Bind b) {
      return new Bind(
          b.pattern(), b.value(), b.origin(), b.contents(), b.rest().replacing(end, other));
    } else if (this instanceof Choice c) {
      List<Code> branches = c.branches().stream().map(each -> each.replacing(end, other)).toList();
      return new Choice(c.subject(), c.contents(), branches, c.build());
    } else if (this instanceof Join j) {
      return new Join(j.first(), j.results(), j.rest().replacing(end, other));
    }
    return equals(end) ? other : this;
  }

  static Code match(
      Expr subject, Contents contents, List<Rule> rules, List<Code> branches, Origin origin) {
    return new Choice(
        subject,
        contents,
        branches,
        (scrutinee, bodies) -> new Expr.Case(scrutinee, withBodies(rules, bodies), origin));
  }

  static List<Rule> withBodies(List<Rule> rules, List<Expr> bodies) {
    return IntStream.range(0, rules.size())
        .mapToObj(i -> rules.get(i).withBody(bodies.get(i)))
        .toList();
  }

  /** Goes on with the value of an outcome, or else raises its exception. */
  static Code unlessRaised(Local outcome, Pat value, Contents contents, Code rest) {
    Local exception = Local.fresh("e", Builtins.EXN);
    Expr again = new Expr.Raise(Exprs.variable(exception), Builtins.UNIT, Origin.NONE);
    return new Choice(
        Exprs.variable(outcome),
        contents,
        List.of(rest, new Throw(again, contents)),
        (subject, bodies) ->
            Attempts.match(subject, value, bodies.get(0), new Pat.Var(exception), bodies.get(1)));
  }
}
