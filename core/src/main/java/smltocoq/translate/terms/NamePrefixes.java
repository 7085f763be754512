package smltocoq.translate.terms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.UnnamedParts;
import smltocoq.translate.state.Output;

/**
 * Under {@code by wf}, Equations 1.3 takes every variable whose name starts with the function's for
 * the function itself, and fails. The program's variables can be renamed; Coq's own cannot.
 */
public final class NamePrefixes {
  /** The initials of Coq's names for hypotheses, and for the digits of an int. */
  private static final String ALWAYS_TAKEN = "ep";

  private NamePrefixes() {}

  /** A spelling of {@code variable} that does not start with the function's name. */
  static String apart(String variable, String function) {
    return variable.startsWith(function) ? "_" + variable : variable;
  }

  /** Whether Coq may give some variable, by itself, a name that starts with the function's. */
  public static boolean endanger(Output out, Fun fun) {
    String name = Spelling.identifier(fun.global().name());
    if (!name.chars().skip(1).allMatch(Character::isDigit)) {
      return false;
    }
    char initial = name.charAt(0);
    return Character.isUpperCase(initial)
        || ALWAYS_TAKEN.indexOf(initial) >= 0
        || TermScope.build(
            out,
            scope ->
                Clauses.initials(
                        scope.withTypeVariables(fun.global().type().variables()),
                        unnamedAroundCalls(fun))
                    .contains(initial));
  }

  private static Set<Ty> unnamedAroundCalls(Fun fun) {
    Set<Ty> types = new HashSet<>();
    List<Set<Ty>> byClause = UnnamedParts.of(fun.clauses());
    for (int i = 0; i < byClause.size(); i++) {
      Expr body = fun.clauses().get(i).body();
      if (Exprs.mentions(body, List.of(fun.global()))) {
        types.addAll(byClause.get(i));
        body.forEach(e -> UnnamedParts.of(rules(e)).forEach(types::addAll));
      }
    }
    return types;
  }

  private static List<Rule> rules(Expr node) {
    return Exprs.patternsOf(node).stream()
        .map(pattern -> new Rule(List.of(pattern), node, Origin.NONE))
        .toList();
  }
}
