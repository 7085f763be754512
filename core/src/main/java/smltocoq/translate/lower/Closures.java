package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;

/**
 * Closes lifted functions: the variables that one uses from outside become its first parameters.
 */
final class Closures implements Rewriter {
  private final Map<Global, Set<Local>> captures = new HashMap<>();
  private final Map<Global, Global> closed = new HashMap<>();

  /** The variables that the clauses of functions bind. */
  private final Set<Local> passed = new HashSet<>();

  private Closures() {}

  static List<Definition> close(
      Output out, List<Definition> lifted, Set<Global> loops, List<? extends Definition> own) {
    if (lifted.isEmpty()) {
      return List.copyOf(own);
    }
    Closures closures = new Closures();
    closures.findCaptures(lifted, own);
    lifted.forEach(closures::addPassed);
    own.forEach(closures::addPassed);
    List<Definition> result = new ArrayList<>();
    for (Definition definition : lifted) {
      result.add(closures.withParameters(definition.rewrite(closures), definition.global()));
      closures.explain(out, definition, loops.contains(definition.global()));
    }
    own.forEach(definition -> result.add(definition.rewrite(closures)));
    return Monomorphisation.of(
        result, own.stream().map(Definition::global).collect(Collectors.toSet()));
  }

  @Override
  public Expr expr(Expr expression) {
    if (!(expression instanceof Expr.Ref ref) || !closed.containsKey(ref.global())) {
      return expression.rebuild(this);
    }
    List<Pat> parameters = parameters(ref.global());
    Ty instance = Ty.curried(parameters.stream().map(Pat::type).toList(), ref.type());
    return Exprs.apply(
        new Expr.Ref(global(ref.global()), instance, ref.origin()),
        parameters.stream().map(Exprs::matchedBy).toList());
  }

  @Override
  public Global global(Global global) {
    return closed.getOrDefault(global, global);
  }

  /** A function also captures what the lifted functions that it calls capture. */
  private void findCaptures(List<Definition> lifted, List<? extends Definition> own) {
    Map<Global, Set<Local>> bound = new HashMap<>();
    for (Definition definition : lifted) {
      captures.put(definition.global(), new LinkedHashSet<>());
      bound.put(definition.global(), boundIn(definition));
    }
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Definition definition : lifted) {
        Set<Local> used = usedIn(definition);
        used.removeAll(Objects.requireNonNull(bound.get(definition.global())));
        grew |= captured(definition.global()).addAll(used);
      }
    }
    Set<Global> group = new HashSet<>(captures.keySet());
    own.forEach(definition -> group.add(definition.global()));
    for (Definition definition : lifted) {
      Global global = definition.global();
      // Only functions can recurse, and a value that mentions its group might.
      boolean delayed = definition instanceof Val val && Exprs.mentions(val.body(), group);
      if (delayed || !captured(global).isEmpty()) {
        List<Ty> types = parameters(global).stream().map(Pat::type).toList();
        closed.put(global, global.capturing(types));
      }
    }
  }

  private void addPassed(Definition definition) {
    if (definition instanceof Fun fun) {
      fun.clauses().forEach(clause -> passed.addAll(Pat.tuple(clause.patterns()).variables()));
    }
  }

  private boolean capturesCode(Global global) {
    return captured(global).stream()
        .anyMatch(
            local ->
                !passed.contains(local)
                    && TypeContents.any(local.type(), Ty.Arrow.class::isInstance));
  }

  private Set<Local> captured(Global global) {
    return Objects.requireNonNull(captures.get(global));
  }

  private List<Pat> parameters(Global global) {
    return captured(global).isEmpty()
        ? List.of(Pat.tuple(List.of()))
        : captured(global).stream().<Pat>map(Pat.Var::new).toList();
  }

  private Set<Local> usedIn(Definition definition) {
    Set<Local> used = new LinkedHashSet<>();
    for (Expr body : expressions(definition)) {
      body.forEach(
          e -> {
            if (e instanceof Expr.Var variable) {
              used.add(variable.local());
            } else if (e instanceof Expr.Ref ref) {
              used.addAll(captures.getOrDefault(ref.global(), Set.of()));
            }
          });
    }
    return used;
  }

  private static Set<Local> boundIn(Definition definition) {
    List<Pat> patterns = new ArrayList<>();
    if (definition instanceof Fun fun) {
      fun.clauses().forEach(clause -> patterns.addAll(clause.patterns()));
      if (fun.contract() != null) {
        patterns.addAll(fun.contract().inputs());
        patterns.add(fun.contract().output());
      }
    }
    expressions(definition)
        .forEach(body -> body.forEach(e -> patterns.addAll(Exprs.patternsOf(e))));
    return patterns.stream().flatMap(p -> p.variables().stream()).collect(Collectors.toSet());
  }

  private static List<Expr> expressions(Definition definition) {
    List<Expr> all = new ArrayList<>(definition.bodies());
    if (definition instanceof Fun fun && fun.contract() != null) {
      Contract contract = fun.contract();
      all.addAll(List.of(contract.requires(), contract.ensures()));
      if (contract.decreases() != null) {
        all.add(contract.decreases());
      }
    }
    return all;
  }

  private Definition withParameters(Definition definition, Global original) {
    if (!closed.containsKey(original)) {
      return definition;
    }
    List<Pat> first = parameters(original);
    if (!(definition instanceof Fun fun)) {
      Rule only = new Rule(first, definition.bodies().get(0), Origin.NONE);
      return new Fun(definition.global(), List.of(only), null, definition.origin());
    }
    List<Pat> ignored = first.stream().<Pat>map(p -> new Pat.Wild(p.type())).toList();
    List<Rule> clauses = new ArrayList<>();
    for (Rule clause : fun.clauses()) {
      List<Pat> patterns = concat(clause.isMatchFailure() ? ignored : first, clause.patterns());
      clauses.add(new Rule(patterns, clause.body(), clause.origin()));
    }
    Contract c = fun.contract();
    Contract contract =
        c == null
            ? null
            : new Contract(
                concat(first, c.inputs()),
                c.output(),
                c.requires(),
                c.ensures(),
                c.decreases(),
                capturesCode(original),
                c.origin());
    return new Fun(fun.global(), clauses, contract, fun.origin());
  }

  private static List<Pat> concat(List<Pat> first, List<Pat> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void explain(Output out, Definition definition, boolean isLoop) {
    Global global = definition.global();
    String names =
        captured(global).stream().map(l -> "`" + l.name() + "`").collect(Collectors.joining(", "));
    out.note(
        isLoop ? "while" : "local function",
        definition.origin().span(),
        (isLoop
                ? "Coq has no loops, so this one is the recursive function `"
                : "Coq's `let` is not polymorphic and gives a lemma nothing to name, so this is lifted out as `")
            + Spelling.identifier(global.name())
            + "`."
            // A loop's parameters are put in their order later, with its cells last.
            + (names.isEmpty() || isLoop
                ? ""
                : " It takes what it used from outside first: " + names + "."));
  }
}
