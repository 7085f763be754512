package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smltocoq.source.Span;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Val;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Finds where plain code must turn to twins: around a handler, and around a use of a function that
 * catches what its arguments raise. Such a region grows until it holds the binding of every
 * function that it calls. The definition's own parameters are taken not to raise; in return its
 * callers get a region too.
 */
final class HandledRegions {
  private static final Table<Global, Boolean> CATCHING = new Table<>();

  private final Twins twins;
  private final Output out;
  private final Set<Local> parameters = new HashSet<>();
  private boolean trustsCaller;

  private HandledRegions(Twins twins) {
    this.twins = twins;
    this.out = twins.out();
  }

  /** Whether the global's plain form is right only for arguments that never raise. */
  static boolean catchesForCaller(Output out, Global global) {
    return CATCHING.has(out, global);
  }

  static void markCatching(Output out, Global global) {
    CATCHING.put(out, global, true);
  }

  static List<Definition> rewrite(Twins twins, List<Definition> part) {
    Output out = twins.out();
    List<Definition> rewritten = new ArrayList<>();
    boolean learnt = false;
    for (Definition definition : part) {
      HandledRegions regions = new HandledRegions(twins);
      if (definition instanceof Fun fun) {
        fun.clauses().forEach(clause -> regions.addParameters(clause.patterns()));
      }
      Definition plain = definition.mapBodies(regions::body);
      rewritten.add(regions.trustsCaller ? withCaveat(plain) : plain);
      if (regions.trustsCaller && !catchesForCaller(out, definition.global())) {
        markCatching(out, definition.global());
        learnt = true;
        out.note(
            "handler over a parameter",
            definition.origin().span(),
            "A plain Coq function cannot raise, so this `"
                + definition.global().name()
                + "` is for functions that do not. A call that passes one that may goes to its"
                + " `_exn` version.");
      }
    }
    return learnt && Components.isRecursive(part) ? rewrite(twins, part) : rewritten;
  }

  private static Definition withCaveat(Definition definition) {
    List<String> comments = new ArrayList<>(definition.origin().comments());
    comments.add(
        definition.global().name()
            + " is for arguments that never raise. Other calls go to its _exn version.");
    Origin origin = new Origin(definition.origin().span(), comments);
    return definition instanceof Fun fun
        ? new Fun(fun.global(), fun.clauses(), fun.contract(), origin)
        : new Val(definition.global(), definition.bodies().get(0), origin);
  }

  /** An expression over the variables of these patterns. */
  static Expr rewrite(Twins twins, List<Pat> parameters, Expr expression) {
    HandledRegions regions = new HandledRegions(twins);
    regions.addParameters(parameters);
    return regions.body(expression);
  }

  /** The free variables that hold functions. */
  static Set<Local> freeFunctions(Expr expression) {
    Set<Local> free = freeVariables(expression);
    free.removeIf(local -> !TwinTypes.holdsFunction(local.type()));
    return free;
  }

  static Set<Local> freeVariables(Expr expression) {
    Set<Local> used = new HashSet<>();
    Set<Local> bound = new HashSet<>();
    expression.forEach(
        e -> {
          if (e instanceof Expr.Var variable) {
            used.add(variable.local());
          }
          Exprs.patternsOf(e).forEach(pattern -> bound.addAll(pattern.variables()));
        });
    used.removeAll(bound);
    return used;
  }

  private void addParameters(List<Pat> patterns) {
    patterns.forEach(pattern -> parameters.addAll(pattern.variables()));
  }

  private Expr body(Expr body) {
    if (body.bare() instanceof Expr.Fn) {
      addParameters(Exprs.patternsOf(body));
      return body.map(this::body);
    }
    return visit(body)
        .orElseGet(
            () -> {
              trustsCaller = true;
              Global callee = Call.of(body).callee();
              return Optional.of(body)
                  .filter(call -> callee != null && catchesForCaller(out, callee))
                  .flatMap(this::withQuietFunctions)
                  .orElseGet(() -> region(body));
            });
  }

