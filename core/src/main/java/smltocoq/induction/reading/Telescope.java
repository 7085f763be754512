package smltocoq.induction.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Takes in the binders of a statement one by one, and works out how a proof introduces them. */
final class Telescope {
  private final TypeReader types;
  private final TermReader terms;
  private final List<Var> variables = new ArrayList<>();
  private final List<Equation> premises = new ArrayList<>();
  private final List<String> premiseNames = new ArrayList<>();
  private final List<Fact> assumptions = new ArrayList<>();
  private final List<String> introPatterns = new ArrayList<>();
  private final Map<String, List<String>> classes = new HashMap<>();
  private final Substitution results = new Substitution();
  private Scope scope;
  private boolean reshaped;
  private boolean incomplete;

  Telescope(TypeReader types, TermReader terms, Scope scope) {
    this.types = types;
    this.terms = terms;
    this.scope = scope;
  }

  List<Var> variables() {
    return List.copyOf(variables);
  }

  List<Equation> premises() {
    return premises.stream().map(premise -> premise.map(results::apply)).toList();
  }

  List<String> premiseNames() {
    return List.copyOf(premiseNames);
  }

  List<Fact> assumptions() {
    return List.copyOf(assumptions);
  }

  List<String> introPatterns() {
    return introPatterns;
  }

  Map<String, List<String>> classes() {
    return classes;
  }

  Scope scope() {
    return scope;
  }

  /** Whether the premises are no longer one for each that Coq has. */
  boolean isReshaped() {
    return reshaped;
  }

  /** Whether a premise was left out because it could not be read. */
  boolean isIncomplete() {
    return incomplete;
  }

  Equation equation(Expr expr) {
    return terms.equation(expr, scope).map(results::apply);
  }

  /** Takes in a member of the proof's context, which keeps its name. */
  void assume(String name, Expr type) {
    switch (types.role(type, scope)) {
      case TYPE -> scope = scope.with(name, new Scope.OfType(new Type.Variable(name))).taking(name);
      case VALUE -> {
        variables.add(new Var(name, types.type(type, scope)));
        scope = scope.with(name, variables.get(variables.size() - 1));
      }
      case ERASED -> {
        if (!isInstance(type)) {
          addPremise(name, type);
        }
        if (!premiseNames.contains(name)) {
          assumptions.add(new Fact(name, general(type)));
        }
        scope = scope.with(name, new Scope.Erased()).taking(name);
      }
    }
  }

  /** What a hypothesis with quantifiers or premises says; nothing, if it cannot be read. */
  private Proposition general(Expr type) {
    try {
      Telescope binders = new Telescope(types, terms, scope);
      Equation conclusion = binders.equation(binders.introduce(type));
      if (!binders.incomplete && !binders.reshaped) {
        return new Proposition(binders.variables(), binders.premises(), conclusion);
      }
    } catch (Unreadable unreadable) {
      // Only its name is kept.
    }
    return Proposition.of(Term.TRUE, Term.TRUE);
  }

  /** Takes in the quantifiers and premises of a statement, and gives its conclusion. */
  Expr introduce(Expr statement) {
    if (statement instanceof Expr.Let let) {
      scope = terms.let(let, scope);
      introPatterns.add("?");
      return introduce(let.body());
    } else if (terms.is(statement, Builtins.DATA + "id", 2, scope)) {
      return introduce(statement.arguments().get(1));
    } else if (!(statement instanceof Expr.Forall forall)) {
      return statement;
    } else {
      introPatterns.add(bind(forall.name(), forall.type()));
      return introduce(forall.body());
    }
  }

  private String bind(String binder, Expr type) {
    switch (types.role(type, scope)) {
      case TYPE -> {
        String name = scope.fresh(binder, Type.PROP).name();
        scope = scope.with(binder, new Scope.OfType(new Type.Variable(name))).taking(name);
        return name;
      }
      case VALUE -> {
        Var variable = scope.fresh(binder, types.type(type, scope));
        variables.add(variable);
        scope = scope.with(binder, variable);
        return variable.name();
      }
      default -> {
        String pattern = isInstance(type) ? freshHypothesis("I") : premise(type, true);
        scope = scope.with(binder, new Scope.Erased());
        return pattern;
      }
    }
  }

  /**
   * A contract's premise is {@code call = result /\ requirement}, and its result is substituted.
   */
  private String premise(Expr type, boolean outermost) {
    if (terms.is(type, Builtins.LOGIC + "and", 2, scope)) {
      reshaped = true;
      String first =
          outermost && substitutesResult(type.arguments().get(0))
              ? "<-"
              : premise(type.arguments().get(0), false);
      return "[" + first + " " + premise(type.arguments().get(1), false) + "]";
    } else if (terms.is(type, Builtins.LOGIC + "True", 0, scope) || isTrivial(type)) {
      reshaped = true;
      return "_";
    }
    String name = freshHypothesis("H");
    addPremise(name, type);
    return name;
  }

  private boolean isTrivial(Expr type) {
    return terms.is(type, Builtins.LOGIC + "eq", 3, scope)
        && type.arguments().get(1).equals(type.arguments().get(2));
  }

  private boolean substitutesResult(Expr type) {
    if (terms.is(type, Builtins.LOGIC + "eq", 3, scope)) {
      Equation call = equation(type);
      if (call.right() instanceof Term.Var result
          && !call.left().variables().contains(result)
          && variables.remove(result)) {
        results.put(result, call.left());
        return true;
      }
    }
    return false;
  }

  private void addPremise(String name, Expr type) {
    try {
      premises.add(equation(type));
      premiseNames.add(name);
    } catch (Unreadable unreadable) {
      incomplete = true;
    }
  }

  private String freshHypothesis(String stem) {
    String name = scope.fresh(stem, Type.PROP).name();
    scope = scope.taking(name);
    return name;
  }

  private boolean isInstance(Expr type) {
    Global instance = types.global(type, scope).filter(Builtins::isClass).orElse(null);
    if (instance != null
        && !type.arguments().isEmpty()
        && types.type(type.arguments().get(0), scope) instanceof Type.Variable variable) {
      classes.computeIfAbsent(variable.name(), name -> new ArrayList<>()).add(instance.name());
    }
    return instance != null;
  }
}
