package smltocoq.induction.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Type;

/**
 * What the local names of a printed term stand for.
 *
 * @param taken the names of the variables in scope, whatever Coq called them
 */
record Scope(PMap<String, Meaning> names, PSet<String> taken) {
  static final Scope EMPTY = new Scope(HashTreePMap.empty(), HashTreePSet.empty());

  sealed interface Meaning {}

  record OfType(Type type) implements Meaning {}

  record Value(Term term) implements Meaning {}

  /** A proof or an instance. */
  record Erased() implements Meaning {}

  /** The name by which a {@code fix} calls itself: its constant, with the arguments outside it. */
  record Recursion(Global constant, List<Expr> arguments) implements Meaning {}

  @Nullable Meaning get(String name) {
    return names.get(name);
  }

  Scope with(String name, Meaning meaning) {
    return new Scope(names.plus(name, meaning), taken);
  }

  Scope with(String name, Term.Var variable) {
    return with(name, new Value(variable)).taking(variable.name());
  }

  Scope taking(String name) {
    return new Scope(names, taken.plus(name));
  }

  /** A variable with a name like that of the binder, which no other in scope has. */
  Term.Var fresh(String binder, Type type) {
    String stem = binder.equals("_") ? "v" : binder;
    String name = stem;
    for (int i = 1; taken.contains(name); i++) {
      name = stem + i;
    }
    return new Term.Var(name, type);
  }
}