  /** The expression without handlers; empty if a region in it must grow beyond it. */
  private Optional<Expr> visit(Expr e) {
    Global callee = e instanceof Expr.App || e instanceof Expr.Ref ? Call.of(e).callee() : null;
    Optional<Expr> inner =
        e instanceof Expr.Handle handle
            ? handler(handle)
            : callee != null && catchesForCaller(out, callee) ? harmlessCall(e) : children(e);
    return inner.or(() -> isClosed(e) ? Optional.of(region(e)) : Optional.empty());
  }

  private Optional<Expr> children(Expr e) {
    List<Expr> open = new ArrayList<>();
    Expr rebuilt =
        e.map(
            child ->
                visit(child)
                    .orElseGet(
                        () -> {
                          open.add(child);
                          return child;
                        }));
    return open.isEmpty() ? Optional.of(Attempts.decided(rebuilt)) : Optional.empty();
  }

  /** The call as it is, if it has all its functions and none of them can raise. */
  private Optional<Expr> harmlessCall(Expr call) {
    return TwinTypes.acceptsFunction(call.type()) ? Optional.empty() : withQuietFunctions(call);
  }

  private Optional<Expr> withQuietFunctions(Expr call) {
    boolean harmless =
        Call.of(call).arguments().stream()
            .filter(argument -> TwinTypes.holdsFunction(argument.type()))
            .allMatch(
                argument ->
                    usesOnlyParameters(argument)
                        && TwinSources.isQuiet(out, twins.kind(), argument, local -> false));
    return harmless ? arguments(call) : Optional.empty();
  }

  private Optional<Expr> arguments(Expr call) {
    if (!(call.bare() instanceof Expr.App app)) {
      return Optional.of(call);
    }
    return arguments(app.function())
        .flatMap(
            function ->
                visit(app.argument())
                    .map(argument -> new Expr.App(function, argument, app.infix(), app.origin())));
  }

  /** A handler whose rules stay plain code. */
  private Optional<Expr> handler(Expr.Handle handle) {
    Expr body = handle.body();
    if (!isClosed(body)) {
      return Optional.empty();
    }
    Expr attempted = Attempts.subject(handle);
    if (attempted != null && !TwinTypes.holdsFunction(attempted.type())) {
      return Optional.of(new Twinning(twins, false).code(attempted).outcome());
    }
    Span span = handle.origin().span();
    if (TwinSources.isQuiet(out, twins.kind(), body, local -> false)) {
      out.note("handler", span, "Nothing under this handler raises, so it is left out.");
      return Optional.of(body);
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : handle.rules()) {
      Optional<Expr> result = visit(rule.body());
      if (result.isEmpty()) {
        return result;
      }
      rules.add(rule.withBody(result.get()));
    }
    out.note(
        "handler",
        span,
        "What is under this handler is computed as an `outcome`, from left to right as in SML, and"
            + " the handler is a match on it.");
    return Optional.of(
        Outcomes.handled(
            new Twinning(twins, false).code(body),
            value -> TwinConversions.toPlain(twins, value, handle.type()),
            rules,
            exception -> new Expr.Raise(exception, handle.type(), Origin.NONE),
            handle.origin()));
  }

  private boolean isClosed(Expr e) {
    return !TwinTypes.acceptsFunction(e.type()) && usesOnlyParameters(e);
  }

  /** Whoever relies on a yes relies on the caller, which this records. */
  private boolean usesOnlyParameters(Expr e) {
    Set<Local> functions = freeFunctions(e);
    boolean only = parameters.containsAll(functions);
    trustsCaller |= only && !functions.isEmpty();
    return only;
  }

  private Expr region(Expr e) {
    if (!e.contains(Expr.Handle.class::isInstance)) {
      // In a functor's body, it may be the argument that catches.
      ExceptionDeclarations.dependOnApplication(out);
    }
    out.note(
        "handler",
        e.origin().span(),
        "A function here may raise an exception that another one catches, so the whole expression"
            + " is computed with the `_exn` versions of its functions.");
    return twins.viaTwins(e);
  }
}
