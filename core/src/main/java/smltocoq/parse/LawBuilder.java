package smltocoq.parse;

import java.util.HashMap;
import java.util.Map;
import smltocoq.parse.antlr.SmlParser.ConditionContext;
import smltocoq.parse.antlr.SmlParser.LawContext;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Id;
import smltocoq.syntax.Law;

/** Builds a law, which is a declaration or a specification. */
final class LawBuilder {
  private LawBuilder() {}

  static Law build(ParseContext scope, LawContext law) {
    Map<String, Exp> conditions = new HashMap<>();
    for (ConditionContext condition :
        Restrictions.distinct(law.condition(), scope::id, "condition")) {
      String kind = condition.CONDITION().getText();
      if (kind.equals("DECREASES")) {
        throw new SourceError(
            Cause.SYNTAX,
            scope.span(condition),
            "a law has no DECREASES",
            "write it in the contract of the function that recurses");
      }
      conditions.put(kind, new ExpBuilder(scope).exp(condition.exp()));
    }
    Id name = scope.id(law.NAME());
    if (name.name().endsWith("_THM") || name.name().endsWith("_RETURNS")) {
      throw new SourceError(
          Cause.SYNTAX,
          name.span(),
          "a law's name cannot end in `_THM` or `_RETURNS`",
          "such names are given to the theorems of contracts");
    }
    Exp ensures = conditions.get("ENSURES");
    if (ensures == null) {
      throw new SourceError(
          Cause.SYNTAX,
          name.span(),
          "the law `" + name.name() + "` has no ENSURES",
          "write what it says: `LAW name x; ENSURES: f x = g x;`");
    }
    return new Law(
        name,
        FunctionHead.arguments(scope, law.atPat()),
        conditions.get("REQUIRES"),
        regrouped(ensures),
        scope.span(law));
  }

  /**
   * SML reads {@code f o g = h} as {@code f o (g = h)}, which has no type. A law means the other.
   */
  private static Exp regrouped(Exp exp) {
    if (!(exp instanceof Exp.Infix top) || !top.operator().name().equals("o")) {
      return exp;
    }
    if (regrouped(top.left()) instanceof Exp.Infix left && left.operator().name().equals("=")) {
      return joined(left.left(), left, joined(left.right(), top, top.right()));
    }
    return top.right() instanceof Exp.Infix right && right.operator().name().equals("=")
        ? joined(joined(top.left(), top, right.left()), right, right.right())
        : exp;
  }

  private static Exp joined(Exp left, Exp.Infix by, Exp right) {
    return new Exp.Infix(left, by.operator(), by.fixity(), right, left.span().to(right.span()));
  }
}
