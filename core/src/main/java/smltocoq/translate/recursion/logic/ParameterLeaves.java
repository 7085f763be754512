package smltocoq.translate.recursion.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.patterns.Coverage;
import smltocoq.translate.patterns.Layers;
import smltocoq.translate.recursion.group.SmallExprs;

/**
 * A function's parameters with tuples and records taken apart. Measures and guards are written over
 * the leaves, since the clauses give no common names.
 *
 * @param shapes for each parameter, a product of variables
 */
public record ParameterLeaves(List<Pat> shapes, List<Local> leaves) {
  private static final int DEEPEST = 3;

  public static ParameterLeaves of(Fun fun) {
    List<Pat> shapes = fun.parameterTypes().stream().map(type -> shape(type, DEEPEST)).toList();
    return new ParameterLeaves(
        shapes, shapes.stream().flatMap(p -> p.variables().stream()).toList());
  }

  private static Pat shape(Ty type, int depth) {
    return depth > 0 && SymbolicEvaluator.isProduct(type)
        ? new Pat.Product(type.head().parts().stream().map(t -> shape(t, depth - 1)).toList(), type)
        : new Pat.Var(Hints.variable(type));
  }

  /** Each leaf as a part of these arguments. */
  public Map<Local, Expr> within(List<Expr> arguments) {
    Map<Local, Expr> found = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      project(shapes.get(i), arguments.get(i), found);
    }
    return found;
  }

  /** The clause's patterns with the leaves of {@code wanted} named, as {@code found} records. */
  public List<Pat> expose(List<Pat> patterns, Expr wanted, Map<Local, Expr> found) {
    return exposeAll(patterns, shapes, wanted, found);
  }

  /** An expression over a contract's inputs, as one over the leaves. */
  public Expr fromInputs(List<Pat> inputs, Expr expression, Expr otherwise) {
    Expr result = expression;
    for (int i = inputs.size() - 1; i >= 0; i--) {
      Pat input = inputs.get(i);
      Expr argument = Exprs.matchedBy(shapes.get(i));
      if (isFlat(input)) {
        Map<Local, Expr> found = new HashMap<>();
        project(input, argument, found);
        result = Exprs.substitute(result, found);
      } else {
        List<Rule> rules =
            List.of(Rule.of(input, result), Rule.of(new Pat.Wild(input.type()), otherwise));
        result = new Expr.Case(argument, Coverage.withoutRedundant(rules), Origin.NONE);
      }
    }
    return result;
  }

  /** Whether selectors reach every variable of the pattern. */
  public static boolean isFlat(Pat pattern) {
    return !pattern.contains(
        part ->
            part instanceof Pat.Con
                || part instanceof Pat.Lit
                || (part instanceof Pat.Product
                    && !part.parts().isEmpty()
                    && !SymbolicEvaluator.isProduct(part.type())));
  }

  /** Records each variable of a flat pattern as a part of {@code value}. */
  public static void project(Pat pattern, Expr value, Map<Local, Expr> found) {
    if (pattern instanceof Pat.Var variable) {
      found.put(variable.local(), value);
    } else if (pattern instanceof Pat.As layered) {
      found.put(layered.local(), value);
      project(layered.pattern(), value, found);
    } else {
      for (int i = 0; i < pattern.parts().size(); i++) {
        project(pattern.parts().get(i), SmallExprs.select(value, i), found);
      }
    }
  }

  private static List<Pat> exposeAll(
      List<Pat> patterns, List<Pat> shapes, Expr wanted, Map<Local, Expr> found) {
    List<Pat> exposed = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      Pat pattern = patterns.get(i);
      Pat shape = shapes.get(i);
      if (shape.variables().stream().noneMatch(leaf -> Exprs.mentions(wanted, leaf))) {
        exposed.add(pattern);
      } else if (pattern instanceof Pat.Product && shape instanceof Pat.Product) {
        exposed.add(pattern.withParts(exposeAll(pattern.parts(), shape.parts(), wanted, found)));
      } else {
        Pat named = Layers.spelledOut(pattern, new HashMap<>());
        project(shape, Exprs.matchedBy(named), found);
        exposed.add(named);
      }
    }
    return exposed;
  }
}
