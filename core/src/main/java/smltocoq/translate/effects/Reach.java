package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.names.Names;
import smltocoq.translate.recursion.Endings;
import smltocoq.translate.state.Output;

/** The program's code that some expressions may run, at any depth. */
final class Reach {
  private final Output out;
  private final Set<Global> seen = new HashSet<>();
  private final List<List<Definition>> parts = new ArrayList<>();
  private final List<Expr> code = new ArrayList<>();

  Reach(Output out, List<Expr> expressions) {
    this.out = out;
    code.addAll(expressions);
    for (int i = 0; i < code.size(); i++) {
      code.get(i).forEach(this::follow);
    }
  }

  /** The expressions, and the bodies of all that they may call. */
  List<Expr> code() {
    return code;
  }

  private void follow(Expr e) {
    if (!(e instanceof Expr.Ref ref)
        || !TwinTypes.holdsFunction(ref.global().type())
        || seen.contains(ref.global())) {
      return;
    }
    seen.add(ref.global());
    List<Definition> part = TwinSources.part(out, ref.global());
    if (!part.isEmpty()) {
      parts.add(part);
    }
    for (Definition member : part) {
      seen.add(member.global());
      code.addAll(member.bodies());
      // A stated measure ends a recursion only where it has a value itself.
      Contract contract = member instanceof Fun fun ? fun.contract() : null;
      if (contract != null && contract.decreases() != null) {
        code.add(contract.decreases());
      }
    }
  }

  /**
   * Whether a handler that takes any exception may stand around a loop. A twin's {@code diverges}
   * is some {@code outcome}, so that such a handler would provably give a value.
   */
  boolean mayCatchLoop() {
    return mayLoop() && code.stream().anyMatch(body -> body.contains(this::mayCatchLoop));
  }

  private boolean mayCatchLoop(Expr e) {
    return e instanceof Expr.Handle handle
        && handle.rules().stream().anyMatch(rule -> rule.pattern().irrefutable())
        && (!HandledRegions.freeFunctions(handle.body()).isEmpty()
            || new Reach(out, List.of(handle.body())).mayLoop());
  }

  /** Whether something may loop, which code with the store does not show as a checked twin does. */
  boolean mayLoopUnseen() {
    return mayLoop()
        || code.stream().anyMatch(body -> body.contains(e -> Library.is(e, Trait.READS_ON)));
  }

  private boolean mayLoop() {
    return parts.stream().anyMatch(part -> TwinSources.mayLoop(out, part));
  }

  /** Whether some recursion is one of whose plain form little can be proved. */
  boolean holdsUnfollowedRecursion() {
    return recursions().anyMatch(function -> Endings.isUnfollowed(out, function));
  }

  /** Whether a recursion may follow an endless lazy list for ever. */
  boolean mayFollowEndlessData() {
    return !recursions().allMatch(function -> Endings.endsOnEndlessData(out, function));
  }

  /**
   * Whether Coq may drop a call that ends only by obligations, so that a proof would not rest on
   * them. It drops what no pattern looks at, and applies a {@code fn} that is written in place.
   */
  boolean mayDropObligations() {
    return restsOnObligations()
        && code.stream().anyMatch(body -> body.contains(this::dropsObligations));
  }

  private boolean dropsObligations(Expr e) {
    if (e instanceof Expr.Case match) {
      return takesApart(match.scrutinee(), match.rules().stream().map(Rule::pattern).toList(), e);
    } else if (e instanceof Expr.Let let) {
      // A plain let stays in Coq's term.
      return !(let.pattern() instanceof Pat.Var || let.pattern() instanceof Pat.Wild)
          && takesApart(let.value(), List.of(let.pattern()), e);
    }
    return e instanceof Expr.App && !isNamed(head(e)) && restsOnObligations(e);
  }

  /** A {@code fn} in the value may come to be applied anywhere in the whole. */
  private boolean takesApart(Expr value, List<Pat> patterns, Expr whole) {
    return dropsObligations(value, patterns)
        || (!isCall(value)
            && value.contains(Expr.Fn.class::isInstance)
            && restsOnObligations(whole));
  }

  private boolean dropsObligations(Expr value, List<Pat> patterns) {
    List<Pat> looking =
        patterns.stream()
            .map(Reach::withoutLayers)
            .filter(pattern -> !(pattern instanceof Pat.Wild || pattern instanceof Pat.Var))
            .toList();
    if (!looking.isEmpty()
        && value.bare() instanceof Expr.Product tuple
        && tuple.labels().isEmpty()) {
      return IntStream.range(0, tuple.children().size())
          .anyMatch(
              i ->
                  dropsObligations(
                      tuple.children().get(i),
                      looking.stream().map(pattern -> pattern.parts().get(i)).toList()));
    }
    return (looking.isEmpty() || !isCall(value)) && restsOnObligations(value);
  }

  /** Whether it applies a named function, so that Coq cannot see into the result. */
  private static boolean isCall(Expr e) {
    Expr head = head(e);
    return e.bare() instanceof Expr.Logic
        || (isNamed(head)
            && !(head instanceof Expr.Ref ref && ref.global().kind() != Global.Kind.VALUE));
  }

  private static boolean isNamed(Expr e) {
    return e instanceof Expr.Ref || e instanceof Expr.Var || e instanceof Expr.Select;
  }

  private static Expr head(Expr e) {
    return e.bare() instanceof Expr.App app ? head(app.function()) : e.bare();
  }

  private boolean restsOnObligations(Expr e) {
    return new Reach(out, List.of(e)).restsOnObligations();
  }

  private static Pat withoutLayers(Pat pattern) {
    return pattern instanceof Pat.As layered ? withoutLayers(layered.pattern()) : pattern;
  }

  private boolean restsOnObligations() {
    return recursions().anyMatch(function -> Endings.restsOnObligations(out, function));
  }

  /** What holds each recursion in Coq. */
  private Stream<Global> recursions() {
    return parts.stream()
        .filter(Components::isRecursive)
        .flatMap(part -> part.stream().map(member -> TwinSources.recursing(out, part, member)));
  }

  /** The definitions that may fail, and have no checked twin yet. */
  List<Definition> lackingTwins() {
    return parts.stream().flatMap(List::stream).filter(d -> lacksTwin(d.global())).toList();
  }

  private boolean lacksTwin(Global global) {
    Twin twin = Twins.known(out, TwinKind.CHECKED, global);
    Expr use = Exprs.ref(global, global.type());
    return (twin == null || !Names.reachable(out, twin.global()))
        && !TwinSources.isQuiet(out, TwinKind.CHECKED, use, local -> false);
  }
}
