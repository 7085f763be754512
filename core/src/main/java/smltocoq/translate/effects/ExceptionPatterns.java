package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.inductives.Payloads;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.patterns.Coverage;
import smltocoq.translate.state.Output;

/**
 * Turns exception patterns into tests, since an exception is a value in Coq and not a constructor:
 * {@code caught E e} for a constant, and a match on {@code carried E e} for one with an argument.
 */
final class ExceptionPatterns {
  private static final Ty.Var ARGUMENT = new Ty.Var(new TyVar(false));
  private static final Global CAUGHT =
      library("caught", Ty.curried(List.of(Builtins.EXN, Builtins.EXN), Builtins.BOOL));
  private static final Global CARRIED = library("carried", carriedType(ARGUMENT));

  private static final Global INHABITANT = library("inhabitant", ARGUMENT);

  private final Output out;

  private ExceptionPatterns(Output out) {
    this.out = out;
  }

  static Definition remove(Output out, Definition definition) {
    Definition single =
        definition instanceof Fun fun && occurIn(fun.clauses())
            ? fun.withClauses(List.of(asOneRule(fun.clauses())))
            : definition;
    return single.mapBodies(body -> remove(out, body));
  }

  static Expr remove(Output out, Expr expression) {
    return new ExceptionPatterns(out).expression(expression);
  }

