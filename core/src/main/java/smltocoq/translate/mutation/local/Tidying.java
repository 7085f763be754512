package smltocoq.translate.mutation.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Takes out the {@code let}s that the source has no reason for: those of generated variables, and
 * those whose only use is to hand a cell's contents to a loop or back to the caller.
 */
final class Tidying {
  /** How the search for a variable ends, among what an expression computes first. */
  private enum Search {
    FOUND,
    GOES_ON,
    BLOCKED
  }

  private final Run run;

  private Tidying(Run run) {
    this.run = run;
  }

  static Expr of(Run run, Expr body) {
    return new Tidying(run).tidy(new Renaming(run).expr(body));
  }

  static Fun of(Run run, Fun copy) {
    return new Renaming(run).fun(copy).mapBodies(new Tidying(run)::tidy);
  }

  /** Gives each binder a variable of its own, since some code is in several branches. */
  private static final class Renaming implements Rewriter {
    private final Run run;
    private final Map<Local, Local> copies = new HashMap<>();

    Renaming(Run run) {
      this.run = run;
    }

    @Override
    public Expr expr(Expr e) {
      return e instanceof Expr.Var use
          ? new Expr.Var(copies.getOrDefault(use.local(), use.local()), use.origin())
          : e.rebuild(this);
    }

    @Override
    public Local local(Local binder) {
      Local copy = run.renamed(binder);
      copies.put(binder, copy);
      return copy;
    }
  }

  private Expr tidy(Expr expression) {
    Expr e = expression.map(this::tidy);
    if (e instanceof Expr.Let let) {
      return let(let);
    }
    return e instanceof Expr.Case match ? passedOn(match) : e;
  }

  private static boolean isOurs(Local variable) {
    return variable.generated() || variable.isRebound();
  }

  private Expr let(Expr.Let let) {
    Expr value = let.value();
    Expr body = let.body();
    Pat pattern = withoutUnused(let.pattern(), body);
    boolean ours = let.pattern().variables().stream().allMatch(Tidying::isOurs);
    if (let.origin().comments().isEmpty()) {
      if (rebuilds(let.pattern(), body) && (ours || let.pattern() instanceof Pat.Product)) {
        return value;
      } else if (ours && pattern.variables().isEmpty() && Run.isInert(value)) {
        return body;
      } else if (ours && pattern instanceof Pat.Var name && canMove(name.local(), value, body)) {
        return Exprs.substitute(body, Map.of(name.local(), value));
      }
    }
    if (body instanceof Expr.Let next
        && next.value() instanceof Expr.Var use
        && use.local().generated()
        && next.origin().comments().isEmpty()
        && !pattern.contains(Pat.As.class::isInstance)
        && pattern.variables().contains(use.local())
        && !Exprs.mentions(next.body(), use.local())) {
      Pat merged = replaced(pattern, new Pat.Var(use.local()), next.pattern());
      return new Expr.Let(merged, value, next.body(), false, let.origin());
    }
    boolean idle = ours && pattern.variables().isEmpty() && pattern instanceof Pat.Product;
    return new Expr.Let(
        idle ? new Pat.Wild(pattern.type()) : pattern, value, body, false, let.origin());
  }

  private static Pat replaced(Pat pattern, Pat old, Pat replacement) {
    return pattern.equals(old)
        ? replacement
        : pattern.map(part -> replaced(part, old, replacement));
  }

  private static Pat withoutUnused(Pat pattern, Expr body) {
    return pattern instanceof Pat.Var name
            && isOurs(name.local())
            && !Exprs.mentions(body, name.local())
        ? new Pat.Wild(pattern.type())
        : pattern.map(part -> withoutUnused(part, body));
  }

  /** Whether the expression is just what the pattern has matched. */
  private static boolean rebuilds(Pat pattern, Expr e) {
    if (pattern instanceof Pat.Var name) {
      return e instanceof Expr.Var use && use.local() == name.local();
    }
    return e instanceof Expr.Product tuple
        && tuple.labels().isEmpty()
        && (pattern instanceof Pat.Product || Results.isUnit(pattern.type()))
        && pattern.type().head() instanceof Ty.Tuple
        && pattern.parts().size() == tuple.children().size()
        && IntStream.range(0, pattern.parts().size())
            .allMatch(i -> rebuilds(pattern.parts().get(i), tuple.children().get(i)));
  }

