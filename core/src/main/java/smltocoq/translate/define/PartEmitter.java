package smltocoq.translate.define;

import java.util.List;
import java.util.stream.Collectors;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Val;
import smltocoq.translate.recursion.GeneralRecursion;
import smltocoq.translate.recursion.Ladder;
import smltocoq.translate.recursion.analysis.LengthLemmas;
import smltocoq.translate.recursion.rewrite.Sources;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Shape;
import smltocoq.translate.state.Site;

/**
 * Emits a strongly connected part: a value, a function that does not recurse, or a ladder's rung.
 */
final class PartEmitter {
  private PartEmitter() {}

  static void emit(Output out, List<Definition> part, CostModel costs) {
    Definition first = part.get(0);
    Site.Kind kind =
        first instanceof Val
            ? Site.Kind.OTHER
            : Components.isRecursive(part) ? Site.Kind.RECURSION : Site.Kind.FUNCTION;
    Site site = new Site(kind, first.origin().span(), first.global().name());
    out.concessions().at(site, () -> define(out, part, costs));
  }

  private static void define(Output out, List<Definition> part, CostModel costs) {
    if (part.get(0) instanceof Val val) {
      DefinitionEmitter.value(out, val);
      return;
    }
    List<Fun> group = part.stream().map(Fun.class::cast).toList();
    costs.shield(
        () -> {
          if (Components.isRecursive(group)) {
            Ladder.define(out, group, costs);
          } else if (out.concessions().shape() == Shape.PLAIN) {
            GeneralRecursion.defineWithoutRecursion(out, group.get(0));
          } else {
            plain(out, group.get(0), costs);
          }
        });
    group.forEach(fun -> Sources.remember(out, fun));
    if (group.size() > 1) {
      out.note(
          "mutual recursion",
          group.get(0).origin().span(),
          group.stream()
                  .map(fun -> "`" + fun.global().name() + "`")
                  .collect(Collectors.joining(" and "))
              + " call each other, so Coq has to check them together.");
    }
  }

  private static void plain(Output out, Fun fun, CostModel costs) {
    boolean costly = costs.limit() == CostModel.Limit.NO_ELIMINATOR;
    DefinitionEmitter.equations(
        out,
        List.of(fun),
        DefinitionEmitter.Termination.UNSTATED,
        costly ? List.of("noind") : List.of(),
        () -> {});
    if (costly) {
      out.note(
          "no eliminator",
          fun.origin().span(),
          "To prove an induction principle for `"
              + fun.global().name()
              + "`, Equations would compute a call in it that may take long. It does not recurse, so `noind` does without; `simp` still unfolds it.");
    } else {
      LengthLemmas.remember(out, fun);
    }
  }
}
