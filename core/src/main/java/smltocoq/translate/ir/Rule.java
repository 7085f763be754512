package smltocoq.translate.ir;

import java.util.List;

/** A clause of a function, or with one pattern a rule of a match. */
public record Rule(List<Pat> patterns, Expr body, Origin origin) {
  public static Rule of(Pat pattern, Expr body) {
    return new Rule(List.of(pattern), body, Origin.NONE);
  }

  /** The first pattern. */
  public Pat pattern() {
    return patterns.get(0);
  }

  public Rule withBody(Expr newBody) {
    return new Rule(patterns, newBody, origin);
  }

  /** Whether this is the rule that was added to a match that is not exhaustive. */
  public boolean isMatchFailure() {
    return body instanceof Expr.Fail fail && fail.reason() == Expr.Fail.Reason.MATCH;
  }
}
