package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.Footprint;

/**
 * Exceptions that a {@code let} declares. SML makes a new one each time the {@code let} runs, and
 * Coq gets one for all, so it must be certain that no run's pattern meets another run's exception.
 */
public final class LocalExceptions {
  /** Marks the expression in which the exception is in scope. It prints as that expression. */
  private record Extent(Global exception, Span span) implements Form {
    @Override
    public String name() {
      return "scope of " + exception.name();
    }

    @Override
    public Term fill(List<Term> operands, Function<String, Term> library) {
      return operands.get(0);
    }
  }

  private final Output out;
  private final List<Definition> part;

  /** The definitions of the declaration that have no Gallina yet. */
  private final List<Definition> pending;

  private final Global exception;
  private final Set<Global> followed = new HashSet<>();
  private final Set<Local> raisers = new HashSet<>();

  private LocalExceptions(
      Output out, List<Definition> part, List<Definition> pending, Global exception) {
    this.pending = pending;
    this.out = out;
    this.part = part;
    this.exception = exception;
  }

  /** The rest of a {@code let} after the declaration of {@code exception}. */
  public static Expr scope(Global exception, Span declaration, Expr rest) {
    return new Expr.Formed(new Extent(exception, declaration), List.of(rest), rest.type());
  }

  static boolean isScope(Expr e) {
    return e instanceof Expr.Formed formed && formed.form() instanceof Extent;
  }

  /** Code that has been checked in another form, without the marks of {@link #scope}. */
  public static Expr unmarked(Expr e) {
    return isScope(e) ? unmarked(e.children().get(0)) : e.map(LocalExceptions::unmarked);
  }

  /**
   * The part without the marks of {@link #scope}.
   *
   * @throws Refusal if two runs' exceptions could meet
   */
  static List<Definition> check(Output out, List<Definition> part) {
    return part.stream()
        .map(d -> d.mapBodies(body -> check(out, part, part, body, d instanceof Val)))
        .toList();
  }

  /** A condition in the contract of {@code owner}. */
  static Expr check(Output out, Definition owner, Expr condition) {
    return check(out, List.of(owner), List.of(owner), condition, false);
  }

  /**
   * Checks all the definitions of a declaration and their contracts, for a pass that takes their
   * handlers away.
   */
  public static void checkAll(Output out, List<Definition> definitions) {
    for (List<Definition> part : Components.of(definitions)) {
      for (Definition definition : part) {
        Rewriter checking =
            new Rewriter() {
              @Override
              public Expr expr(Expr body) {
                return check(out, part, definitions, body, definition instanceof Val);
              }
            };
        Definition unused = definition.rewrite(checking);
      }
    }
  }

  private static Expr check(
      Output out, List<Definition> part, List<Definition> pending, Expr e, boolean once) {
    if (!(e instanceof Expr.Formed formed && formed.form() instanceof Extent extent)) {
      return e.map(child -> check(out, part, pending, child, once && !(e instanceof Expr.Fn)));
    }
    Expr body = formed.children().get(0);
    String name = "`" + extent.exception().name() + "`";
    if (!once && new LocalExceptions(out, part, pending, extent.exception()).mayBeConfused(body)) {
      throw new Refusal(extent.span(), new Cause.GenerativeException(extent.exception().name()));
    }
    out.note(
        "local exception",
        extent.span(),
        name + " is declared once, outside the `let`: no handler can tell the difference here.");
    return check(out, part, pending, body, once);
  }

  private boolean mayBeConfused(Expr body) {
    if (!isTested(body, new HashSet<>())) {
      return false;
    }
    if (smuggles(body.type()) || reachesCellOfExceptions(body)) {
      return true;
    }
    // The ways by which another run can start before this one ends, or by which one's value comes.
    List<Ty> doors = new ArrayList<>();
    HandledRegions.freeVariables(body).stream()
        .map(Local::type)
        .filter(LocalExceptions::smuggles)
        .forEach(doors::add);
    part.stream()
        .map(Definition::global)
        .filter(member -> Exprs.mentions(body, List.of(member)))
        .forEach(member -> doors.add(member.type()));
    return !doors.isEmpty() && (doors.stream().anyMatch(LocalExceptions::takesIn) || escapes(body));
  }

  private boolean reachesCellOfExceptions(Expr body) {
    return Footprint.of(out, body).reachesCells()
        && new Reach(out, List.of(body))
            .code().stream()
                .anyMatch(
                    code -> code.contains(e -> Cells.isCell(e.type()) && holdsException(e.type())));
  }

  /** Whether a value of the type can hold an exception, or raise one. */
  private static boolean smuggles(Ty type) {
    return TwinTypes.holdsFunction(type) || holdsException(type);
  }

  private static boolean takesIn(Ty door) {
    return TwinTypes.acceptsFunction(door) || holdsException(door);
  }

  private static boolean holdsException(Ty type) {
    return TypeContents.any(type, part -> part.is(Builtins.EXN.def()));
  }

  private boolean isTested(Expr body, Set<Global> seen) {
    return body.contains(
        e ->
            tests(Exprs.rulesOf(e))
                || lifted(e, seen)
                    .anyMatch(
                        d ->
                            (d instanceof Fun fun && tests(fun.clauses()))
                                || d.bodies().stream().anyMatch(inner -> isTested(inner, seen))));
  }

  private boolean tests(List<Rule> rules) {
    return rules.stream()
        .flatMap(rule -> rule.patterns().stream())
        .anyMatch(p -> p.contains(q -> q instanceof Pat.Con con && con.constructor() == exception));
  }

  /** Whether the exception may come out of the expression, or out of a function that it makes. */
  private boolean escapes(Expr e) {
    if (e instanceof Expr.Var variable) {
      return raisers.contains(variable.local()) || holdsException(e.type());
    }
    if (e instanceof Expr.Ref ref) {
      return ref.global() == exception
          || lifted(e, followed).flatMap(d -> d.bodies().stream()).anyMatch(this::escapes);
    }
    if (e instanceof Expr.Let let && let.value().bare() instanceof Expr.Fn) {
      Set<Global> before = Set.copyOf(followed);
      if (escapes(let.value())) {
        raisers.addAll(let.pattern().variables());
      }
      followed.retainAll(before);
      return escapes(let.body());
    }
    boolean caught =
        e instanceof Expr.Handle handle
            && !smuggles(handle.type())
            && handle.rules().stream().anyMatch(rule -> catchesAll(rule.pattern()));
    return e.children().stream().skip(caught ? 1 : 0).anyMatch(this::escapes);
  }

  private boolean catchesAll(Pat pattern) {
    return pattern instanceof Pat.Con con
        ? con.constructor() == exception && con.parts().stream().allMatch(Pat::irrefutable)
        : pattern.irrefutable();
  }

  /** The local function that the expression names, if it has not been looked at yet. */
  private Stream<Definition> lifted(Expr e, Set<Global> seen) {
    if (!(e instanceof Expr.Ref ref) || !ref.global().hidden() || !seen.add(ref.global())) {
      return Stream.empty();
    }
    return Stream.concat(pending.stream(), TwinSources.part(out, ref.global()).stream())
        .filter(definition -> definition.global() == ref.global());
  }
}
