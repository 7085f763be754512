package smltocoq.translate.recursion.measure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.recursion.logic.ParameterLeaves;
import smltocoq.translate.recursion.logic.Weight;
import smltocoq.translate.state.Output;

/**
 * Under {@code inspect}, Coq repeats the whole equation for each field that a pattern takes apart.
 * So the fields of a wide node are selected in the branch, where no size depends on them.
 */
final class WidePatterns {
  private static final int NARROW = 3;

  private WidePatterns() {}

  static List<Rule> narrowed(Output out, List<Rule> rules) {
    Set<String> needed = new HashSet<>();
    rules.forEach(rule -> collectNeeded(out, rule.pattern(), needed));
    List<Rule> narrowed = new ArrayList<>();
    for (Rule rule : rules) {
      Map<Local, Expr> fields = new LinkedHashMap<>();
      Pat pattern = narrowed(rule.pattern(), needed, fields);
      List<Map.Entry<Local, Expr>> selected = List.copyOf(fields.entrySet());
      Expr body = rule.body();
      for (int i = selected.size() - 1; i >= 0; i--) {
        body = Exprs.let(new Pat.Var(selected.get(i).getKey()), selected.get(i).getValue(), body);
      }
      narrowed.add(new Rule(List.of(pattern), body, rule.origin()));
    }
    return narrowed;
  }

  /** The constructors whose argument has to stay a pattern. */
  private static void collectNeeded(Output out, Pat pattern, Set<String> needed) {
    if (pattern instanceof Pat.Con con
        && !con.parts().stream().allMatch(argument -> isSelectable(out, argument))) {
      needed.add(con.constructor().name());
    }
    pattern.parts().forEach(part -> collectNeeded(out, part, needed));
  }

  private static boolean isSelectable(Output out, Pat argument) {
    return ParameterLeaves.isFlat(argument)
        && !argument.contains(Pat.Formed.class::isInstance)
        && argument.variables().stream().noneMatch(x -> Weight.of(out, x.type()).counts());
  }

  private static Pat narrowed(Pat pattern, Set<String> needed, Map<Local, Expr> fields) {
    if (!(pattern instanceof Pat.Con con)
        || needed.contains(con.constructor().name())
        || con.parts().isEmpty()
        || con.parts().get(0).parts().size() <= NARROW) {
      return pattern.map(part -> narrowed(part, needed, fields));
    }
    Pat argument = con.parts().get(0);
    Local node = Local.fresh("node", argument.type());
    ParameterLeaves.project(argument, Exprs.variable(node), fields);
    return con.withParts(
        List.of(argument.variables().isEmpty() ? new Pat.Wild(node.type()) : new Pat.Var(node)));
  }
}
