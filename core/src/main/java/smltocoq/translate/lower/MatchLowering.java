package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.List;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.patterns.Coverage;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.Match;

/** Matches and clauses as Coq wants them: exhaustive, and with no redundant rule. */
final class MatchLowering {
  private MatchLowering() {}

  static List<Rule> rules(LoweringState body, Match match) {
    return completed(body, written(body, match), match.exhaustive());
  }

  static List<Rule> handler(LoweringState body, Match match) {
    return completed(body, written(body, match), true);
  }

  static List<Rule> clauses(LoweringState body, FunBind function) {
    List<Rule> rules = new ArrayList<>();
    for (FunBind.Clause clause : function.clauses()) {
      // The result type is in the function's own.
      Exp result = clause.body() instanceof Exp.Typed typed ? typed.exp() : clause.body();
      add(body, rules, clause.arguments(), result, clause.redundant(), clause.span());
    }
    return completed(body, rules, function.exhaustive());
  }

  /** The match of a {@code val}, which continues with {@code then}. */
  static List<Rule> binding(List<Pat> alternatives, Expr then, boolean exhaustive, Span span) {
    Origin origin = alternatives.size() == 1 ? Origin.NONE : Origin.at(span);
    List<Rule> rules = new ArrayList<>();
    alternatives.forEach(pattern -> rules.add(new Rule(List.of(pattern), then, origin)));
    if (!exhaustive) {
      Expr failure = new Expr.Fail(Expr.Fail.Reason.BIND, then.type());
      rules.add(Rule.of(new Pat.Wild(alternatives.get(0).type()), failure));
    }
    return List.copyOf(alternatives.size() == 1 ? rules : Coverage.withoutRedundant(rules));
  }

  private static List<Rule> written(LoweringState body, Match match) {
    List<Rule> rules = new ArrayList<>();
    for (smltocoq.typed.Rule rule : match.rules()) {
      add(body, rules, List.of(rule.pat()), rule.body(), rule.redundant(), rule.span());
    }
    return rules;
  }

  private static void add(
      LoweringState body,
      List<Rule> rules,
      List<smltocoq.typed.Pat> patterns,
      Exp result,
      boolean redundant,
      Span span) {
    if (redundant && !rules.isEmpty()) {
      body.comments.skipTo(span.end());
      body.out.note(
          "redundant rule",
          span,
          "The rules before this one leave it no value. SML only warns, but Coq would reject it,"
              + " so it is left out.");
      return;
    }
    Origin origin = body.comments.before(span);
    List<List<Pat>> alternatives = new PatternLowering(body).alternatives(patterns);
    Expr value = ExpressionLowering.of(body, result);
    origin = body.comments.after(origin);
    for (List<Pat> lowered : alternatives) {
      rules.add(new Rule(lowered, value, origin));
      origin = Origin.at(span);
    }
  }

  private static List<Rule> completed(LoweringState body, List<Rule> written, boolean exhaustive) {
    List<Rule> rules = new ArrayList<>(written);
    Rule first = rules.get(0);
    if (!exhaustive) {

      rules.add(
          new Rule(
              first.patterns().stream().<Pat>map(p -> new Pat.Wild(p.type())).toList(),
              new Expr.Fail(Expr.Fail.Reason.MATCH, first.body().type()),
              Origin.NONE));
    }
    // The elaborator cannot know that two exceptions are one under different names.
    boolean exceptions =
        rules.stream()
            .flatMap(rule -> rule.patterns().stream())
            .anyMatch(p -> p.contains(part -> part.type().is(Builtins.EXN.def())));
    return List.copyOf(
        exceptions || body.hasAlternatives ? Coverage.withoutRedundant(rules) : rules);
  }
}