  /** A match that gives either kind of outcome as it is, beside the same cells, is no match. */
  private static Expr passedOn(Expr.Case match) {
    if (!(match.scrutinee() instanceof Expr.Var)
        || !match.scrutinee().type().is(Builtins.OUTCOME)
        || !match.rules().stream().allMatch(Tidying::passesOn)) {
      return match;
    }
    Expr.Product first = (Expr.Product) match.rules().get(0).body();
    List<Expr> parts = new ArrayList<>(first.children());
    if (!parts.get(0).type().expanded().equals(match.scrutinee().type().expanded())) {
      return match;
    }
    List<Expr> cells = List.copyOf(parts.subList(1, parts.size()));
    parts.set(0, match.scrutinee());
    return match.rules().get(1).body().children().stream().skip(1).toList().equals(cells)
        ? Exprs.tuple(List.copyOf(parts))
        : match;
  }

  private static boolean passesOn(Rule rule) {
    return rule.pattern() instanceof Pat.Con kind
        && rule.body() instanceof Expr.Product tuple
        && !tuple.children().isEmpty()
        && tuple.children().get(0) instanceof Expr.App outcome
        && outcome.function() instanceof Expr.Ref constructor
        && constructor.global().same(kind.constructor())
        && rebuilds(kind.parts().get(0), outcome.argument());
  }

  private boolean canMove(Local variable, Expr value, Expr body) {
    List<Expr> uses = new ArrayList<>();
    body.forEach(
        e -> {
          if (e instanceof Expr.Var use && use.local() == variable) {
            uses.add(e);
          }
        });
    if (uses.size() != 1 || value.contains(Tidying::isCompound)) {
      return false;
    }
    if (isConstant(value) && body.contains(e -> isCopyCall(e) && handsOn(e, variable))) {
      return true;
    }
    Expr first = first(body);
    return (variable.generated() || handsOn(first, variable))
        && search(first, variable, Run.isInert(value)) == Search.FOUND;
  }

  private static boolean isConstant(Expr e) {
    return e instanceof Expr.Lit
        || (e instanceof Expr.ListOf && e.children().isEmpty())
        || (e instanceof Expr.Ref use && use.global().kind() == Global.Kind.CONSTRUCTOR);
  }

  private static boolean isCompound(Expr e) {
    return e instanceof Expr.Let
        || e instanceof Expr.Case
        || e instanceof Expr.If
        || e instanceof Expr.Handle;
  }

  /** What the expression computes before it binds or chooses anything. */
  private static Expr first(Expr e) {
    return e instanceof Expr.Let || e instanceof Expr.Case || e instanceof Expr.If
        ? e.children().get(0)
        : e;
  }

  private boolean handsOn(Expr e, Local variable) {
    List<Expr> parts =
        e instanceof Expr.Product
            ? e.children()
            : isCopyCall(e) ? Call.of(e).arguments() : List.of();
    return parts.stream().anyMatch(part -> part instanceof Expr.Var use && use.local() == variable);
  }

  private boolean isCopyCall(Expr e) {
    Global callee = Call.of(e).callee();
    return callee != null && run.copies.isCopy(callee);
  }

  /** With {@code inert}, the variable's value may be computed after anything else. */
  private Search search(Expr e, Local variable, boolean inert) {
    if (e instanceof Expr.Var use && use.local() == variable) {
      return Search.FOUND;
    }
    boolean strict =
        e instanceof Expr.App
            || e instanceof Expr.Product
            || e instanceof Expr.ListOf
            || e instanceof Expr.Typed;
    List<Expr> parts = isCopyCall(e) ? Call.of(e).arguments() : strict ? e.children() : List.of();
    for (Expr part : parts) {
      Search found = search(part, variable, inert);
      if (found != Search.GOES_ON) {
        return found;
      }
    }
    return inert || Run.isInert(e) ? Search.GOES_ON : Search.BLOCKED;
  }
}
