package smltocoq.translate.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.patterns.Coverage;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.types.Type;

/** Contracts as the translator's. */
final class ContractLowering {
  private record Choice(Local value, List<Pat> alternatives, Span span) {}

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
    List<Choice> before = new ArrayList<>();
    List<Pat> inputs =
        contract.inputs().stream().map(input -> pattern(body, input, before)).toList();
    List<Choice> after = new ArrayList<>(before);
    Pat output = pattern(body, contract.output(), after);
    Expr no = Exprs.ref(Builtins.FALSE, Builtins.BOOL);
    Expr zero = new Expr.Lit(new Constant.Whole(BigInteger.ZERO, Builtins.INT), Origin.NONE);
    Exp decreases = contract.decreases();
    return new Contract(
        inputs,
        output,
        under(before, condition(body, contract.requires()), no),
        under(after, condition(body, contract.ensures()), condition(body, null)),
        decreases == null || !general
            ? null
            : under(before, ExpressionLowering.of(body, decreases), zero),
        false,
        Origin.at(contract.span()));
  }

  /**
   * A theorem cannot state an or-pattern, so it has a variable there, which the conditions match.
   */
  private static Pat pattern(LoweringState body, smltocoq.typed.Pat written, List<Choice> choices) {
    List<Pat> alternatives = new PatternLowering(body).alternatives(written);
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    Local value = Hints.variable(alternatives.get(0).type());
    choices.add(new Choice(value, alternatives, written.span()));
    return new Pat.Var(value);
  }

  private static Expr under(List<Choice> choices, Expr condition, Expr otherwise) {
    Expr result = condition;
    for (int i = choices.size() - 1; i >= 0; i--) {
      Choice choice = choices.get(i);
      List<Rule> rules =
          new ArrayList<>(
              MatchLowering.binding(choice.alternatives(), result, true, choice.span()));
      rules.add(Rule.of(new Pat.Wild(choice.value().type()), otherwise));
      result =
          new Expr.Case(
              Exprs.variable(choice.value()), Coverage.withoutRedundant(rules), Origin.NONE);
    }
    return result;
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
