package smltocoq.translate.recursion.group;

import java.util.List;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Precondition;

/** The user's functions as one-line calls of the function that does their work. */
public final class Wrappers {
  private Wrappers() {}

  /** Emits {@code fun}, with {@code body} made of its parameters. */
  public static void define(Output out, Fun fun, List<Pat> parameters, Expr body) {
    Precondition.lift(out, fun.global());
    Rule clause = new Rule(parameters, body, Origin.NONE);
    Fun wrapper =
        new Fun(fun.global(), List.of(clause), null, new Origin(fun.origin().span(), List.of()));
    DefinitionEmitter.equations(out, List.of(wrapper), DefinitionEmitter.Termination.UNSTATED);
  }

  public static List<Pat> variables(List<Ty> types) {
    return types.stream().<Pat>map(type -> new Pat.Var(Hints.variable(type))).toList();
  }
}
