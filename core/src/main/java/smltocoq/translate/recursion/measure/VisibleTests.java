package smltocoq.translate.recursion.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.recursion.analysis.CallPaths;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.SmallExprs;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.SymbolicValue;
import smltocoq.translate.state.Output;

/** Rewrites the tests whose outcome an obligation needs, so that Coq hands it over. */
public final class VisibleTests {
  private static final Form DEC =
      Form.of("dec", (operands, library) -> Term.app(library.apply("dec"), operands));

  /** Turns {@code let v := e in match v with ... end} into a call of {@code inspect}. */
  private static final Form INSPECT =
      Form.of(
          "inspect",
          (operands, library) -> {
            Term.Let let = (Term.Let) operands.get(0).bare();
            Term.Match match = (Term.Match) let.body().bare();
            List<Term.Case> cases =
                match.cases().stream()
                    .map(c -> new Term.Case(c.patterns(), Term.fun("_", c.body())))
                    .toList();
            Term value = let.type() == null ? let.value() : Term.typed(let.value(), let.type());
            return Term.app(
                library.apply("inspect"),
                value,
                Term.fun(let.name(), new Term.Match(match.scrutinees(), null, cases)));
          });

  private final RecursiveGroup group;
  private final boolean narrow;
  private final Set<Expr> tests = Collections.newSetFromMap(new IdentityHashMap<>());

  private VisibleTests(RecursiveGroup group, boolean narrow) {
    this.group = group;
    this.narrow = narrow;
  }

  /** Every test on the way to a call, for a user who has to prove the obligations. */
  static VisibleTests all(TerminationAnalysis analysis, RecursiveGroup group) {
    VisibleTests evidence = new VisibleTests(group, analysis.thorough);
    CallPaths.sites(analysis, group).forEach(site -> evidence.tests.addAll(site.tests()));
    return evidence;
  }

  /** Tests of which none can be spared, for a measure that holds. */
  static VisibleTests needed(TerminationAnalysis analysis, RecursiveGroup group, Measure measure) {
    VisibleTests evidence = all(analysis, group);
    for (int function = 0; function < group.size(); function++) {
      List<CallPaths.Site> sites = CallPaths.of(analysis, group, function).sites;
      List<SymbolicValue> arguments = analysis.arguments(function);
      for (Expr test : inOrderOfCost(sites)) {
        evidence.tests.remove(test);
        List<CallPaths.Site> without =
            new CallPaths(analysis, group, function, arguments, evidence.tests::contains).sites;
        for (int i = 0; i < sites.size(); i++) {
          if (passes(sites.get(i), test) && !measure.fallsAt(analysis, without.get(i))) {
            evidence.tests.add(test);
            break;
          }
        }
      }
    }
    return evidence;
  }

  /** Whether the measure holds with just these tests visible. */
  boolean suffice(TerminationAnalysis analysis, Measure measure) {
    return IntStream.range(0, group.size())
        .mapToObj(i -> new CallPaths(analysis, group, i, analysis.arguments(i), tests::contains))
        .flatMap(paths -> paths.sites.stream())
        .allMatch(site -> measure.fallsAt(analysis, site));
  }

  /** Matches first, since {@code inspect} is harder to read than {@code dec}. */
  private static List<Expr> inOrderOfCost(List<CallPaths.Site> sites) {
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Expr> tests = new ArrayList<>();
    sites.forEach(site -> site.tests().stream().filter(seen::add).forEach(tests::add));
    tests.sort(Comparator.comparing(test -> !(test instanceof Expr.Case)));
    return tests;
  }

  @SuppressWarnings("ReferenceEquality") // Two tests may be written alike.
  private static boolean passes(CallPaths.Site site, Expr test) {
    return site.tests().stream().anyMatch(other -> other == test);
  }

  public boolean needsMatch() {
    return tests.stream().anyMatch(test -> test instanceof Expr.Case);
  }

  /** The group with its tests made visible. */
  public RecursiveGroup rewrite(Output out) {
    return group.map(fun -> fun.mapBodies(body -> rewrite(out, body)));
  }

  private Expr rewrite(Output out, Expr expression) {
    Expr inner = expression.map(child -> rewrite(out, child));
    if (!tests.contains(expression)) {
      return inner;
    }
    Span span = expression.origin().span();
    if (inner instanceof Expr.Case match) {
      return inspected(out, match);
    }
    if (inner instanceof Expr.Let let) {
      return ParameterLeaves.isFlat(let.pattern())
          ? projected(out, let)
          : inspected(
              out,
              new Expr.Case(
                  let.value(), List.of(Rule.of(let.pattern(), let.body())), let.origin()));
    }
    Expr.If conditional =
        inner instanceof Expr.Logic logic ? SmallExprs.asConditional(logic) : (Expr.If) inner;
    out.note(
        "visible test",
        span,
        "That %s ends depends on the outcome of this test. Coq's `if` forgets it, and `dec` hands it to the proof."
            .formatted(group.quoted()));
    Expr condition = new Expr.Formed(DEC, List.of(conditional.condition()), Builtins.BOOL);
    return new Expr.If(condition, conditional.yes(), conditional.no(), conditional.origin());
  }

  private Expr inspected(Output out, Expr.Case match) {
    out.note(
        "visible match",
        match.origin().span(),
        "That %s ends depends on which pattern matched here. `inspect` hands each branch that equation, as its `fun _`."
            .formatted(group.quoted()));
    Local value = Local.fresh("v", match.scrutinee().type());
    Expr body =
        new Expr.Case(
            Exprs.variable(value),
            narrow ? WidePatterns.narrowed(out, match.rules()) : match.rules(),
            Origin.NONE);
    Expr let = new Expr.Let(new Pat.Var(value), match.scrutinee(), body, false, match.origin());
    return new Expr.Formed(INSPECT, List.of(let), match.type());
  }

  private Expr projected(Output out, Expr.Let let) {
    out.note(
        "visible parts",
        let.origin().span(),
        "That %s ends depends on where these variables come from. A pattern would hide that from the proof, so each is selected on its own."
            .formatted(group.quoted()));
    boolean named = let.value() instanceof Expr.Var || let.value() instanceof Expr.Product;
    Local whole = Local.fresh("parts", let.value().type());
    Map<Local, Expr> parts = new HashMap<>();
    ParameterLeaves.project(let.pattern(), named ? let.value() : Exprs.variable(whole), parts);
    List<Local> variables = let.pattern().variables();
    Expr body = let.body();
    for (int i = variables.size() - 1; i >= 0; i--) {
      body =
          Exprs.let(
              new Pat.Var(variables.get(i)),
              Objects.requireNonNull(parts.get(variables.get(i))),
              body);
    }
    return named ? body : new Expr.Let(new Pat.Var(whole), let.value(), body, false, let.origin());
  }
}
