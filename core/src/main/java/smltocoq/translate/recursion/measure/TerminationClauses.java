package smltocoq.translate.recursion.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Operation;
import smltocoq.translate.library.Trait;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;

/** What the contracts of a group say about termination, over each function's leaves. */
public final class TerminationClauses {
  private static final Expr TRUE = Exprs.ref(Builtins.TRUE, Builtins.BOOL);
  private static final Expr FALSE = Exprs.ref(Builtins.FALSE, Builtins.BOOL);

  private final TerminationAnalysis analysis;
  private final RecursiveGroup group;

  TerminationClauses(TerminationAnalysis analysis, RecursiveGroup group) {
    this.analysis = analysis;
    this.group = group;
  }

  public static boolean statesMeasure(Fun fun) {
    return fun.contract() != null && fun.contract().decreases() != null;
  }

  public static boolean isTrue(Expr expression) {
    return expression.bare() instanceof Expr.Ref ref && ref.global().same(Builtins.TRUE);
  }

  /** The {@code DECREASES} clauses that make sense before the functions exist. */
  List<Quantity> measures() {
    List<Quantity> found = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Contract contract = group.get(i).contract();
      Expr decreases = contract == null ? null : contract.decreases();
      if (contract != null && decreases != null && fits(i, contract, decreases)) {
        Expr otherwise = SmallExprs.integer(BigInteger.ZERO);
        found.add(
            Quantity.integer(
                analysis.parameters(i).fromInputs(contract.inputs(), decreases, otherwise)));
      }
    }
    return found;
  }

  /** Each function's {@code REQUIRES}. */
  List<Expr> requirements() {
    return requirements((contract, conjunct) -> true);
  }

  /** Of each function's {@code REQUIRES}, the comparisons of ints and lengths. */
  List<Expr> plainRequirements() {
    return requirements(
        (contract, conjunct) ->
            contract.inputs().stream().allMatch(ParameterLeaves::isFlat)
                && !conjunct.contains(e -> !isPlain(e)));
  }

  private List<Expr> requirements(BiPredicate<Contract, Expr> wanted) {
    List<Expr> found = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      int function = i;
      Contract contract = group.get(i).contract();
      found.add(
          contract == null
              ? TRUE
              : conjuncts(contract.requires())
                  .filter(
                      e -> !isTrue(e) && fits(function, contract, e) && wanted.test(contract, e))
                  .reduce(
                      (a, b) ->
                          new Expr.Logic(
                              true,
                              a,
                              b,
                              a.contains(e -> !isPlain(e)) || b.contains(e -> !isPlain(e)),
                              Origin.NONE))
                  .map(
                      all ->
                          analysis.parameters(function).fromInputs(contract.inputs(), all, FALSE))
                  .orElse(TRUE));
    }
    return found;
  }

  private static Stream<Expr> conjuncts(Expr condition) {
    return condition.bare() instanceof Expr.Logic logic && logic.conjunction()
        ? logic.children().stream().flatMap(TerminationClauses::conjuncts)
        : Stream.of(condition);
  }

  private static boolean isPlain(Expr node) {
    return node instanceof Expr.Ref ref
        ? Library.is(ref, Trait.SIMPLE)
        : node instanceof Expr.App
            || node instanceof Expr.Var
            || node instanceof Expr.Lit
            || node instanceof Expr.Product
            || node instanceof Expr.ListOf
            || node instanceof Expr.Select
            || node instanceof Expr.Logic
            || node instanceof Expr.Typed;
  }

  /** Whether the expression speaks of the arguments alone, at the types that the function has. */
  private boolean fits(int function, Contract contract, Expr expression) {
    List<Ty> types = group.get(function).parameterTypes();
    List<Pat> inputs = contract.inputs();
    if (group.isCalledIn(expression)
        || contract.output().variables().stream()
            .anyMatch(result -> Exprs.mentions(expression, result))) {
      return false;
    }
    return IntStream.range(0, inputs.size())
        .allMatch(i -> fits(inputs.get(i), types.get(i), expression));
  }

  /** A contract may speak of {@code int list} where the function takes any list. */
  private static boolean fits(Pat input, Ty type, Expr expression) {
    if (input instanceof Pat.Product && SymbolicEvaluator.isProduct(type)) {
      List<Ty> types = type.head().parts();
      return IntStream.range(0, types.size())
          .allMatch(i -> fits(input.parts().get(i), types.get(i), expression));
    }
    boolean narrowed =
        type.match(input.type()).entrySet().stream()
            .anyMatch(
                e ->
                    !(e.getValue().head() instanceof Ty.Var v
                        && v.variable().equality() == e.getKey().equality()));
    return !narrowed
        || input.variables().stream().allMatch(local -> isUsedForItsShape(local, expression));
  }

  /** Whether the variable is only ever asked for its length, which any type of list has. */
  private static boolean isUsedForItsShape(Local input, Expr expression) {
    Call call = Call.of(expression);
    Operation operation = Library.operation(call.head());
    boolean measured =
        (operation == Operation.LENGTH || operation == Operation.NULL)
            && call.arguments().stream().allMatch(argument -> argument.bare() instanceof Expr.Var);
    return measured
        || (!(expression instanceof Expr.Var variable && variable.local() == input)
            && expression.children().stream().allMatch(child -> isUsedForItsShape(input, child)));
  }
}
