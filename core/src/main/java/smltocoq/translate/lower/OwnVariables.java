package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Val;

/**
 * Gives each of the rules that an or-pattern became variables of its own, since later passes merge
 * the patterns of different rules. It waits until lifted functions have been given what they use.
 */
final class OwnVariables implements Rewriter {
  private final Map<Local, Local> renamed = new HashMap<>();

  private OwnVariables() {}

  static Definition of(Definition definition) {
    OwnVariables renaming = new OwnVariables();
    return definition instanceof Fun fun ? renaming.fun(fun) : renaming.val((Val) definition);
  }

  @Override
  public List<Rule> rules(List<Rule> rules) {
    Set<Local> seen = new HashSet<>();
    List<Rule> result = new ArrayList<>();
    for (Rule rule : rules) {
      List<Local> again = new ArrayList<>();
      for (Local variable : Pat.tuple(rule.patterns()).variables()) {
        if (!seen.add(variable)) {
          again.add(variable);
          renamed.put(variable, variable.retyped(variable.type()));
        }
      }
      result.add(rule(rule));
      again.forEach(renamed::remove);
    }
    return List.copyOf(result);
  }

  @Override
  public Local local(Local local) {
    return renamed.getOrDefault(local, local);
  }
}
