package smltocoq.translate.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.types.Type;

/** Contracts as the translator's. */
final class ContractLowering {
  private ContractLowering() {}

  /** The conditions that are written. */
  static List<Node> conditions(smltocoq.typed.@Nullable Contract contract) {
    return contract == null ? List.of() : List.copyOf(contract.conditions());
  }

  /** The contract of {@code function}; null if it has none, or if that alone is refused. */
  static @Nullable Contract of(
      LoweringState body, smltocoq.typed.@Nullable Contract contract, Global function) {
    if (contract == null) {
      return null;
    }
    try {
      return lower(body, contract);
    } catch (Refusal refusal) {
      RefusalReports.reportContract(body.out, function, refusal, contract.span());
      return null;
    }
  }

  private static Contract lower(LoweringState body, smltocoq.typed.Contract contract) {
    boolean general = shareVariables(body, contract);
    PatternLowering patterns = new PatternLowering(body);
    Exp decreases = contract.decreases();
    return new Contract(
        patterns.all(contract.inputs()),
        patterns.of(contract.output()),
        condition(body, contract.requires()),
        condition(body, contract.ensures()),
        decreases == null || !general ? null : ExpressionLowering.of(body, decreases),
        false,
        Origin.at(contract.span()));
  }

  /**
   * Makes the contract's type variables the function's own, so that a measure can be stated in its
   * header. Returns whether the contract speaks of the function at every type.
   */
  private static boolean shareVariables(LoweringState body, smltocoq.typed.Contract contract) {
    List<Type.Var> own = contract.function().scheme().variables();
    List<Type> arguments = contract.function().typeArguments();
    boolean general = true;
    for (int i = 0; i < own.size(); i++) {
      if (!(arguments.get(i).head() instanceof Type.Var variable)) {
        general = false;
      } else if (variable.isEquality() == own.get(i).isEquality()) {
        body.types.assign(variable, body.types.of(own.get(i)));
      }
    }
    return general;
  }

  static Expr condition(LoweringState body, @Nullable Exp condition) {
    return condition == null
        ? Exprs.ref(Builtins.TRUE, Builtins.BOOL)
        : ExpressionLowering.of(body, condition);
  }
}
