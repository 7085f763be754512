package smltocoq.translate.effects;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.recursion.Endings;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.RefPatterns;
import smltocoq.translate.store.StoreWorld;

/** The definitions so far, as twins are made from them, and which of them never fail. */
final class TwinSources {
  private static final Table<Global, List<Definition>> PARTS = new Table<>();
  private static final Table<TwinKind.Of, Boolean> QUIET = new Table<>();

  /** The parts as they were lowered, where local state has been removed from them since. */
  private static final Table<Global, List<Definition>> LOWERED = new Table<>();

  private TwinSources() {}

  /** What runs a store inside is remembered as it was before that. */
  static void remember(Output out, List<Definition> part) {
    part.stream()
        .map(Definition::global)
        .filter(global -> !LocalStores.isRunBy(out, global))
        .forEach(global -> PARTS.put(out, global, part));
  }

  static void rememberLowered(Output out, List<Definition> part) {
    part.forEach(definition -> LOWERED.put(out, definition.global(), part));
  }

  /**
   * The part from which the global's twin with the store is made: all its cells are still there.
   */
  static List<Definition> withState(Output out, Global global) {
    List<Definition> lowered = LOWERED.get(out, global);
    return lowered == null
        ? part(out, global)
        : lowered.stream()
            .map(
                definition ->
                    RefPatterns.remove(out, definition.mapBodies(LocalExceptions::unmarked)))
            .toList();
  }

  /** The strongly connected part that defines the global; empty for a functor's parameter. */
  static List<Definition> part(Output out, Global global) {
    return Objects.requireNonNullElse(PARTS.get(out, global), List.of());
  }

  /** Whether the part's own recursion is not known to end. */
  static boolean mayLoop(Output out, List<Definition> part) {
    return !part.isEmpty()
        && Components.isRecursive(part)
        && !part.stream().allMatch(member -> Endings.ends(out, recursing(out, part, member)));
  }

  /** What holds all of a member's recursion in Coq: calls under a handler are only in its twin. */
  static Global recursing(Output out, List<Definition> part, Definition member) {
    Twin stored = Twins.known(out, TwinKind.STORED, member.global());
    if (stored != null
        && (LocalStores.isRunBy(out, member.global())
            || StoreWorld.named(out, member.global()) != member.global())) {
      return stored.global();
    }
    Twin twin = Twins.known(out, TwinKind.HANDLED, member.global());
    boolean handles =
        part.stream()
            .flatMap(definition -> definition.bodies().stream())
            .anyMatch(body -> body.contains(e -> handles(out, e)));
    return handles && twin != null ? twin.global() : member.global();
  }

  private static boolean handles(Output out, Expr e) {
    return e instanceof Expr.Handle
        || (e instanceof Expr.Ref ref && HandledRegions.catchesForCaller(out, ref.global()));
  }

  /**
   * Whether the expression is quiet: nothing in it raises, now or when a function in it is called.
   * For a checked twin, nothing in it loops either.
   *
   * @param mayRaise the variables and globals, among those in it, of which that is not known
   */
  static boolean isQuiet(Output out, TwinKind kind, Expr expression, Predicate<Local> mayRaise) {
    return isQuiet(out, kind, expression, mayRaise, List.of());
  }

  private static boolean isQuiet(
      Output out, TwinKind kind, Expr e, Predicate<Local> mayRaise, List<Global> assumed) {
    if (e instanceof Expr.Var variable) {
      return !mayRaise.test(variable.local());
    }
    if (e instanceof Expr.Ref ref) {
      return assumed.contains(ref.global()) || isQuiet(out, kind, ref);
    }
    if (e instanceof Expr.Raise || e instanceof Expr.Fail || e instanceof Expr.Handle) {
      return false;
    }
    boolean safe = e instanceof Expr.App app && BasisTwins.dividesByConstant(app);
    for (Expr child : safe ? e.children().subList(1, 2) : e.children()) {
      if (!isQuiet(out, kind, child, mayRaise, assumed)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isQuiet(Output out, TwinKind kind, Expr.Ref ref) {
    Global global = ref.global();
    if (global.kind() != Global.Kind.VALUE || global.home() == Global.Home.LIBRARY) {
      return true;
    }
    if (global.home() == Global.Home.BASIS) {
      return !BasisTwins.raises(ref)
          && !(kind == TwinKind.CHECKED && Library.is(ref, Trait.READS_ON));
    }
    // Whatever it raised, it did so before anything could use it.
    if (!TwinTypes.holdsFunction(global.type())) {
      return true;
    }
    Boolean known = QUIET.get(out, kind.of(global));
    if (known != null) {
      return known;
    }
    List<Definition> part = part(out, global);
    List<Global> members = part.stream().map(Definition::global).toList();
    boolean quiet = kind == TwinKind.CHECKED ? !mayLoop(out, part) : !part.isEmpty();
    for (Definition definition : part) {
      for (Expr body : definition.bodies()) {
        quiet = quiet && isQuiet(out, kind, body, local -> false, members);
      }
    }
    for (Global member : members) {
      QUIET.put(out, kind.of(member), quiet);
    }
    return quiet;
  }
}
