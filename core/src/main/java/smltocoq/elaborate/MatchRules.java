package smltocoq.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.elaborate.context.Mismatch;
import smltocoq.elaborate.context.StaticContext;
import smltocoq.elaborate.coverage.MatchCoverage;
import smltocoq.elaborate.unify.Clash;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.typed.Match;
import smltocoq.typed.Pat;
import smltocoq.typed.Rule;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** Matches (rules 13 and 14), and the warnings about them (Definition 4.11). */
final class MatchRules {
  private static final String NESTED =
      "a `case`, `fn` or `handle` inside a rule takes all the rules after it: put it in parentheses";

  private final StaticContext context;

  MatchRules(StaticContext context) {
    this.context = context;
  }

  Match match(List<smltocoq.syntax.Rule> rules, Type subject, Type result, Span span) {
    List<Rule> typed =
        rules(
            rules,
            subject,
            result,
            span,
            "this rule's result differs in type from those before it");
    MatchCoverage coverage = cover(typed, span);
    warnIfPartial(coverage, "this match", "", span);
    return finish(typed, coverage);
  }

  Match handler(List<smltocoq.syntax.Rule> rules, Type result, Span span) {
    List<Rule> typed =
        rules(
            rules,
            Types.EXN,
            result,
            span,
            "this handler differs in type from the expression that it guards");
    return finish(typed, cover(typed, span));
  }

  private List<Rule> rules(
      List<smltocoq.syntax.Rule> rules, Type subject, Type result, Span span, String complaint) {
    List<Rule> typed = new ArrayList<>();
    for (var rule : rules) {
      PatternRules patterns = new PatternRules(context);
      Pat pat = patterns.infer(rule.pat());
      Clash clash = context.inference().unify(subject, pat.type(), pat.span());
      if (clash != null) {
        Diagnostic error =
            new Mismatch(context, subject, pat.type(), clash)
                .at(pat.span(), "this pattern does not fit the value that is matched");
        throw new SourceError(isNested(span) && !typed.isEmpty() ? error.withHint(NESTED) : error);
      }
      StaticContext inside = context.plus(patterns.bindings()).inArm(rule.span());
      Exp body = new ExpressionRules(inside).check(rule.body(), result, complaint);
      typed.add(new Rule(pat, body, false, rule.span()));
    }
    return typed;
  }

  /** Whether a match ends a rule of another, with no parenthesis after it. */
  private boolean isNested(Span span) {
    return span.end() == context.armEnd();
  }

  private MatchCoverage cover(List<Rule> rules, Span span) {
    return cover(rules.stream().map(rule -> List.of(rule.pat())).toList(), isNested(span), span);
  }

  private static Match finish(List<Rule> rules, MatchCoverage coverage) {
    List<Rule> marked = new ArrayList<>();
    for (Rule rule : rules) {
      marked.add(
          new Rule(rule.pat(), rule.body(), coverage.isRedundant(marked.size()), rule.span()));
    }
    return new Match(List.copyOf(marked), coverage.isExhaustive());
  }

  /** Analyses rows of patterns, and warns of those that no value reaches. */
  MatchCoverage cover(List<List<Pat>> rows, boolean nested, Span span) {
    MatchCoverage coverage = new MatchCoverage(rows, context.inference().budget(), span);
    String hint = null;
    for (int i = 0; i < rows.size(); i++) {
      List<Pat> row = rows.get(i);
      if (coverage.isRedundant(i)) {
        Diagnostic warning =
            Diagnostic.warning(
                    row.get(0).span().to(row.get(row.size() - 1).span()),
                    "this case is redundant: those before it match all that it does")
                .withCause(Cause.REDUNDANT_MATCH);
        warning = hint == null ? warning : warning.withHint(hint);
        context.inference().warn(nested ? warning.withHint(NESTED) : warning);
        continue;
      }
      hint = hint == null ? mistakenVariable(row) : hint;
      for (Pat unreached : coverage.redundantAlternatives(i, row)) {
        String message = "this alternative is redundant: those before it match all that it does";
        context
            .inference()
            .warn(Diagnostic.warning(unreached.span(), message).withCause(Cause.REDUNDANT_MATCH));
      }
    }
    return coverage;
  }

  private @Nullable String mistakenVariable(List<Pat> row) {
    for (Pat pat : row) {
      if (pat instanceof Pat.Var variable) {
        String name = variable.symbol().name();
        if (Character.isUpperCase(name.charAt(0)) || context.env().value(name) != null) {
          return "`"
              + name
              + "` is not a constructor, so as a pattern it is a new variable that matches anything";
        }
      }
    }
    return null;
  }

  /** The missing case is shown after the name of the function, if there is one. */
  void warnIfPartial(MatchCoverage coverage, String what, String function, Span span) {
    if (!coverage.isExhaustive()) {
      context
          .inference()
          .warn(
              Diagnostic.warning(
                      span,
                      what
                          + " is not exhaustive: there is no case for `"
                          + coverage.missing(function)
                          + "`")
                  .withCause(Cause.INEXHAUSTIVE_MATCH));
    }
  }
}
