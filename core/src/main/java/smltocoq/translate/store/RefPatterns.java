package smltocoq.translate.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.patterns.Coverage;
import smltocoq.translate.state.Output;

/**
 * Turns {@code ref} patterns into reads, since a ref is an address in Coq. Nothing is written while
 * a match chooses its rule, so the reads may come in any order before the rule's body.
 */
public final class RefPatterns {
  private static final Ty.Var CONTENTS = new Ty.Var(new TyVar(false));
  private static final Global READ =
      Global.basis(
          "!",
          new Ty.Arrow(new Ty.App(Builtins.REF, List.of(CONTENTS)), CONTENTS),
          Global.Kind.VALUE);

  private final Output out;

  private RefPatterns(Output out) {
    this.out = out;
  }

  public static Definition remove(Output out, Definition definition) {
    RefPatterns removal = new RefPatterns(out);
    Definition inner = definition.mapBodies(removal::expression);
    return inner instanceof Fun fun ? fun.withClauses(removal.clauses(fun.clauses())) : inner;
  }

  public static Expr remove(Output out, Expr expression) {
    return new RefPatterns(out).expression(expression);
  }

  public static boolean occurIn(Pat pattern) {
    return pattern.contains(RefPatterns::isRef);
  }

  static boolean occurIn(List<Rule> rules) {
    for (Rule rule : rules) {
      for (Pat pattern : rule.patterns()) {
        if (occurIn(pattern)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether this node itself has such a pattern. */
  static boolean occurAt(Expr e) {
    return e instanceof Expr.Let let ? occurIn(let.pattern()) : occurIn(Exprs.rulesOf(e));
  }

  private static boolean isRef(Pat pattern) {
    return pattern instanceof Pat.Con con && con.constructor().same(Builtins.NEW_REF);
  }

  private Expr expression(Expr e) {
    return node(e.map(this::expression));
  }

  /** A node whose children are done. */
  private Expr node(Expr e) {
    if (!occurAt(e)) {
      return e;
    }
    if (e instanceof Expr.Let let) {
      Rule rule = readInBody(Rule.of(let.pattern(), let.body()));
      return new Expr.Let(rule.pattern(), let.value(), rule.body(), false, let.origin());
    }
    if (e instanceof Expr.Fn fn) {
      return new Expr.Fn(clauses(fn.rules()), fn.annotated(), fn.origin());
    }
    if (e instanceof Expr.Handle handle) {
      Local caught = Local.fresh("e", Builtins.EXN);
      List<Rule> rules = new ArrayList<>(handle.rules());
      Expr again = new Expr.Raise(Exprs.variable(caught), e.type(), Origin.NONE);
      rules.add(Rule.of(new Pat.Wild(Builtins.EXN), again));
      Expr match = node(new Expr.Case(Exprs.variable(caught), rules, Origin.NONE));
      return new Expr.Handle(
          handle.body(), List.of(Rule.of(new Pat.Var(caught), match)), handle.origin());
    }
    Expr.Case match = (Expr.Case) e;
    List<Rule> rules = clauses(Coverage.withoutRedundant(match.rules()));
    if (rules.size() == 1 && rules.get(0).pattern() instanceof Pat.Var name) {
      Expr body = rules.get(0).body();
      return match.scrutinee() instanceof Expr.Var
          ? Exprs.substitute(body, Map.of(name.local(), match.scrutinee()))
          : new Expr.Let(name, match.scrutinee(), body, false, match.origin());
    }
    return new Expr.Case(match.scrutinee(), rules, match.origin());
  }

  /** The rules as they are but for reads that cannot fail, or else one rule of variables. */
  private List<Rule> clauses(List<Rule> written) {
    if (!occurIn(written)) {
      return written;
    }
    out.note(
        "ref pattern",
        written.get(0).origin().span(),
        "A ref is an address in Coq, so the cell is read first, and the pattern under `ref` is matched against what it holds.");
    List<Rule> rules = written.stream().map(this::readInBody).toList();
    if (!occurIn(rules)) {
      return rules;
    }
    List<Local> values =
        IntStream.range(0, rules.get(0).patterns().size())
            .mapToObj(i -> variableFor(rules, i))
            .toList();
    return List.of(new Rule(patterns(values), match(values, rules), Origin.NONE));
  }

  private Rule readInBody(Rule rule) {
    Map<Local, Pat> reads = new LinkedHashMap<>();
    List<Pat> patterns =
        rule.patterns().stream().map(p -> withVariables(p, Pat::irrefutable, reads)).toList();
    Expr body = rule.body();
    List<Local> cells = new ArrayList<>(reads.keySet());
    Collections.reverse(cells);
    for (Local cell : cells) {
      Pat contents = Objects.requireNonNull(reads.get(cell));
      body = contents.variables().isEmpty() ? body : node(Exprs.let(contents, read(cell), body));
    }
    return new Rule(patterns, body, rule.origin());
  }

  /** The pattern with a variable for each outermost {@code ref p} that passes the test. */
  private static Pat withVariables(Pat pattern, Predicate<Pat> test, Map<Local, Pat> reads) {
    Pat inner = pattern instanceof Pat.As layered ? layered.pattern() : pattern;
    if (!isRef(inner)) {
      return pattern.map(part -> withVariables(part, test, reads));
    }
    if (!test.test(inner)) {
      return pattern;
    }
    Local cell =
        pattern instanceof Pat.As layered ? layered.local() : Local.fresh("r", inner.type());
    reads.put(cell, inner.parts().get(0));
    return new Pat.Var(cell);
  }

  /** Matches variables against rules that have a pattern for each. */
  private Expr match(List<Local> values, List<Rule> rules) {
    for (int i = 0; i < values.size(); i++) {
      int column = i;
      if (rules.stream().anyMatch(rule -> leadsToRef(rule.patterns().get(column)))) {
        return split(values, rules, column);
      }
    }
    List<Integer> tested =
        IntStream.range(0, values.size())
            .filter(i -> rules.stream().anyMatch(r -> !(r.patterns().get(i) instanceof Pat.Wild)))
            .boxed()
            .toList();
    Expr value = Exprs.tuple(tested.stream().map(i -> Exprs.variable(values.get(i))).toList());
    List<Rule> tupled = new ArrayList<>();
    for (Rule rule : rules) {
      Pat row = Pat.tuple(tested.stream().map(rule.patterns()::get).toList());
      tupled.add(new Rule(List.of(row), rule.body(), rule.origin()));
    }
    return inTurn(value, Coverage.withoutRedundant(tupled));
  }

  /** Whether a {@code ref} is in the pattern under no constructor. */
  private static boolean leadsToRef(Pat pattern) {
    return pattern instanceof Pat.Con
        ? isRef(pattern)
        : pattern.parts().stream().anyMatch(RefPatterns::leadsToRef);
  }

  /** Puts the parts of a product, or the contents of a cell, in the place of one value. */
  private Expr split(List<Local> values, List<Rule> rules, int column) {
    Local whole = values.get(column);
    List<Ty> types = whole.type().head().parts();
    List<Rule> narrower = new ArrayList<>();
    for (Rule rule : rules) {
      Pat pattern = rule.patterns().get(column);
      Map<Local, Expr> names = new HashMap<>();
      while (pattern instanceof Pat.As || pattern instanceof Pat.Var) {
        names.put(pattern.variables().get(0), Exprs.variable(whole));
        pattern = pattern instanceof Pat.As as ? as.pattern() : new Pat.Wild(whole.type());
      }
      List<Pat> parts =
          pattern instanceof Pat.Wild
              ? types.stream().<Pat>map(Pat.Wild::new).toList()
              : pattern.parts();
      narrower.add(
          new Rule(
              spliced(rule.patterns(), column, parts),
              Exprs.substitute(rule.body(), names),
              rule.origin()));
    }
    List<Local> parts =
        IntStream.range(0, types.size()).mapToObj(i -> variableFor(narrower, column + i)).toList();
    Expr rest = match(spliced(values, column, parts), narrower);
    return whole.type().is(Builtins.REF)
        ? Exprs.let(new Pat.Var(parts.get(0)), read(whole), rest)
        : Exprs.let(new Pat.Product(patterns(parts), whole.type()), Exprs.variable(whole), rest);
  }

  /** The first rule with a {@code ref} under a constructor tests the cell in its body. */
  private Expr inTurn(Expr value, List<Rule> rules) {
    int index = 0;
    while (index < rules.size() && !occurIn(rules.get(index).pattern())) {
      index++;
    }
    if (index == rules.size()) {
      return rules.get(0).pattern() instanceof Pat.Wild
          ? rules.get(0).body()
          : new Expr.Case(value, rules, Origin.NONE);
    }
    Rule rule = rules.get(index);
    Pat anything = new Pat.Wild(value.type());
    List<Rule> later = new ArrayList<>(rules.subList(index + 1, rules.size()));
    later.add(Rule.of(anything, new Expr.Fail(Expr.Fail.Reason.MATCH, rule.body().type())));
    Expr rest =
        Exprs.lambda(new Pat.Wild(Builtins.UNIT), inTurn(value, Coverage.withoutRedundant(later)));
    Local otherwise = Local.fresh("otherwise", rest.type());
    Expr fallThrough = Exprs.apply(Exprs.variable(otherwise), List.of(Exprs.UNIT));

    Map<Local, Pat> reads = new LinkedHashMap<>();
    Pat outer = withVariables(rule.pattern(), ref -> true, reads);
    Expr contents = Exprs.tuple(reads.keySet().stream().map(RefPatterns::read).toList());
    List<Rule> tests =
        List.of(
            Rule.of(Pat.tuple(List.copyOf(reads.values())), rule.body()),
            Rule.of(new Pat.Wild(contents.type()), fallThrough));
    List<Rule> earlier = new ArrayList<>(rules.subList(0, index));
    Expr body = node(new Expr.Case(contents, Coverage.withoutRedundant(tests), Origin.NONE));
    earlier.add(new Rule(List.of(outer), body, rule.origin()));
    earlier.add(Rule.of(anything, fallThrough));
    Expr match = new Expr.Case(value, Coverage.withoutRedundant(earlier), Origin.NONE);
    return Exprs.let(new Pat.Var(otherwise), rest, match);
  }

  /** A variable for one column, named as some rule names it. */
  private static Local variableFor(List<Rule> rules, int column) {
    List<Pat> patterns = rules.stream().map(rule -> rule.patterns().get(column)).toList();
    Ty type = patterns.get(0).type();
    return Local.fresh(
        patterns.stream()
            .filter(pattern -> pattern instanceof Pat.As || pattern instanceof Pat.Var)
            .map(pattern -> pattern.variables().get(0).name())
            .findFirst()
            .orElse(Hints.of(type)),
        type);
  }

  private static Expr read(Local cell) {
    Ty type = new Ty.Arrow(cell.type(), cell.type().head().parts().get(0));
    return Exprs.apply(Exprs.ref(READ, type), List.of(Exprs.variable(cell)));
  }

  private static List<Pat> patterns(List<Local> variables) {
    return variables.stream().<Pat>map(Pat.Var::new).toList();
  }

  private static <T> List<T> spliced(List<T> row, int column, List<T> parts) {
    List<T> result = new ArrayList<>(row);
    result.remove(column);
    result.addAll(column, parts);
    return result;
  }
}
