package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;

/**
 * Turns guarded rules back into plain ones. Each guarded rule continues, in its {@code else}, with
 * the later rules that match the same values; where one matches only some, the rule is split.
 */
final class GuardChains {
  private final List<GuardedRule> rules;
  private final List<Rule> result = new ArrayList<>();
  private final List<List<Pat>> covered = new ArrayList<>();
  private int budget;

  private GuardChains(List<GuardedRule> rules) {
    this.rules = rules;
    this.budget = 4 * rules.size() + 16;
  }

  /** The plain rules, unless splitting would copy bodies too often. */
  static Optional<List<Rule>> of(List<GuardedRule> rules) {
    GuardChains chains = new GuardChains(rules);
    for (int i = 0; i < rules.size() && chains.budget >= 0; i++) {
      chains.extend(rules.get(i).pattern(), ConsPStack.singleton(rules.get(i)), i + 1);
    }
    return chains.budget >= 0 ? Optional.of(chains.result) : Optional.empty();
  }

  /** Covers {@code pattern}, on which the rules of {@code chain}, last first, are to be tried. */
  private void extend(Pat pattern, PStack<GuardedRule> chain, int next) {
    if (budget < 0 || !Coverage.useful(covered, pattern.parts())) {
      return;
    }
    if (chain.get(0).guard() == null || next == rules.size()) {
      finish(pattern, chain);
      return;
    }
    GuardedRule later = rules.get(next);
    if (Coverage.overlap(pattern, later.pattern())) {
      extend(meet(pattern, later.pattern()), chain.plus(later), next + 1);
    }
    extend(pattern, chain, next + 1);
  }

  private void finish(Pat pattern, PStack<GuardedRule> chain) {
    budget -= chain.size();
    Expr body = new Expr.Fail(Expr.Fail.Reason.MATCH, chain.get(0).source().body().type());
    for (GuardedRule rule : chain) {
      body = rule.bodyOr(body);
    }
    Map<Local, Expr> synonyms = new HashMap<>();
    List<Pat> columns = withOneNameEach(pattern, synonyms).parts();
    Origin origin = chain.size() == 1 ? chain.get(0).source().origin() : Origin.NONE;
    result.add(new Rule(columns, joinAlternatives(Exprs.substitute(body, synonyms)), origin));
    covered.add(columns);
  }

  /** The alternatives of an or-pattern become one test, and their body is not copied. */
  private static Expr joinAlternatives(Expr chain) {
    if (!(chain instanceof Expr.If first)) {
      return chain;
    }
    Expr condition = first.condition();
    Expr rest = first.no();
    while (rest instanceof Expr.If next
        && next.origin().isAlternativeOf(first.origin())
        && next.yes().equals(first.yes())) {
      condition = new Expr.Logic(false, condition, next.condition(), false, Origin.NONE);
      rest = next.no();
    }
    return new Expr.If(condition, first.yes(), joinAlternatives(rest), first.origin());
  }

  /** The pattern that matches what both do and binds the variables of both. */
  private static Pat meet(Pat first, Pat second) {
    if (first instanceof Pat.As layered) {
      return new Pat.As(layered.local(), meet(layered.pattern(), second));
    }
    if (first instanceof Pat.Var variable) {
      return new Pat.As(variable.local(), second);
    }
    if (first instanceof Pat.Wild) {
      return second;
    }
    if (second instanceof Pat.As || Heads.matchesAnything(second)) {
      return meet(second, first);
    }
    return first.withParts(
        IntStream.range(0, first.parts().size())
            .mapToObj(i -> meet(first.parts().get(i), second.parts().get(i)))
            .toList());
  }

  private static Pat withOneNameEach(Pat pattern, Map<Local, Expr> synonyms) {
    List<Local> names = new ArrayList<>();
    Pat core = pattern;
    while (core instanceof Pat.As layered) {
      names.add(layered.local());
      core = layered.pattern();
    }
    if (core instanceof Pat.Var variable) {
      names.add(variable.local());
    }
    Pat inner = core.map(part -> withOneNameEach(part, synonyms));
    if (names.isEmpty()) {
      return inner;
    }
    Local kept = names.stream().filter(name -> !name.generated()).findFirst().orElse(names.get(0));
    names.forEach(name -> synonyms.put(name, Exprs.variable(kept)));
    return Heads.matchesAnything(inner) ? new Pat.Var(kept) : new Pat.As(kept, inner);
  }
}
