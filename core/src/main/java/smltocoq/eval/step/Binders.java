package smltocoq.eval.step;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.types.Symbol;

/**
 * The variables that are in scope at the place in a line that is being written. A substitution may
 * have put something else of the same name there, and the variable then needs another.
 */
final class Binders {
  private final Names names;
  private final List<Symbol> open = new ArrayList<>();
  private final Set<Symbol> capturing = new LinkedHashSet<>();

  Binders(Names names) {
    this.names = names;
  }

  /** Brings a variable into scope, and gives its name. */
  String bind(Symbol variable) {
    open.add(variable);
    return names.spelling(variable);
  }

  /** Notes a name whose meaning comes from outside the line. */
  String free(String name) {
    // One that has been renamed can meet its new name only in a copy of itself.
    open.stream()
        .filter(each -> each.name().equals(name) && names.renamed(each) == null)
        .forEach(capturing::add);
    return name;
  }

  /** Writes a part whose variables end with it, and gives them. */
  List<Symbol> within(Runnable part) {
    int outer = open.size();
    part.run();
    List<Symbol> inner = open.subList(outer, open.size());
    List<Symbol> ended = List.copyOf(inner);
    inner.clear();
    return ended;
  }

  /** Renames those that would capture a name in the line. False if there are none. */
  boolean rename(String line) {
    capturing.forEach(variable -> names.rename(variable, line));
    return !capturing.isEmpty();
  }
}
