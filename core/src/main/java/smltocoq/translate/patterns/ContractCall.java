package smltocoq.translate.patterns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;

/**
 * The call that a contract speaks of. Its patterns have no layer or wildcard, so that each stands
 * for a value.
 *
 * @param layers the value of each variable that was before an {@code as}
 */
public record ContractCall(Global function, List<Pat> inputs, Pat output, Map<Local, Expr> layers) {
  public static ContractCall of(Global function, Contract contract) {
    Map<Local, Expr> layers = new HashMap<>();
    List<Pat> inputs = contract.inputs().stream().map(p -> Layers.spelledOut(p, layers)).toList();
    return new ContractCall(function, inputs, Layers.spelledOut(contract.output(), layers), layers);
  }

  public Expr call() {
    Ty instance = Ty.curried(inputs.stream().map(Pat::type).toList(), output.type());
    return Exprs.apply(
        Exprs.ref(function, instance), inputs.stream().map(Exprs::matchedBy).toList());
  }

  public List<Local> inputVariables() {
    return inputs.stream().flatMap(input -> input.variables().stream()).toList();
  }

  /** A condition of the contract, over the variables of these patterns. */
  public Expr over(Expr condition) {
    return Exprs.substitute(condition, layers);
  }
}
