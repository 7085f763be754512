package smltocoq.induction.reading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Function.Rule;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** Finds the rules of a constant: the lemmas that Equations made for it, or else its body. */
final class FunctionReader {
  private static final int MAX_RULES = 200;

  /** Proves that two forms of a body agree, by the cases of the one on the left. */
  private static final String SAME_CASES =
      "repeat first [reflexivity | match goal with |- ?l = _ => match l with"
          + " context [match ?x with _ => _ end] => lazymatch x with"
          + " dec _ => destruct x as [-> | ->] | _ => destruct x end end end]";

  private final Globals globals;
  private final TypeReader types;
  private final TermReader terms;
  private final Supports supports;

  FunctionReader(Globals globals, TypeReader types, TermReader terms, Supports supports) {
    this.globals = globals;
    this.types = types;
    this.terms = terms;
    this.supports = supports;
  }

  /** A constant that cannot be read has no rules. */
  Function read(Global global) {
    Symbol symbol = terms.meet(global);
    List<Rule> rules;
    try {
      rules = rules(global, symbol);
    } catch (Unreadable unreadable) {
      rules = List.of();
    }
    return of(global, rules);
  }

  Function of(Global global, List<Rule> rules) {
    Symbol symbol = terms.meet(global);
    if (!rules.isEmpty()) {
      Call left = rules.get(0).left();
      return new Function(
          symbol, left.arguments().stream().map(Term::type).toList(), left.type(), rules);
    }
    List<Type> parameters = new ArrayList<>();
    Type result = types.signature(global);
    for (; result.is(Type.ARROW); result = result.argument(1)) {
      parameters.add(result.argument(0));
    }
    return new Function(symbol, List.copyOf(parameters), result, rules);
  }

  private List<Rule> rules(Global global, Symbol symbol) {
    if (Builtins.isPrimitive(global)) {
      return List.of();
    } else if (!Restatements.of(global).isEmpty()) {
      return Restatements.of(global).stream().map(clause -> restated(global, clause)).toList();
    }
    List<Rule> rules = new ArrayList<>();
    Map<String, List<String>> classes = new HashMap<>();
    if (global.path().startsWith("Coq.") || global.path().startsWith("SmlToCoq.")) {
      return computed(global);
    }
    for (int i = 1; ; i++) {
      Optional<Global> lemma = globals.find(global.name() + "_equation_" + i);
      if (lemma.isEmpty()) {
        break;
      }
      Telescope binders = new Telescope(types, terms, Scope.EMPTY);
      Equation equation = binders.equation(binders.introduce(lemma.get().type()));
      if (i > MAX_RULES || !equation.left().is(symbol)) {
        throw new Unreadable(global.name());
      }
      classes.putAll(binders.classes());
      rules.add(new Rule(lemma.get().name(), (Call) equation.left(), equation.right()));
    }
    return rules.isEmpty() ? computed(global) : withIntTests(global, rules, classes);
  }

  private List<Rule> withIntTests(
      Global global, List<Rule> rules, Map<String, List<String>> classes) {
    boolean merging = rules.stream().anyMatch(IntCases::hasIntPattern);
    if (!merging && rules.stream().noneMatch(rule -> IntCases.isBinary(rule.right()))) {
      return List.copyOf(rules);
    }
    boolean inBodies = rules.stream().anyMatch(rule -> matchesOnInt(rule.right()));
    List<IntCases.Merged> merged = new IntCases(types).merge(rules);
    List<Rule> restated = new ArrayList<>();
    for (IntCases.Merged rule : merged) {
      if (IntCases.isBinary(rule.right())) {
        throw new Unreadable(global.name());
      }
      StringBuilder proof = new StringBuilder("intros; ");
      rule.introPatterns()
          .forEach((n, pattern) -> proof.append("destruct " + n.name() + " as " + pattern + "; "));
      String use = inBodies ? "rewrite " : "apply ";
      proof.append(
          rule.sources().stream().map(use::concat).collect(joining(" | ", "first [", "]")));
      proof.append(inBodies ? "; " + SAME_CASES + "." : ".");
      String stem =
          global.name() + "_step" + (merged.size() > 1 ? "_" + (restated.size() + 1) : "");
      restated.add(supported(stem, rule.left(), rule.right(), classes, proof.toString()));
    }
    return List.copyOf(restated);
  }