  static boolean occurIn(List<Rule> rules) {
    for (Rule rule : rules) {
      for (Pat pattern : rule.patterns()) {
        if (pattern.contains(ExceptionPatterns::isException)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isException(Pat pattern) {
    return pattern instanceof Pat.Con con && con.constructor().kind() == Global.Kind.EXCEPTION;
  }

  /** A rule of variables whose body matches them against the given rules. */
  private static Rule asOneRule(List<Rule> rules) {
    List<Pat> variables = rules.get(0).patterns().stream().map(p -> variable(p.type())).toList();
    List<Rule> tupled =
        rules.stream()
            .map(r -> new Rule(List.of(Pat.tuple(r.patterns())), r.body(), r.origin()))
            .toList();
    Expr match = new Expr.Case(Exprs.matchedBy(Pat.tuple(variables)), tupled, Origin.NONE);
    return new Rule(variables, match, Origin.NONE);
  }

  private Expr expression(Expr e) {
    if (e instanceof Expr.Ref ref && ref.global().kind() == Global.Kind.EXCEPTION) {
      return new Expr.Ref(
          ExceptionDeclarations.distinct(out, ref.global()), ref.type(), ref.origin());
    }
    if (e instanceof Expr.Raise raise) {
      // Nothing looks at what plain code raises.
      return raise.map(
          exception ->
              exception instanceof Expr.App app && app.function() instanceof Expr.Ref
                  ? new Expr.App(
                      app.function(), expression(app.argument()), app.infix(), app.origin())
                  : exception instanceof Expr.Ref ? exception : expression(exception));
    }
    if (e instanceof Expr.Fn fn && occurIn(fn.rules())) {
      return expression(new Expr.Fn(List.of(asOneRule(fn.rules())), fn.annotated(), fn.origin()));
    }
    Expr inner = e.map(this::expression);
    return inner instanceof Expr.Case match ? match(match) : inner;
  }

  /** A match whose bodies are done. */
  private Expr match(Expr.Case match) {
    if (!occurIn(match.rules())) {
      return match;
    }
    out.note(
        "exception pattern",
        match.rules().get(0).origin().span(),
        "An exception is not a constructor in Coq, so the rules are tried in turn: `caught` tests"
            + " for an exception, and `carried` gives its argument.");
    Expr scrutinee = match.scrutinee();
    boolean simple =
        scrutinee instanceof Expr.Var
            || (scrutinee instanceof Expr.Product
                && scrutinee.children().stream().allMatch(Expr.Var.class::isInstance));
    Pat name = variable(scrutinee.type());
    Expr value = simple ? scrutinee : Exprs.matchedBy(name);
    Expr tests =
        scrutinee.type().is(Builtins.EXN.def())
            ? chain(value, match.rules())
            : nested(value, match.rules());
    return simple ? tests : new Expr.Let(name, scrutinee, tests, false, match.origin());
  }

  /** The rules of a match on an exception, from the first; the last matches anything. */
  private Expr chain(Expr value, List<Rule> rules) {
    List<Rule> bare = rules.stream().map(rule -> unlayered(rule, value)).toList();
    Rule first = bare.get(0);
    if (!(first.pattern() instanceof Pat.Con con)) {
      return first.body();
    }
    Global exception = ExceptionDeclarations.distinct(out, con.constructor());
    Expr name =
        Exprs.ref(
            exception, Ty.curried(con.parts().stream().map(Pat::type).toList(), Builtins.EXN));
    if (con.parts().isEmpty() || con.parts().get(0) instanceof Pat.Wild) {
      Expr example =
          con.parts().isEmpty() ? name : Exprs.apply(name, List.of(any(con.parts().get(0).type())));
      Expr test = Exprs.call(CAUGHT, List.of(example, value));
      return new Expr.If(
          test, first.body(), chain(value, bare.subList(1, bare.size())), first.origin());
    }
    Ty argument = con.parts().get(0).type();
    if (!ExceptionDeclarations.keepsArgument(out, exception)) {
      throw new Refusal(
          first.origin().span(), new Cause.ReadsOpaquePayload(con.constructor().name()));
    }
    Payloads.derive(out, argument);
    Ty option = new Ty.App(Builtins.OPTION, List.of(argument));
    List<Rule> cases = new ArrayList<>();
    while (bare.get(cases.size()).pattern() instanceof Pat.Con next
        && next.constructor().same(con.constructor())) {
      Rule rule = bare.get(cases.size());
      Pat some = new Pat.Con(Builtins.SOME, next.parts(), option);
      cases.add(new Rule(List.of(some), rule.body(), rule.origin()));
    }
    boolean total = cases.get(cases.size() - 1).pattern().parts().get(0).irrefutable();
    cases.add(
        Rule.of(
            total ? new Pat.Con(Builtins.NONE, List.of(), option) : new Pat.Wild(option),
            chain(value, bare.subList(cases.size(), bare.size()))));
    Expr carried = Exprs.apply(Exprs.ref(CARRIED, carriedType(argument)), List.of(name, value));
    return match(new Expr.Case(carried, cases, Origin.NONE));
  }

  /** The rule with {@code value}, a variable, in place of each name for the whole exception. */
  private static Rule unlayered(Rule rule, Expr value) {
    Pat pattern = rule.pattern();
    if (!(pattern instanceof Pat.Var || pattern instanceof Pat.As)) {
      return rule;
    }
    Pat inner = pattern instanceof Pat.As as ? as.pattern() : new Pat.Wild(pattern.type());
    Expr body = Exprs.substitute(rule.body(), Map.of(pattern.variables().get(0), value));
    return unlayered(new Rule(List.of(inner), body, rule.origin()), value);
  }

  /** The first rule with an exception inside its pattern tests for it in its body. */
  private Expr nested(Expr value, List<Rule> rules) {
    int index = 0;
    while (!occurIn(List.of(rules.get(index)))) {
      index++;
    }
    Rule rule = rules.get(index);
    Ty type = rule.body().type();
    Pat anything = new Pat.Wild(value.type());
    List<Rule> later = new ArrayList<>(rules.subList(index + 1, rules.size()));
    later.add(Rule.of(anything, new Expr.Fail(Expr.Fail.Reason.MATCH, type)));
    Expr rest = Exprs.lambda(new Pat.Wild(Builtins.UNIT), pruned(value, later));
    Local otherwise = Local.fresh("otherwise", rest.type());
    Expr fallThrough = Exprs.apply(Exprs.variable(otherwise), List.of(Exprs.UNIT));
    Map<Pat, Pat> tests = new LinkedHashMap<>();
    Pat outer = withVariables(rule.pattern(), tests);
    Expr body = rule.body();
    for (Map.Entry<Pat, Pat> test : tests.entrySet()) {
      body =
          chain(
              Exprs.matchedBy(test.getKey()),
              List.of(
                  Rule.of(test.getValue(), body),
                  Rule.of(new Pat.Wild(Builtins.EXN), fallThrough)));
    }
    List<Rule> earlier = new ArrayList<>(rules.subList(0, index));
    earlier.add(new Rule(List.of(outer), body, rule.origin()));
    earlier.add(Rule.of(anything, fallThrough));
    return Exprs.let(new Pat.Var(otherwise), rest, pruned(value, earlier));
  }

  private Expr pruned(Expr value, List<Rule> rules) {
    List<Rule> useful = Coverage.withoutRedundant(rules);
    return useful.get(0).pattern() instanceof Pat.Wild
        ? useful.get(0).body()
        : match(new Expr.Case(value, useful, Origin.NONE));
  }

  private static Pat withVariables(Pat pattern, Map<Pat, Pat> tests) {
    if (!isException(pattern)) {
      return pattern.map(part -> withVariables(part, tests));
    }
    Pat variable = variable(pattern.type());
    tests.put(variable, pattern);
    return variable;
  }

  /** Some argument for an exception; which one does not matter to {@code caught}. */
  private Expr any(Ty type) {
    Constraints.require(out, INHABITANT, ARGUMENT);
    return Exprs.ref(INHABITANT, type);
  }

  private static Pat variable(Ty type) {
    return new Pat.Var(type.is(Builtins.EXN.def()) ? Local.fresh("e", type) : Hints.variable(type));
  }

  private static Ty carriedType(Ty argument) {
    return Ty.curried(
        List.of(new Ty.Arrow(argument, Builtins.EXN), Builtins.EXN),
        new Ty.App(Builtins.OPTION, List.of(argument)));
  }

  private static Global library(String name, Ty type) {
    return Global.library(name, type, Global.Kind.VALUE);
  }
}
