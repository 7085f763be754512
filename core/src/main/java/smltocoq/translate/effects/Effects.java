package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.state.Output;

/**
 * Removes handlers. What a handler reaches is translated a second time, into a twin that returns an
 * {@code outcome}; everything else stays as it is.
 */
public final class Effects {

  private Effects() {}

  /**
   * A strongly connected part without handlers and exception patterns.
   *
   * @param define emits the twins that the part needs
   */
  public static List<Definition> prepare(
      Output out, List<Definition> part, Consumer<List<Definition>> define) {
    if (part.stream().noneMatch(definition -> isConcerned(out, definition))) {
      TwinSources.remember(out, part);
      OverflowHandlers.check(out, part);
      return part;
    }
    List<Definition> closed = LocalExceptions.check(out, part);
    TwinSources.remember(out, closed);
    OverflowHandlers.check(out, closed);
    Twins twins = new Twins(out, TwinKind.HANDLED, define);
    return HandledRegions.rewrite(twins, closed).stream()
        .map(definition -> TwinShortcuts.of(twins, definition))
        .map(definition -> withContract(twins, ExceptionPatterns.remove(out, definition)))
        .toList();
  }

  /** A law without handlers and exception patterns. */
  public static Law prepare(Output out, Law law, Consumer<List<Definition>> define) {
    if (law.parts().stream().noneMatch(part -> isConcerned(out, part))) {
      return law;
    }
    Twins twins = new Twins(out, TwinKind.HANDLED, define);
    List<Pat> variables = law.variables().stream().<Pat>map(Pat.Var::new).toList();
    return law.map(part -> prepare(twins, law.owner(), variables, part));
  }

  private static Expr prepare(Twins twins, Fun owner, List<Pat> variables, Expr condition) {
    Expr closed = LocalExceptions.check(twins.out(), owner, condition);
    return ExceptionPatterns.remove(twins.out(), HandledRegions.rewrite(twins, variables, closed));
  }

  /** Lets handlers reach a definition that is emitted without being prepared. */
  public static void remember(Output out, Definition definition) {
    TwinSources.remember(out, List.of(definition));
    OverflowHandlers.check(out, List.of(definition));
    if (definition.mentioned().stream()
        .anyMatch(global -> HandledRegions.catchesForCaller(out, global))) {
      HandledRegions.markCatching(out, definition.global());
    }
  }

  private static boolean isConcerned(Output out, Definition definition) {
    return (definition instanceof Fun fun
            && (ExceptionPatterns.occurIn(fun.clauses())
                || conditions(fun).stream().anyMatch(e -> isConcerned(out, e))))
        || definition.bodies().stream().anyMatch(e -> isConcerned(out, e));
  }

  /** Whether the expression has anything to do with exceptions, beyond failing. */
  static boolean isConcerned(Output out, Expr expression) {
    return expression.contains(
        e ->
            e instanceof Expr.Ref ref
                ? ref.global().kind() == Global.Kind.EXCEPTION
                    || HandledRegions.catchesForCaller(out, ref.global())
                : e instanceof Expr.Handle
                    || LocalExceptions.isScope(e)
                    || ExceptionPatterns.occurIn(Exprs.rulesOf(e)));
  }

  private static List<Expr> conditions(Fun fun) {
    Contract contract = fun.contract();
    return contract == null
        ? List.of()
        : Stream.of(contract.requires(), contract.ensures(), contract.decreases())
            .filter(Objects::nonNull)
            .toList();
  }

  /** The conditions of a contract may handle exceptions too. */
  private static Definition withContract(Twins twins, Definition definition) {
    if (!(definition instanceof Fun fun) || fun.contract() == null) {
      return definition;
    }
    Contract contract = fun.contract();
    List<Pat> variables = new ArrayList<>(contract.inputs());
    variables.add(contract.output());
    Rewriter conditions =
        new Rewriter() {
          @Override
          public Expr expr(Expr condition) {
            return prepare(twins, fun, variables, condition);
          }
        };
    return new Fun(fun.global(), fun.clauses(), conditions.contract(contract), fun.origin());
  }
}
