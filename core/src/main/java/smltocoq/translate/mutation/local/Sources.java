package smltocoq.translate.mutation.local;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.effects.Attempts;
import smltocoq.translate.effects.LocalExceptions;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Cells;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The program's definitions as they were lowered, and what running them may do. */
final class Sources {
  private static final Table<Global, Definition> LOWERED = new Table<>();

  private final Output out;
  private final Map<Global, Boolean> raising = new HashMap<>();
  private final Map<Global, Boolean> writing = new HashMap<>();

  private final Set<Global> pending = new HashSet<>();
  private final Map<Object, Rule> traversals = new HashMap<>();

  /** The definitions that have been looked at, and the loops of traversals. */
  private final Map<Global, Definition> known = new HashMap<>();

  Sources(Output out, List<Definition> definitions) {
    this.out = out;
    definitions.forEach(definition -> pending.add(definition.global()));
  }

  boolean isBeingDefined(Global global) {
    return pending.contains(global);
  }

  /** The code of a member that {@link Traversals} has, as a rule over its curried arguments. */
  Rule traversal(Expr.Ref member) {
    return traversals.computeIfAbsent(
        List.of(Shapes.identity(member), member.origin()),
        key -> {
          Traversals.Traversal code = Traversals.of(member);
          Stream.ofNullable(code.loop()).forEach(loop -> known.put(loop.global(), loop));
          return code.entry();
        });
  }

  static void remember(Output out, List<Definition> definitions) {
    definitions.forEach(definition -> LOWERED.put(out, definition.global(), definition));
  }

  /** The global's definition, without the marks of its local exceptions. */
  @Nullable Definition of(Global global) {
    Definition lowered = LOWERED.get(out, global);
    Rewriter unmarking =
        new Rewriter() {
          @Override
          public Expr expr(Expr body) {
            return LocalExceptions.unmarked(body);
          }
        };
    return lowered == null
        ? known.get(global)
        : known.computeIfAbsent(global, key -> lowered.rewrite(unmarking));
  }

  /** The global's clauses, if it is known to be a function. */
  @Nullable Fun function(Global global) {
    Definition source = of(global);
    if (source instanceof Val val && val.body().bare() instanceof Expr.Fn fn) {
      return new Fun(global, Closures.clauses(fn), null, val.origin());
    }
    return source instanceof Fun fun ? fun : null;
  }

  /** The use with the global that it is just another name of, as after {@code val put = update}. */
  Expr.Ref resolved(Expr.Ref use) {
    return of(use.global()) instanceof Val val && val.body().bare() instanceof Expr.Ref other
        ? resolved(new Expr.Ref(other.global(), use.type(), use.origin()))
        : use;
  }

  static boolean holdsFunction(Ty type) {
    return TypeContents.any(type, Ty.Arrow.class::isInstance);
  }

  /** Whether a call of the global may raise, though no function that it is given does. */
  boolean mayRaise(Expr.Ref use) {
    Global global = use.global();
    if (global.home() != Global.Home.PROGRAM) {
      return raisesItself(use);
    }
    return raising.computeIfAbsent(global, key -> reaches(use, this::raisesItself));
  }

  /** Whether the expression may write a cell, now or when a function in it is called. */
  boolean mayWrite(Expr expression) {
    return expression.contains(
        e ->
            e instanceof Expr.Ref use
                && (use.global().home() == Global.Home.PROGRAM
                    ? writing.computeIfAbsent(use.global(), key -> reaches(use, Sources::writes))
                    : writes(use)));
  }

  /** Whether the expression may raise SML/NJ's {@code Overflow}, which Coq's ints do not. */
  boolean mayOverflow(Expr expression) {
    return reaches(expression, e -> e instanceof Expr.Ref use && use.global().mayOverflow());
  }

  /** Whether the expression gives an array that nothing else holds. */
  boolean isFreshArray(Expr expression) {
    return Cells.isArray(expression.type())
        && !expression.type().is(Builtins.ARRAY_SLICE)
        && isFresh(expression, new HashSet<>(), new HashSet<>());
  }

  /** Whether the expression gives such an array, of such arrays. */
  boolean isFreshTable(Expr expression) {
    Call call = Call.of(expression);
    if (!(expression.type().is(Builtins.ARRAY) && call.arguments().size() == 1)) {
      return false;
    }
    Expr argument = call.arguments().get(0).bare();
    if (call.callsBasis("Array.fromList") && argument instanceof Expr.ListOf) {
      return areRows(argument.children());
    }
    return call.callsBasis("Array.tabulate")
        && argument instanceof Expr.Product
        && argument.children().get(1).bare() instanceof Expr.Fn row
        && areRows(row.children());
  }

  private boolean areRows(List<Expr> rows) {
    return !rows.isEmpty() && rows.stream().allMatch(this::isFreshArray);
  }

  private boolean isFresh(Expr expression, Set<Local> made, Set<Global> seen) {
    Expr e = expression.bare();
    if (e instanceof Expr.Let let) {
      if (let.pattern() instanceof Pat.Var name
          && Cells.isArray(name.type())
          && isFresh(let.value(), made, new HashSet<>(seen))) {
        made.add(name.local());
      }
      return isFresh(let.body(), made, seen);
    } else if (e instanceof Expr.If || e instanceof Expr.Case) {
      return e.children().stream().skip(1).allMatch(branch -> isFresh(branch, made, seen));
    } else if (e instanceof Expr.Var use) {
      return made.contains(use.local());
    } else if (!(e instanceof Expr.App)) {
      return e instanceof Expr.Raise || e instanceof Expr.Fail;
    }
    Call call = Call.of(e);
    if (!(call.head() instanceof Expr.Ref head)) {
      return false;
    }
    Expr.Ref callee = resolved(head);
    Fun source = function(callee.global());
    if (source == null) {
      return Cells.access(callee) == Access.ALLOCATES;
    }
    return source.arity() == call.arguments().size()
        && seen.add(callee.global())
        && source.bodies().stream().allMatch(body -> isFresh(body, new HashSet<>(), seen));
  }

  private static boolean writes(Expr e) {
    return Cells.access(e) == Access.WRITES;
  }

  private boolean raisesItself(Expr e) {
    if (!(e instanceof Expr.Ref use)) {
      return e instanceof Expr.Raise || e instanceof Expr.Fail;
    }
    Global global = use.global();
    BasisEntry member = Library.member(use);
    return member != null
        ? member.raising().raises()
        : global.home() == Global.Home.PROGRAM
            && global.kind() == Global.Kind.VALUE
            && holdsFunction(global.type())
            && of(global) == null;
  }

  /** Whether a node passes the test, in the expression or in a function that it may call. */
  private boolean reaches(Expr expression, Predicate<Expr> test) {
    Set<Global> seen = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(expression));
    while (!open.isEmpty()) {
      Expr e = open.pop();
      if (test.test(e)) {
        return true;
      }
      if (e instanceof Expr.Ref use
          && seen.add(use.global())
          && holdsFunction(use.global().type())) {
        Definition source = of(use.global());
        open.addAll(source == null ? List.of() : source.bodies());
      }
      open.addAll(Attempts.partsThatMayRaise(e));
    }
    return false;
  }
}
