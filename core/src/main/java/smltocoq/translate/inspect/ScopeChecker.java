package smltocoq.translate.inspect;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/**
 * Checks that each variable is used only under its binder, that no pattern binds one twice, and
 * that each global of the program is defined already or is being defined.
 */
final class ScopeChecker {
  private final Predicate<Global> inScope;
  private final Consumer<String> faults;

  private ScopeChecker(Predicate<Global> inScope, Consumer<String> faults) {
    this.inScope = inScope;
    this.faults = faults;
  }

  static void check(Definition definition, Predicate<Global> inScope, Consumer<String> faults) {
    ScopeChecker checker = new ScopeChecker(inScope, faults);
    if (!(definition instanceof Fun fun)) {
      checker.check(definition.bodies().get(0), HashTreePSet.empty());
      return;
    }
    checker.check(fun.clauses(), HashTreePSet.empty());
    Contract contract = fun.contract();
    if (contract != null) {
      List<Pat> binders =
          Stream.concat(contract.inputs().stream(), Stream.of(contract.output())).toList();
      PSet<Local> bound = checker.bind(binders, HashTreePSet.empty());
      Stream.of(contract.requires(), contract.ensures(), contract.decreases())
          .filter(Objects::nonNull)
          .forEach(condition -> checker.check(condition, bound));
    }
  }

  private void check(Expr expression, PSet<Local> bound) {
    if (expression instanceof Expr.Var use && !bound.contains(use.local())) {
      faults.accept("the variable `" + use.local().name() + "` is not bound");
    } else if (expression instanceof Expr.Ref ref) {
      check(ref.global());
    } else if (expression instanceof Expr.Fn fn) {
      check(fn.rules(), bound);
    } else if (expression instanceof Expr.Case match) {
      check(match.scrutinee(), bound);
      check(match.rules(), bound);
    } else if (expression instanceof Expr.Handle handle) {
      check(handle.body(), bound);
      check(handle.rules(), bound);
    } else if (expression instanceof Expr.Let let) {
      check(let.value(), bound);
      check(let.body(), bind(List.of(let.pattern()), bound));
    } else {
      expression.children().forEach(child -> check(child, bound));
    }
  }

  private void check(List<Rule> rules, PSet<Local> bound) {
    rules.forEach(rule -> check(rule.body(), bind(rule.patterns(), bound)));
  }

  private void check(Global global) {
    if (global.home() == Global.Home.PROGRAM && !inScope.test(global)) {
      faults.accept("the global `" + global.name() + "` is not defined");
    }
  }

  private PSet<Local> bind(List<Pat> patterns, PSet<Local> bound) {
    Set<Local> variables = new HashSet<>();
    for (Pat pattern : patterns) {
      checkConstructors(pattern);
      for (Local variable : pattern.variables()) {
        if (!variables.add(variable)) {
          faults.accept("the variable `" + variable.name() + "` is bound twice at once");
        }
      }
    }
    return bound.plusAll(variables);
  }

  private void checkConstructors(Pat pattern) {
    if (pattern instanceof Pat.Con con) {
      check(con.constructor());
    }
    pattern.parts().forEach(this::checkConstructors);
  }
}
