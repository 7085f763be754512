package smltocoq.translate.ir;

import java.util.List;
import smltocoq.source.Span;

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

  /** The place of the patterns: the rule's, up to the sign before its body. */
  public Origin headOrigin() {
    Span whole = origin.span();
    Span result = body.origin().span();
    if (whole == null || result == null || !whole.contains(result)) {
      return new Origin(whole, List.of());
    }
    int sign = whole.source().text().lastIndexOf('=', result.start());
    String head = whole.source().text().substring(whole.start(), Math.max(sign, whole.start()));
    return Origin.at(
        new Span(whole.source(), whole.start(), whole.start() + head.stripTrailing().length()));
  }

  /** Whether this is the rule that was added to a match that is not exhaustive. */
  public boolean isMatchFailure() {
    return body instanceof Expr.Fail fail && fail.reason() == Expr.Fail.Reason.MATCH;
  }
}
