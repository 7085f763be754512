package smltocoq.translate.recursion.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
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

  /** A variable for each parameter, which in a loop has the name that its clauses give it. */
  public static List<Pat> variables(Fun fun) {
    List<Pat> variables = new ArrayList<>(variables(fun.parameterTypes()));
    shared(fun)
        .forEach(
            (place, variable) ->
                variables.set(place, new Pat.Var(Local.fresh(variable.name(), variable.type()))));
    return variables;
  }

  /**
   * The parameters of a loop that no clause tests, by place, where the clauses agree on a name.
   * These are its cells, and what it uses from around it.
   */
  public static Map<Integer, Local> shared(Fun fun) {
    Map<Integer, Local> shared = new HashMap<>();
    if (new RecursiveGroup(List.of(fun)).isImperative()) {
      for (int i = 0; i < fun.arity(); i++) {
        int place = i;
        List<Pat> column =
            fun.clauses().stream()
                .map(clause -> clause.patterns().get(place))
                .filter(pattern -> !(pattern instanceof Pat.Wild))
                .toList();
        if (!column.isEmpty()
            && column.get(0) instanceof Pat.Var variable
            && column.stream()
                .allMatch(
                    pattern ->
                        pattern instanceof Pat.Var other
                            && other.local().name().equals(variable.local().name()))) {
          shared.put(place, variable.local());
        }
      }
    }
    return shared;
  }

  public static List<Pat> variables(List<Ty> types) {
    return types.stream().<Pat>map(type -> new Pat.Var(Hints.variable(type))).toList();
  }
}
