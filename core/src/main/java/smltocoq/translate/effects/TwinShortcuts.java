package smltocoq.translate.effects;

import java.util.List;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;

/**
 * A function that handles its own recursive calls leaves the search to its twin. Where the twin is
 * not known to end, the function's own clauses would prove nothing more, and it just calls the
 * twin.
 */
final class TwinShortcuts {
  private TwinShortcuts() {}

  /** The definition, whose handlers have been removed, or else a call of its twin. */
  static Definition of(Twins twins, Definition definition) {
    if (!(definition instanceof Fun fun)
        || !mayNotEnd(twins, fun.global())
        || fun.parameterTypes().stream().anyMatch(TwinTypes::acceptsFunction)
        || TwinTypes.acceptsFunction(fun.resultType())) {
      return definition;
    }
    List<Pat> parameters =
        fun.parameterTypes().stream().<Pat>map(type -> new Pat.Var(Hints.variable(type))).toList();
    Expr call = Exprs.call(fun.global(), parameters.stream().map(Exprs::matchedBy).toList());
    Output out = twins.out();
    out.note(
        "handler in a recursion",
        fun.origin().span(),
        "`%s` handles what its own calls raise, so the recursion is in its `_exn` version. `value_of` takes the value out of that version's `outcome`."
            .formatted(fun.global().name()));
    return fun.withClauses(List.of(new Rule(parameters, twins.viaTwins(call), Origin.NONE)));
  }

  private static boolean mayNotEnd(Twins twins, Global function) {
    Twin twin = Twins.known(twins.out(), twins.kind(), function);
    return twin != null
        && twins.out().findings().stream()
            .anyMatch(
                finding ->
                    finding instanceof Finding.Rung rung
                        && rung.function() == twin.global()
                        && (rung.kind() == Finding.Rung.Kind.GENERAL
                            || rung.kind() == Finding.Rung.Kind.STATED));
  }
}
