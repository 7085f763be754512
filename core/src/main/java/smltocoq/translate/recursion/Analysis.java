package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.state.Output;

/** What the questions about one group's termination share. */
final class Analysis {
  final Output out;
  final Values values = new Values();
  final Arithmetic arithmetic;
  final Facts facts;
  final LengthLemmas lemmas = new LengthLemmas(this);
  private final Group group;
  private final List<Parameters> parameters;

  /** It also serves rewritten versions of the group that have the same parameters. */
  Analysis(Output out, Group group) {
    this.out = out;
    this.group = group;
    this.arithmetic = new Arithmetic(out, values);
    this.facts = new Facts(values, arithmetic, lemmas);
    this.parameters = group.functions().stream().map(Parameters::of).toList();
  }

  Parameters parameters(int function) {
    return parameters.get(function);
  }

  /** The arguments of any call of the function. */
  List<Value> arguments(int function) {
    Symbolic scope = new Symbolic(values, group);
    parameters(function).leaves().forEach(leaf -> scope.bind(leaf, values.parameter(leaf)));
    return parameters(function).shapes().stream()
        .map(shape -> scope.of(Exprs.matchedBy(shape)))
        .toList();
  }

  /** A scope in which the function's leaves are the parts of these arguments. */
  Symbolic scope(int function, List<Value> arguments) {
    Symbolic scope = new Symbolic(values, group);
    Formula unused = match(scope, parameters(function).shapes(), arguments);
    return scope;
  }

  /** Binds the patterns' variables in {@code scope}, and says when they match. */
  Formula match(Symbolic scope, List<Pat> patterns, List<Value> matched) {
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      conditions.add(match(scope, patterns.get(i), matched.get(i)));
    }
    return Formula.all(conditions);
  }

  private Formula match(Symbolic scope, Pat pattern, Value value) {
    return pattern.accept(
        new Pat.Visitor<Formula>() {
          @Override
          public Formula wildcard(Pat.Wild p) {
            return Formula.of(true);
          }

          @Override
          public Formula variable(Pat.Var p) {
            scope.bind(p.local(), value);
            return Formula.of(true);
          }

          @Override
          public Formula literal(Pat.Lit p) {
            return p.constant() instanceof Constant.Whole whole && value.isInt()
                ? Formula.equal(arithmetic.sum(value), Linear.of(whole.value()))
                : Arithmetic.flag(Values.unknown(Builtins.BOOL));
          }

          @Override
          public Formula constructor(Pat.Con p) {
            if (p.constructor().kind() == Global.Kind.EXCEPTION) {
              scope.forget(p.variables());
              return Arithmetic.flag(Values.unknown(Builtins.BOOL));
            }
            List<Value> content =
                p.parts().isEmpty() ? List.of() : List.of(values.content(value, p.constructor()));
            return arithmetic.builtBy(value, p.constructor()).and(match(scope, p.parts(), content));
          }

          @Override
          public Formula product(Pat.Product p) {
            return match(
                scope,
                p.parts(),
                IntStream.range(0, p.parts().size()).mapToObj(i -> values.part(value, i)).toList());
          }

          @Override
          public Formula layered(Pat.As p) {
            scope.bind(p.local(), value);
            return match(scope, p.pattern(), value);
          }

          @Override
          public Formula formed(Pat.Formed p) {
            scope.forget(p.variables());
            return p.form() == Guards.NEGATIVE
                ? Formula.less(arithmetic.sum(value), Linear.ZERO)
                : Arithmetic.flag(Values.unknown(Builtins.BOOL));
          }
        });
  }
}
