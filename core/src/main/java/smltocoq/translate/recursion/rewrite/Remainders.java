package smltocoq.translate.recursion.rewrite;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.LengthFact;
import smltocoq.translate.library.Library;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.state.Output;

/**
 * Finds the lists that are no longer than one which a function was given, such as the input that a
 * parser leaves. It speaks of SML's runs that return, so a raise or a loop satisfies every bound.
 * Coq could not prove that, as it knows nothing of the value of either.
 *
 * <p>A path leads into a value by the indices of components and the names of constructors.
 */
final class Remainders {
  private static final int LONGEST_PATH = 6;
  private static final int MOST_STEPS = 100_000;
  private static final PStack<Object> HERE = ConsPStack.empty();

  /** What is known of the length of a list. */
  sealed interface Bound {}

  private enum Extreme implements Bound {
    UNKNOWN,
    /** There is no such list: the run does not return, or returns another constructor. */
    ABSENT
  }

  /**
   * The list is shorter than an input, by at least {@code fewer} elements.
   *
   * @param input the parameter's index and the path in it; null for a list that is written out
   * @param base a variable for the input or a tail of it, which is longer by {@code fewerThanBase}
   * @param returned whether the list has come out of a call since then
   */
  record Shorter(
      @Nullable List<Object> input,
      int fewer,
      @Nullable Local base,
      int fewerThanBase,
      boolean returned)
      implements Bound {}

  /** The bounds on the lists in a value, by their paths. */
  interface Value extends Function<PStack<Object>, Bound> {}

  /** A list in the result of a function. */
  private record Result(Global function, PStack<Object> path) {}

  private final Output out;
  private final RecursiveGroup group;
  private final Map<Global, Fun> functions = new HashMap<>();

  /** Each starts out as absent, and is weakened until its function's clauses bear it out. */
  private final Map<Result, Bound> results = new LinkedHashMap<>();

  private int steps;

  Remainders(Output out, RecursiveGroup group) {
    this.out = out;
    this.group = group;
  }

  /** The bound on a variable that holds a list, if there is one. */
  @Nullable Shorter of(Local list, PMap<Local, Value> scope) {
    Bound bound;
    Map<Result, Bound> before;
    do {
      before = new HashMap<>(results);
      for (Result result : List.copyOf(results.keySet())) {
        Bound found = byClauses(result);
        results.merge(result, found, Remainders::weaker);
      }
      bound = variable(list, HERE, scope);
    } while (!results.equals(before));
    return bound instanceof Shorter shorter ? shorter : null;
  }

  /** The scope of a function's clause. */
  PMap<Local, Value> scope(Rule clause) {
    PMap<Local, Value> scope = HashTreePMap.empty();
    for (int i = 0; i < clause.patterns().size(); i++) {
      Object index = i;
      scope =
          bind(
              clause.patterns().get(i),
              path -> new Shorter(path.plus(index), 0, null, 0, false),
              scope);
    }
    return scope;
  }

  /** The scope of a rule that matches the subject. */
  PMap<Local, Value> scope(Pat pattern, Expr subject, PMap<Local, Value> outer) {
    return bind(pattern, path -> at(subject, path, outer), outer);
  }

  /** The scope of a {@code let}'s body. */
  PMap<Local, Value> scope(Expr.Let let, PMap<Local, Value> outer) {
    return let.bind()
        ? bind(
            let.pattern(),
            path -> at(let.value(), path.plus(Builtins.RETURNS.name()), outer),
            outer)
        : scope(let.pattern(), let.value(), outer);
  }

  /** The scope of a rule whose subject is unknown. */
  static PMap<Local, Value> scope(Pat pattern, PMap<Local, Value> outer) {
    return bind(pattern, path -> Extreme.UNKNOWN, outer);
  }

  private static PMap<Local, Value> bind(Pat pattern, Value value, PMap<Local, Value> outer) {
    if (pattern instanceof Pat.Var variable) {
      return outer.plus(variable.local(), value);
    }
    if (pattern instanceof Pat.As layered) {
      return bind(layered.pattern(), value, outer.plus(layered.local(), value));
    }
    PMap<Local, Value> scope = outer;
    for (int i = 0; i < pattern.parts().size(); i++) {
      Object step = pattern instanceof Pat.Con con ? con.constructor().name() : i;
      Value part = path -> value.apply(path.plus(step));
      if (pattern instanceof Pat.Con con && con.constructor().same(Builtins.CONS)) {
        part = path -> path.equals(List.of(1)) ? less(value.apply(HERE), 1) : Extreme.UNKNOWN;
      } else if (pattern instanceof Pat.Formed) {
        part = path -> Extreme.UNKNOWN;
      }
      scope = bind(pattern.parts().get(i), part, scope);
    }
    return scope;
  }

  private Bound byClauses(Result result) {
    Bound all = Extreme.ABSENT;
    for (Rule clause : Objects.requireNonNull(functions.get(result.function())).clauses()) {
      all = weaker(all, at(clause.body(), result.path(), scope(clause)));
    }
    if (all instanceof Shorter shorter) {
      return shorter.fewer() < 0
          ? Extreme.UNKNOWN
          : new Shorter(shorter.input(), Math.min(shorter.fewer(), 1), null, 0, true);
    }
    return all;
  }

