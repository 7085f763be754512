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

  private boolean mayLoop() {
    return parts.stream().anyMatch(part -> TwinSources.mayLoop(out, part));
  }

  /** Whether a recursion may follow an endless lazy list for ever. */
  boolean mayFollowEndlessData() {
    return !recursions().allMatch(function -> Endings.endsOnEndlessData(out, function));
  }

  /**
   * Whether a {@code case} ignores a call that ends only by obligations. Coq drops what no pattern
   * looks at, so that a proof would not rest on them.
   */
  boolean mayDropObligations() {
    return restsOnObligations()
        && code.stream().anyMatch(body -> body.contains(this::dropsObligations));
  }

  private boolean dropsObligations(Expr e) {
    return e instanceof Expr.Case match
        && dropsObligations(match.scrutinee(), match.rules().stream().map(Rule::pattern).toList());
  }

  private boolean dropsObligations(Expr value, List<Pat> patterns) {
    List<Pat> looking =
        patterns.stream()
            .map(Reach::withoutLayers)
            .filter(pattern -> !(pattern instanceof Pat.Wild || pattern instanceof Pat.Var))
            .toList();
    if (looking.isEmpty()) {
      return new Reach(out, List.of(value)).restsOnObligations();
    }
    return value.bare() instanceof Expr.Product tuple
        && tuple.labels().isEmpty()
        && IntStream.range(0, tuple.children().size())
            .anyMatch(
                i ->
                    dropsObligations(
                        tuple.children().get(i),
                        looking.stream().map(pattern -> pattern.parts().get(i)).toList()));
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
