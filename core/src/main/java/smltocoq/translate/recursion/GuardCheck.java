package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.datatypes.RecursivePlaces;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisEntry;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.recursion.group.DatatypeFamilies;
import smltocoq.translate.recursion.group.PatternPositions;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.state.Output;

/** Follows Coq's guard check: each call must be on a part of one parameter's value. */
final class GuardCheck {
  private static final int MAX_ATTEMPTS = 200;

  /**
   * A way to pass the check.
   *
   * @param parameters the parameter that shrinks, for each function
   * @param eliminable whether Equations can also prove the principle that {@code funelim} uses
   */
  record Descent(List<Integer> parameters, boolean eliminable) {}

  /**
   * A part of the shrinking parameter.
   *
   * @param declared its type in the datatype's declaration, where a type variable is a dead end
   * @param inClause whether a clause's pattern binds it
   */
  private record Part(Ty declared, boolean proper, boolean inClause) {}

  private final RecursiveGroup group;
  private final List<Integer> parameters;
  private final List<TypeDef> family;
  private final Map<Local, Part> parts = new HashMap<>();
  private boolean eliminable = true;

  private GuardCheck(RecursiveGroup group, List<Integer> parameters, List<TypeDef> family) {
    this.group = group;
    this.parameters = parameters;
    this.family = family;
  }

