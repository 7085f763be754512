package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.context.TyVarScope;
import smltocoq.elaborate.context.UnguardedTyVars;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Contract;
import smltocoq.typed.ContractId;
import smltocoq.typed.Exp;
import smltocoq.typed.Pat;
import smltocoq.types.Binding;
import smltocoq.types.NumberTypes;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/**
 * A function's contract, which sees only its own variables and the bindings before the function.
 */
final class ContractRules {
  private ContractRules() {}

  static Contract elaborate(
      StaticContext outer, smltocoq.syntax.Contract contract, Binding.Value value, Fixity fixity) {
    TyVarScope scope = new TyVarScope(outer, List.of(), UnguardedTyVars.of(contract));
    StaticContext context = scope.context();
    Exp.Var function = AtomRules.use(context, value, fixity, contract.function().span());
    PatternRules patterns = new PatternRules(context);
    List<Pat> inputs = new ArrayList<>();
    Type result = function.type();
    for (var input : contract.inputs()) {
      if (!(result.head() instanceof Type.Arrow arrow)) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            input.span(),
            "the contract has too many inputs: `%s` has type `%s`"
                .formatted(value.name(), value.scheme()));
      }
      inputs.add(
          patterns.check(input, arrow.from(), "this input does not fit `" + value.name() + "`"));
      result = arrow.to();
    }
    StaticContext before = context.plus(patterns.bindings());
    Pat output =
        patterns.check(
            contract.output(), result, "this output does not fit `" + value.name() + "`");
    StaticContext after = context.plus(patterns.bindings());
    Exp requires =
        condition(contract, before, contract.requires(), Types.BOOL, "REQUIRES must be a boolean");
    Exp ensures =
        condition(contract, after, contract.ensures(), Types.BOOL, "ENSURES must be a boolean");
    Type measure =
        contract.span().source().dialect() == Dialect.SMLNJ
            ? context.inference().overloaded(List.of(TyName.INT, NumberTypes.LARGE_INT))
            : Types.INT;
    Exp decreases =
        condition(contract, before, contract.decreases(), measure, "DECREASES must be an int");
    List<Type.Var> tyVars = scope.generalise(List.of(function.type()));
    return new Contract(
        tyVars,
        function,
        List.copyOf(inputs),
        output,
        requires,
        ensures,
        decreases,
        ContractId.ofContract(contract.span()));
  }

  private static @Nullable Exp condition(
      smltocoq.syntax.Contract contract,
      StaticContext context,
      smltocoq.syntax.@Nullable Exp exp,
      Type type,
      String complaint) {
    try {
      return exp == null ? null : new ExpressionRules(context).check(exp, type, complaint);
    } catch (SourceError error) {
      if (error.diagnostic().cause() != Cause.UNBOUND_VALUE) {
        throw error;
      }
      Diagnostic unbound = error.diagnostic();
      String name = contract.function().name();
      String rule =
          "a contract sees its inputs, in ENSURES its output too, and what is declared before its function";
      if (!unbound.span().text().equals(name)) {
        throw new SourceError(unbound.withHint(rule));
      }
      throw new SourceError(
          unbound.cause(),
          unbound.span(),
          unbound.message(),
          rule,
          "to relate several calls of `%s`, write a law after it: `(*!! LAW name x; ENSURES: ...; !!*)`"
              .formatted(name));
    }
  }
}