  private static boolean matchesOnInt(Term term) {
    return (term instanceof Term.Match match && match.subject().type().equals(Type.INT))
        || term.children().stream().anyMatch(FunctionReader::matchesOnInt);
  }

  /** The clauses of a {@code Definition} or a {@code Fixpoint}, as {@code cbn} reduces them. */
  private List<Rule> computed(Global global) {
    Expr body = globals.body(global).orElseThrow(() -> new Unreadable(global.name()));
    Scope scope = Scope.EMPTY;
    List<Expr> arguments = new ArrayList<>();
    while (body instanceof Expr.Fun || body instanceof Expr.Fix) {
      if (body instanceof Expr.Fix fix) {
        scope = scope.with(fix.name(), new Scope.Recursion(global, List.copyOf(arguments)));
        for (String sibling : fix.siblings()) {
          Global other = globals.get(global.sibling(sibling));
          scope = scope.with(sibling, new Scope.Recursion(other, List.copyOf(arguments)));
        }
        body = fix.body();
      } else if (body instanceof Expr.Fun fun) {
        scope =
            switch (types.role(fun.type(), scope)) {
              case TYPE -> scope.with(fun.name(), new Scope.OfType(new Type.Variable(fun.name())));
              case ERASED -> scope.with(fun.name(), new Scope.Erased());
              case VALUE ->
                  scope.with(fun.name(), scope.fresh(fun.name(), types.type(fun.type(), scope)));
            };
        // An inner binder may hide this one from the recursive calls.
        String alias = "#" + arguments.size();
        scope = scope.with(alias, scope.names().getOrDefault(fun.name(), new Scope.Erased()));
        arguments.add(new Expr.Name(alias));
        body = fun.body();
      }
    }
    if (types.global(body, scope).filter(g -> g.is("SmlToCoq.Recursion.recursive")).isPresent()) {
      return List.of();
    }
    Term left = terms.call(global, arguments, scope);
    Term right = terms.term(body, scope);
    if (!(left instanceof Call call) || IntCases.isBinary(right)) {
      return List.of();
    }
    List<Rule> rules = new ArrayList<>();
    addClauses(call, right, true, rules);
    return List.copyOf(rules);
  }

  /** Moves into the patterns the first match on a parameter, and those on tuples. */
  private static void addClauses(Call left, Term right, boolean first, List<Rule> rules) {
    if (right instanceof Term.Match match
        && match.subject() instanceof Var subject
        && (first || subject.type().is(Type.PRODUCT))) {
      for (Term.Arm arm : match.arms()) {
        Term pattern = new Call(arm.constructor(), List.copyOf(arm.fields()), subject.type());
        Substitution refine = Substitution.of(subject, pattern);
        addClauses((Call) refine.apply(left), refine.apply(arm.body()), false, rules);
      }
    } else {
      rules.add(new Rule(null, left, right));
    }
  }

  private Rule restated(Global global, Restatements.Restatement clause) {
    Telescope binders = new Telescope(types, terms, Scope.EMPTY);
    Expr statement = globals.statement(clause.statement().formatted(global.name()));
    Equation equation = binders.equation(binders.introduce(statement));
    return supported(
        clause.name(),
        (Call) equation.left(),
        equation.right(),
        binders.classes(),
        clause.proof().formatted(global.name()));
  }

  private Rule supported(
      String stem, Call left, Term right, Map<String, List<String>> classes, String proof) {
    return new Rule(supports.add(stem, Proposition.of(left, right), classes, proof), left, right);
  }
}
