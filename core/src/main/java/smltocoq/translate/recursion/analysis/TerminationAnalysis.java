package smltocoq.translate.recursion.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.logic.Arithmetic;
import smltocoq.translate.recursion.logic.Formula;
import smltocoq.translate.recursion.logic.LinearSum;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicEvaluator;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.recursion.logic.SymbolicValues;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.state.Output;

/** What the questions about one group's termination share. */
public final class TerminationAnalysis {
  /** Each constructor of a matched datatype costs the prover an unknown. */
  private static final int MOST_CONSTRUCTORS = 6;

  public final Output out;

  /**
   * Whether it looks further than lengths: at the sizes in what the program's functions return, at
   * single fields, and at which constructor is left when a pattern fails. That takes longer here
   * and in Coq, so it is asked for only where general recursion is the alternative.
   */
  public final boolean thorough;

  /** Whether the group is made of loops, which have habits of their own, such as flags. */
  public final boolean imperative;

  public final SymbolicValues values = new SymbolicValues();
  public final Arithmetic arithmetic;
  public final TacticFacts facts;
  public final LengthLemmas lemmas = new LengthLemmas(this);
  private final RecursiveGroup group;
  private final List<ParameterLeaves> parameters;

  /** It also serves rewritten versions of the group that have the same parameters. */
  public TerminationAnalysis(Output out, RecursiveGroup group, boolean thorough) {
    this.out = out;
    this.thorough = thorough;
    this.group = group;
    this.imperative = group.isImperative();
    this.arithmetic = new Arithmetic(out, values);
    this.facts = new TacticFacts(values, arithmetic, lemmas, thorough);
    this.parameters = group.functions().stream().map(ParameterLeaves::of).toList();
  }

  public ParameterLeaves parameters(int function) {
    return parameters.get(function);
  }

  /** The arguments of any call of the function. */
  public List<SymbolicValue> arguments(int function) {
    SymbolicEvaluator scope = new SymbolicEvaluator(values, group);
    parameters(function).leaves().forEach(leaf -> scope.bind(leaf, values.parameter(leaf)));
    return parameters(function).shapes().stream()
        .map(shape -> scope.of(Exprs.matchedBy(shape)))
        .toList();
  }

  /** A scope in which the function's leaves are the parts of these arguments. */
  public SymbolicEvaluator scope(int function, List<SymbolicValue> arguments) {
    SymbolicEvaluator scope = new SymbolicEvaluator(values, group);
    Formula unused = match(scope, parameters(function).shapes(), arguments);
    return scope;
  }

  /** Binds the patterns' variables in {@code scope}, and says when they match. */
  Formula match(SymbolicEvaluator scope, List<Pat> patterns, List<SymbolicValue> matched) {
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      conditions.add(match(scope, patterns.get(i), matched.get(i)));
    }
    return Formula.all(conditions);
  }

  /** What Coq knows in a later rule, where these patterns have failed as {@code matches} says. */
  Formula failure(Formula matches, List<Pat> patterns, List<SymbolicValue> matched) {
    return thorough ? mismatch(patterns, matched) : matches.negated();
  }

  private Formula mismatch(List<Pat> patterns, List<SymbolicValue> matched) {
    return Formula.any(
        IntStream.range(0, patterns.size())
            .mapToObj(i -> mismatch(patterns.get(i), matched.get(i)))
            .toList());
  }

  /** Coq has split the value, so it knows which other constructor it has met. */
  private Formula mismatch(Pat pattern, SymbolicValue value) {
    if (pattern instanceof Pat.As layered) {
      return mismatch(layered.pattern(), value);
    }
    if (pattern instanceof Pat.Product) {
      return mismatch(
          pattern.parts(),
          IntStream.range(0, pattern.parts().size()).mapToObj(i -> values.part(value, i)).toList());
    }
    if (!(pattern instanceof Pat.Con con) || con.constructor().kind() == Global.Kind.EXCEPTION) {
      return match(new SymbolicEvaluator(values, group), pattern, value).negated();
    }
    Global constructor = con.constructor();
    Formula same = builtBy(value, constructor);
    Formula other =
        isEnumerated(value)
            ? Formula.any(rivals(value, constructor).map(rival -> builtBy(value, rival)).toList())
            : same.negated();
    return con.parts().isEmpty()
        ? other
        : other.or(same.and(mismatch(con.parts().get(0), values.content(value, constructor))));
  }

  private Formula builtBy(SymbolicValue value, Global constructor) {
    Formula built = arithmetic.builtBy(value, constructor);
    return isEnumerated(value)
        ? built.and(
            Formula.all(
                rivals(value, constructor)
                    .map(rival -> arithmetic.builtBy(value, rival).negated())
                    .toList()))
        : built;
  }

  private boolean isEnumerated(SymbolicValue value) {
    return thorough
        && value.type().head() instanceof Ty.App app
        && (app.is(Builtins.OPTION) || Weight.of(out, app).kind() == Weight.Kind.DATA)
        && app.def().constructors().size() <= MOST_CONSTRUCTORS;
  }

  private static Stream<Global> rivals(SymbolicValue value, Global constructor) {
    return ((Ty.App) value.type().head())
        .def().constructors().stream().filter(other -> !other.name().equals(constructor.name()));
  }

  private Formula match(SymbolicEvaluator scope, Pat pattern, SymbolicValue value) {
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
                ? Formula.equal(arithmetic.sum(value), LinearSum.of(whole.value()))
                : Arithmetic.flag(SymbolicValues.unknown(Builtins.BOOL));
          }

          @Override
          public Formula constructor(Pat.Con p) {
            if (p.constructor().kind() == Global.Kind.EXCEPTION) {
              scope.forget(p.variables());
              return Arithmetic.flag(SymbolicValues.unknown(Builtins.BOOL));
            }
            List<SymbolicValue> content =
                p.parts().isEmpty() ? List.of() : List.of(values.content(value, p.constructor()));
            return builtBy(value, p.constructor()).and(match(scope, p.parts(), content));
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
            return p.form() == ExitGuards.NEGATIVE
                ? Formula.less(arithmetic.sum(value), LinearSum.ZERO)
                : Arithmetic.flag(SymbolicValues.unknown(Builtins.BOOL));
          }
        });
  }
}