  private Bound at(Expr expression, PStack<Object> path, PMap<Local, Value> scope) {
    Expr bare = expression.bare();
    if (++steps > MOST_STEPS || path.size() > LONGEST_PATH) {
      return Extreme.UNKNOWN;
    }
    if (bare instanceof Expr.Raise || bare instanceof Expr.Fail) {
      return Extreme.ABSENT;
    }
    if (bare instanceof Expr.Var variable) {
      return variable(variable.local(), path, scope);
    }
    if (bare instanceof Expr.If e) {
      return weaker(at(e.yes(), path, scope), at(e.no(), path, scope));
    }
    if (bare instanceof Expr.Case e) {
      return e.rules().stream()
          .map(rule -> at(rule.body(), path, scope(rule.pattern(), e.scrutinee(), scope)))
          .reduce(Extreme.ABSENT, Remainders::weaker);
    }
    if (bare instanceof Expr.Let e) {
      return e.bind() && (path.isEmpty() || !path.get(0).equals(Builtins.RETURNS.name()))
          ? Extreme.UNKNOWN
          : at(e.body(), path, scope(e, scope));
    }
    if (bare instanceof Expr.Product e && !path.isEmpty() && path.get(0) instanceof Integer index) {
      int written =
          e.type().head() instanceof Ty.Fields fields
              ? e.labels().indexOf(fields.labels().get(index))
              : index;
      return at(e.children().get(written), path.minus(0), scope);
    }
    if (bare instanceof Expr.ListOf e && path.isEmpty()) {
      return writtenOut(e.children().size());
    }
    return call(Call.of(bare), path, scope);
  }

  private static Bound variable(Local local, PStack<Object> path, PMap<Local, Value> scope) {
    Value value = scope.get(local);
    Bound bound = value == null ? Extreme.UNKNOWN : value.apply(path);
    return path.isEmpty() && bound instanceof Shorter it && !it.returned() && it.input() != null
        ? new Shorter(it.input(), it.fewer(), local, 0, false)
        : bound;
  }

  private Bound call(Call call, PStack<Object> path, PMap<Local, Value> scope) {
    List<Expr> arguments = call.arguments();
    Global callee = call.callee();
    if (call.head() instanceof Expr.Select select && arguments.size() == 1) {
      return at(arguments.get(0), path.plus((Object) select.index()), scope);
    }
    if (callee != null && callee.kind() == Global.Kind.CONSTRUCTOR) {
      return built(callee, arguments, path, scope);
    }
    BasisEntry member = Library.member(call.head());
    if (member != null && arguments.size() == 1 && path.isEmpty()) {
      return member.lengthFact() == LengthFact.ALL_BUT_FIRST
          ? less(at(arguments.get(0), HERE, scope), 1)
          : member.lengthFact() == LengthFact.ALL_BUT_FIRST_N
              ? at(arguments.get(0), HERE.plus((Object) 0), scope)
              : Extreme.UNKNOWN;
    }
    int index = group.indexOf(callee);
    Fun fun = index >= 0 ? group.get(index) : Sources.called(out, call);
    if (fun == null || fun.arity() != arguments.size()) {
      return Extreme.UNKNOWN;
    }
    functions.put(fun.global(), fun);
    Bound result = results.computeIfAbsent(new Result(fun.global(), path), key -> Extreme.ABSENT);
    List<Object> input = result instanceof Shorter it ? it.input() : null;
    if (input == null) {
      return result instanceof Shorter ? writtenOut(0) : result;
    }
    Bound given = at(arguments.get((Integer) input.get(0)), ConsPStack.from(input).minus(0), scope);
    return less(given, ((Shorter) result).fewer()) instanceof Shorter left
        ? new Shorter(left.input(), left.fewer(), left.base(), left.fewerThanBase(), true)
        : given;
  }

  private Bound built(
      Global constructor, List<Expr> arguments, PStack<Object> path, PMap<Local, Value> scope) {
    if (path.isEmpty()) {
      return constructor.same(Builtins.CONS) && arguments.size() == 1
          ? less(at(arguments.get(0), HERE.plus((Object) 1), scope), -1)
          : constructor.same(Builtins.NIL) ? writtenOut(0) : Extreme.UNKNOWN;
    }
    if (!path.get(0).equals(constructor.name())) {
      return Extreme.ABSENT;
    }
    return arguments.size() == 1 ? at(arguments.get(0), path.minus(0), scope) : Extreme.UNKNOWN;
  }

  private static Bound writtenOut(int length) {
    return new Shorter(null, -length, null, -length, false);
  }

  private static Bound less(Bound bound, int by) {
    return bound instanceof Shorter it
        ? new Shorter(
            it.input(), it.fewer() + by, it.base(), it.fewerThanBase() + by, it.returned())
        : bound;
  }

  /** What holds of a list that has one bound or the other. */
  private static Bound weaker(Bound one, Bound other) {
    if (one == Extreme.ABSENT || other == Extreme.ABSENT) {
      return one == Extreme.ABSENT ? other : one;
    }
    if (!(one instanceof Shorter a) || !(other instanceof Shorter b)) {
      return Extreme.UNKNOWN;
    }
    if (a.input() == null && b.input() != null) {
      return weaker(b, a);
    }
    if (b.input() != null && !b.input().equals(a.input())) {
      return Extreme.UNKNOWN;
    }
    return new Shorter(
        a.input(),
        Math.min(a.fewer(), b.fewer()),
        b.input() == null || a.base() == b.base() ? a.base() : null,
        Math.min(a.fewerThanBase(), b.fewerThanBase()),
        a.returned() || b.returned());
  }
}