  /** The best descent, if there is one. */
  static Optional<Descent> of(Output out, RecursiveGroup group) {
    Descent best = null;
    List<Ty> types = group.get(0).parameterTypes();
    for (int first = 0; first < types.size(); first++) {
      List<TypeDef> family =
          types.get(first).head() instanceof Ty.App app && !Inhabitation.isCoinductive(out, app)
              ? DatatypeFamilies.GUARDED.of(app.def())
              : List.of();
      for (List<Integer> choice : choices(group, first, family)) {
        GuardCheck check = new GuardCheck(group, choice, family);
        if (check.passes()) {
          best = new Descent(choice, check.eliminable);
          if (check.eliminable) {
            return Optional.of(best);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<List<Integer>> choices(
      RecursiveGroup group, int first, List<TypeDef> family) {
    List<List<Integer>> choices = family.isEmpty() ? List.of() : List.of(List.of(first));
    for (Fun fun : group.functions().subList(1, group.size())) {
      List<Ty> types = fun.parameterTypes();
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> choice : choices) {
        for (int i = 0; i < types.size() && longer.size() < MAX_ATTEMPTS; i++) {
          if (family.stream().anyMatch(types.get(i)::is)) {
            longer.add(Stream.concat(choice.stream(), Stream.of(i)).toList());
          }
        }
      }
      choices = longer;
    }
    return choices;
  }

  private boolean passes() {
    for (int i = 0; i < group.size(); i++) {
      int parameter = parameters.get(i);
      Fun fun = group.get(i);
      Ty declared = ((Ty.App) fun.parameterTypes().get(parameter).head()).def().self();
      List<Pat> earlier = new ArrayList<>();
      for (Rule clause : fun.clauses()) {
        Pat pattern = clause.patterns().get(parameter);
        bind(pattern, new Part(declared, false, true));
        PatternPositions.rebuilt(pattern, earlier).forEach(parts::remove);
        earlier.add(pattern);
        if (!guarded(clause.body())) {
          return false;
        }
      }
      // Equations cannot prove the equation of a mutual function that its clauses do not unfold.
      if (group.size() > 1 && earlier.stream().noneMatch(Pat.Con.class::isInstance)) {
        return false;
      }
    }
    return true;
  }

  private void bind(Pat pattern, Part part) {
    Ty declared = part.declared().head();
    if (declared instanceof Ty.Var) {
      return;
    }
    if (pattern instanceof Pat.Var variable) {
      parts.put(variable.local(), part);
    } else if (pattern instanceof Pat.As layered) {
      parts.put(layered.local(), part);
      bind(layered.pattern(), part);
    } else if (pattern instanceof Pat.Con con && con.constructor().takesArgument()) {
      Ty argument =
          RecursivePlaces.under(
              con.constructor(), declared, type -> family.stream().anyMatch(type::is));
      bind(con.parts().get(0), new Part(argument, true, part.inClause()));
    } else if (pattern instanceof Pat.Product) {
      for (int i = 0; i < pattern.parts().size(); i++) {
        Part component = new Part(declared.parts().get(i), part.proper(), part.inClause());
        bind(pattern.parts().get(i), component);
      }
    }
  }

  private void bindInside(Pat pattern, Expr value) {
    Part part = partOf(value);
    if (part != null) {
      bind(pattern, new Part(part.declared(), part.proper(), false));
    }
  }

  /** {@code let*} unfolds to a match on the outcome, such as that of a lazy list's tail. */
  private void bindReturned(Pat pattern, Expr outcome) {
    Part part = partOf(outcome);
    if (part != null
        && part.declared().head() instanceof Ty.App declared
        && declared.def() == Builtins.OUTCOME) {
      bind(pattern, new Part(declared.parts().get(0), part.proper(), false));
    }
  }

  private @Nullable Part partOf(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.App app && app.function().bare() instanceof Expr.Select select) {
      Part whole = partOf(app.argument());
      return whole == null || whole.declared().head() instanceof Ty.Var
          ? null
          : new Part(whole.declared().head().parts().get(select.index()), whole.proper(), false);
    }
    if (bare instanceof Expr.App app) {
      Part function = partOf(app.function());
      return function != null && function.declared().head() instanceof Ty.Arrow arrow
          ? new Part(
              arrow.result(),
              function.proper(),
              function.inClause() && app.argument().type().head().equals(Builtins.UNIT))
          : null;
    }
    return bare instanceof Expr.Var variable ? parts.get(variable.local()) : null;
  }

  private boolean shrinks(@Nullable Part part) {
    return part != null && part.proper() && family.stream().anyMatch(part.declared()::is);
  }

  private boolean guarded(Expr expression) {
    Call call = Call.of(expression);
    List<Expr> arguments = call.arguments();
    int callee = group.indexOf(call.callee());
    if (callee >= 0) {
      int parameter = parameters.get(callee);
      Part part = parameter < arguments.size() ? partOf(arguments.get(parameter)) : null;
      eliminable &= part != null && part.inClause();
      return shrinks(part) && arguments.stream().allMatch(this::guarded);
    }
    int collection = calls(call, Trait.MAPS) ? 1 : calls(call, Trait.FOLDS) ? 2 : arguments.size();
    Part traversed = collection < arguments.size() ? partOf(arguments.get(collection)) : null;
    if (traversed != null && traversed.proper() && !traversed.declared().parts().isEmpty()) {
      Ty element = traversed.declared().head().parts().get(0);
      return guardedOn(arguments.get(0).bare(), element, collection == 2)
          && arguments.stream().skip(1).allMatch(this::guarded);
    }
    if (expression instanceof Expr.Case match) {
      bindRules(match);
    } else if (expression instanceof Expr.Let let && let.bind()) {
      bindReturned(let.pattern(), let.value());
    } else if (expression instanceof Expr.Let let) {
      bindInside(let.pattern(), let.value());
    }
    return expression.children().stream().allMatch(this::guarded);
  }

  /** Whether the call is of a Basis member with the trait, or of a twin that shares it. */
  private static boolean calls(Call call, Trait trait) {
    BasisEntry twinned = Library.twinned(call.head());
    return twinned == null
        ? Library.is(call.head(), trait)
        : twinned.has(trait) && !twinned.has(Trait.OPAQUE_TWIN);
  }

  private void bindRules(Expr.Case match) {
    List<Expr> scrutinees = match.scrutinee().children();
    boolean several =
        match.scrutinee() instanceof Expr.Product tuple
            && tuple.labels().isEmpty()
            && match.rules().stream()
                .allMatch(
                    r -> r.pattern() instanceof Pat.Product || r.pattern() instanceof Pat.Wild);
    for (Rule rule : match.rules()) {
      bindInside(rule.pattern(), match.scrutinee());
      for (int i = 0; several && i < rule.pattern().parts().size(); i++) {
        bindInside(rule.pattern().parts().get(i), scrutinees.get(i));
      }
    }
  }

  /** Whether a function is guarded when it is applied to elements, or in a fold to pairs. */
  private boolean guardedOn(Expr function, Ty element, boolean fold) {
    Part part = new Part(element, true, false);
    if (function instanceof Expr.Fn fn) {
      for (Rule rule : fn.rules()) {
        if (!fold) {
          bind(rule.pattern(), part);
        } else if (rule.pattern() instanceof Pat.Product pair) {
          bind(pair.parts().get(0), part);
        }
      }
      return guarded(fn);
    }
    Call call = Call.of(function);
    int callee = group.indexOf(call.callee());
    if (!fold && callee >= 0 && parameters.get(callee) == call.arguments().size()) {
      return shrinks(part) && call.arguments().stream().allMatch(this::guarded);
    }
    return guarded(function);
  }
}
