package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import smltocoq.translate.effects.Effects;
import smltocoq.translate.emit.Functions;
import smltocoq.translate.emit.Precondition;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Infixes;
import smltocoq.translate.patterns.PatternCompiler;
import smltocoq.translate.recursion.Ladder;
import smltocoq.translate.recursion.LengthLemmas;
import smltocoq.translate.recursion.Unrolling;
import smltocoq.translate.state.Output;

/** Takes closed definitions through the passes that end in Coq sentences. */
public final class Pipeline {
  private Pipeline() {}

  /** Defines each strongly connected part, after those that it uses. */
  public static void define(Output out, List<Definition> definitions) {
    for (List<Definition> part : Components.of(definitions)) {
      List<Definition> pure = Effects.prepare(out, part, twins -> definePure(out, twins));
      definePure(out, pure);
      for (Definition definition : pure) {
        declareNotation(out, definition.global());
      }
      for (Definition definition : pure) {
        if (definition instanceof Fun fun) {
          Theorems.state(out, fun);
        }
      }
    }
  }

  /** Defines what has no handler left. */
  static void definePure(Output out, List<Definition> definitions) {
    for (List<Definition> component : Components.of(definitions)) {
      List<Definition> part =
          component.stream().map(d -> Unrolling.withoutClosedCalls(out, d)).toList();
      PartialFunctions.restrict(out, part);
      List<Definition> ready = new ArrayList<>();
      for (Definition definition : part) {
        Definition total = definition.mapBodies(body -> prepare(out, body, part));
        ready.add(withMeasure(out, PatternCompiler.compile(out, total), part));
      }
      Costs costs = Costs.within(out, ready);
      Unrolling.inherit(out, ready);
      emit(out, new ShortCircuits(out, costs).choose(ready), costs);
    }
  }

  /** Emits what an expression needs beforehand: total twins and notations. */
  static Expr prepare(Output out, Expr expression, List<Definition> undefined) {
    Expr total = PartialFunctions.redirect(out, expression);
    total.forEach(
        e -> {
          if (e instanceof Expr.App app
              && app.infix()
              && app.function() instanceof Expr.Ref ref
              && undefined.stream().noneMatch(d -> d.global() == ref.global())) {
            declareNotation(out, ref.global());
          }
        });
    return total;
  }

  /** A stated measure is printed in the function's header, so it is prepared like the body. */
  private static Definition withMeasure(Output out, Definition definition, List<Definition> part) {
    if (!(definition instanceof Fun fun)
        || fun.contract() == null
        || fun.contract().decreases() == null) {
      return definition;
    }
    Contract c = fun.contract();
    UnaryOperator<Expr> ready = e -> PatternCompiler.compile(out, fun, prepare(out, e, part));
    Contract prepared =
        new Contract(
            c.inputs(),
            c.output(),
            ready.apply(c.requires()),
            c.ensures(),
            ready.apply(c.decreases()),
            c.origin());
    return new Fun(fun.global(), fun.clauses(), prepared, fun.origin());
  }

  private static void declareNotation(Output out, Global operator) {
    if (Precondition.of(out, operator) == null) {
      Infixes.declare(out, operator, operator.type().variables().isEmpty());
    }
  }

  private static void plain(Output out, Fun fun, Costs costs) {
    boolean costly = costs.hasCostlyConstant(fun) || Unrolling.isVast(out, fun.global());
    Functions.equations(
        out,
        List.of(fun),
        Functions.Termination.UNSTATED,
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

  private static void emit(Output out, List<Definition> part, Costs costs) {
    if (part.get(0) instanceof Val val) {
      Functions.value(out, val);
      return;
    }
    List<Fun> group = part.stream().map(Fun.class::cast).toList();
    KnownLists.shield(
        out,
        group,
        () -> {
          if (Components.isRecursive(group)) {
            Ladder.define(out, group, group.stream().anyMatch(costs::hasCostlyConstant));
          } else {
            plain(out, group.get(0), costs);
          }
        });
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
}
