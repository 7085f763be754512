package smltocoq.induction.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.steps.Patterns;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Arm;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;

/**
 * Names each bound variable by how many are bound beneath it. Terms that differ only in such names
 * are then equal, and no binder has the name of a variable of a goal.
 */
final class Binders {
  private final List<String> names = new ArrayList<>();

  Binders(Problem problem) {
    for (String name : List.of("a", "e", "i", "o", "d", "s", "r")) {
      if (problem.definitions().function(Symbol.function(name)) == null
          && problem.goal().variables().stream().noneMatch(each -> each.name().equals(name))) {
        names.add(name);
      }
    }
  }

  Definitions in(Definitions definitions) {
    Map<Symbol, Function> functions = new LinkedHashMap<>();
    for (Function function : definitions.functions().values()) {
      List<Function.Rule> rules = new ArrayList<>();
      for (Function.Rule rule : function.rules()) {
        Equation clause = inPattern(Proposition.of(rule.left(), rule.right())).conclusion();
        rules.add(new Function.Rule(rule.name(), (Call) clause.left(), clause.right()));
      }
      functions.put(
          function.symbol(),
          new Function(function.symbol(), function.parameters(), function.result(), rules));
    }
    return new Definitions(definitions.datatypes(), functions);
  }

  /** The proposition with holes for its variables. */
  Proposition inPattern(Proposition proposition) {
    return Terms.change(Patterns.withHoles(proposition), this::in);
  }

  Term in(Term term) {
    return renamed(term, new Substitution());
  }

  private Term renamed(Term term, Substitution outer) {
    if (term instanceof Var) {
      return outer.apply(term);
    } else if (term instanceof Lambda lambda) {
      Substitution inner = outer.copy();
      Var parameter = bind(List.of(lambda.parameter()), lambda.body(), inner).get(0);
      return new Lambda(parameter, renamed(lambda.body(), inner));
    } else if (term instanceof Match match) {
      List<Arm> arms = new ArrayList<>();
      for (Arm arm : match.arms()) {
        Substitution inner = outer.copy();
        List<Var> fields = bind(arm.fields(), arm.body(), inner);
        arms.add(new Arm(arm.constructor(), fields, renamed(arm.body(), inner)));
      }
      return new Match(renamed(match.subject(), outer), arms);
    }
    return term.map(child -> renamed(child, outer));
  }

  private List<Var> bind(List<Var> binders, Term body, Substitution renaming) {
    List<Var> renamed = new ArrayList<>();
    int height = height(body);
    for (Var binder : binders) {
      Var fresh = new Var(height < names.size() ? names.get(height) : "a'" + height, binder.type());
      height++;
      renaming.put(binder, fresh);
      renamed.add(fresh);
    }
    return renamed;
  }

  private static int height(Term term) {
    int below = term.children().stream().mapToInt(Binders::height).max().orElse(0);
    return term instanceof Match match
        ? below + match.arms().stream().mapToInt(arm -> arm.fields().size()).max().orElse(0)
        : below + (term instanceof Lambda ? 1 : 0);
  }
}
