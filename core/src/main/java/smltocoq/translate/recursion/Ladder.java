package smltocoq.translate.recursion;

import java.util.List;
import java.util.Optional;
import smltocoq.translate.emit.Functions;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;

/** Chooses how a recursive group is defined. */
public final class Ladder {
  private Ladder() {}

  public static void define(Output out, List<Fun> functions) {
    Group group = new Group(functions);
    Optional<Structural.Descent> descent = Structural.of(group);
    if (descent.isPresent()) {
      List<String> options = descent.get().eliminable() ? List.of() : List.of("noind");
      Functions.equations(out, functions, Functions.Termination.UNSTATED, options, () -> {});
    } else {
      General.define(out, group);
    }
    for (Fun fun : functions) {
      Finding.Rung.Kind kind =
          descent.isPresent() ? Finding.Rung.Kind.STRUCTURAL : Finding.Rung.Kind.GENERAL;
      String how = descent.isPresent() ? "structural" : "general";
      out.report(
          new Finding.Rung(fun.global(), kind, fun.global().name() + ": " + how + " recursion"));
    }
  }
}
