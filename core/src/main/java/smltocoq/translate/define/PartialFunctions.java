package smltocoq.translate.define;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.names.Names;
import smltocoq.translate.patterns.Domain;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.Precondition;

/**
 * Partial functions (section 3.5.4 of the paper). One gets a precondition; a call whose arguments
 * do not show that it holds goes to a total twin, which is printed on first need.
 */
public final class PartialFunctions {
  private static final Table<Global, Fun> SOURCES = new Table<>();
  private static final Table<Global, Global> TWINS = new Table<>();

  private static final Table<Global, Boolean> KEPT_TOTAL = new Table<>();

  private PartialFunctions() {}

  /**
   * Keeps a function that is yet to be defined from a precondition, for which its signature has no
   * room.
   */
  public static void keepTotal(Output out, Global function) {
    KEPT_TOTAL.put(out, function, true);
  }

  /** Gives a lone partial function its precondition, unless its own calls may leave its domain. */
  static void restrict(Output out, List<Definition> part) {
    // Where nobody else can call it, a precondition would only bring a second copy.
    if (part.size() > 1
        || !(part.get(0) instanceof Fun fun)
        || fun.global().hidden()
        || KEPT_TOTAL.has(out, fun.global())) {
      return;
    }
    Optional<Domain> domain = Domain.of(out, fun);
    if (domain.isEmpty()) {
      return;
    }
    Global global = fun.global();
    if (fun.bodies().stream().anyMatch(body -> mayLeave(body, global, domain.get()))) {
      out.note(
          "partial function",
          fun.origin().span(),
          "`"
              + global.name()
              + "` may call itself on an argument that it has no clause for, so it"
              + " gets no precondition; the missing case gives `patternFailure`.");
      return;
    }
    Precondition.impose(out, global, domain.get());
    SOURCES.put(out, global, fun);
    out.note(
        "precondition",
        fun.origin().span(),
        "Coq's functions are total, and `"
            + global.name()
            + "` has no clause for some arguments."
            + " So it takes a proof, in braces, that its argument fits one of the clauses.");
  }

  /** The expression with each call that may leave its function's domain sent to the twin. */
  static Expr redirect(Job job, Expr expression) {
    Output out = job.out();
    return expression.contains(
            e -> e instanceof Expr.Ref r && Precondition.of(out, r.global()) != null)
        ? redirect(job, expression, List.of())
        : expression;
  }

  /** The total twin of a partial function, which is defined here if need be. */
  private static Global total(Job job, Global function) {
    Output out = job.out();
    Global known = TWINS.get(out, function);
    if (known != null && Names.reachable(out, known)) {
      return known;
    }
    Fun source = Objects.requireNonNull(SOURCES.get(out, function));
    Global twin = Global.generated(function.name() + "_total", function.type());
    Rewriter renaming =
        new Rewriter() {
          @Override
          public Global global(Global global) {
            return global == function ? twin : global;
          }
        };
    List<Rule> clauses = source.rewrite(renaming).clauses();
    Runnable define = () -> job.defineFirst(List.of(new Fun(twin, clauses, null, Origin.NONE)));
    if (out.currentModule() != null && Names.owner(out, function) == null) {
      out.atTopLevel(define);
    } else {
      define.run();
    }
    TWINS.put(out, function, twin);
    return twin;
  }

  private static Expr redirect(Job job, Expr expression, List<Expr> arguments) {
    if (expression instanceof Expr.App app) {
      Expr function = redirect(job, app.function(), prepend(app.argument(), arguments));
      return new Expr.App(
          function, redirect(job, app.argument(), List.of()), app.infix(), app.origin());
    }
    if (!(expression instanceof Expr.Ref ref)) {
      return expression.map(child -> redirect(job, child, List.of()));
    }
    Output out = job.out();
    Precondition precondition = Precondition.of(out, ref.global());
    if (precondition == null) {
      return ref;
    }
    String name = "`" + ref.global().name() + "`";
    if (precondition.domain().evidentlyHolds(arguments)) {
      out.note(
          "partial call",
          ref.origin().span(),
          "The shape of the argument shows that "
              + name
              + " has a clause for it, and the tactic `in_domain` proves so.");
      return ref;
    }
    Global twin = total(job, ref.global());
    out.note(
        "partial call",
        ref.origin().span(),
        "Nothing here shows that "
            + name
            + " has a clause for its argument, so the call goes to `"
            + Names.declared(out, twin)
            + "`, which gives `patternFailure` where it has none.");
    return new Expr.Ref(twin, ref.type(), ref.origin());
  }

  private static boolean mayLeave(Expr expression, Global function, Domain domain) {
    List<Expr> arguments = List.of();
    Expr head = expression;
    while (head instanceof Expr.App app) {
      arguments = prepend(app.argument(), arguments);
      head = app.function();
    }
    return (head instanceof Expr.Ref ref
            && ref.global() == function
            && !domain.evidentlyHolds(arguments))
        || Stream.concat(head.children().stream(), arguments.stream())
            .anyMatch(part -> mayLeave(part, function, domain));
  }

  private static List<Expr> prepend(Expr first, List<Expr> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
