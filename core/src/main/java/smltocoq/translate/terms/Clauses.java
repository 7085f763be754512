package smltocoq.translate.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.BasisType;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.UnnamedParts;

/** The clauses of an {@code Equations}. */
public final class Clauses {
  private Clauses() {}

  /**
   * The clauses in Gallina.
   *
   * @param taken the names of the function and its parameters
   * @param lastIsAbsurd whether a precondition rules the last clause out
   */
  public static List<Sentence.Clause> of(
      TermScope scope, List<Rule> clauses, Set<String> taken, boolean lastIsAbsurd) {
    List<Set<Ty>> unnamed = UnnamedParts.of(clauses);
    List<Sentence.Clause> result = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      Rule clause = clauses.get(i);
      Set<Character> initials = initials(scope, unnamed.get(i));
      TermScope inner =
          scope.bind(
              clause.patterns().stream().flatMap(p -> p.variables().stream()).toList(),
              name -> taken.contains(name) || isAutomatic(name, initials));
      Origin place = clause.headOrigin();
      boolean absurd = lastIsAbsurd && i == clauses.size() - 1;
      result.add(
          new Sentence.Clause(
              clause.origin().comments(),
              clause.patterns().stream().map(p -> Terms.marked(inner.pattern(p), place)).toList(),
              absurd ? ruledOut(inner, clause.body().type()) : inner.term(clause.body())));
    }
    return result;
  }

  /**
   * A hole, which becomes an obligation. Equations makes a hint of each obligation, and newer Coqs
   * warn of a hint that concludes in a type variable, so then the hole stands for {@code False}.
   */
  private static Term ruledOut(TermScope scope, Ty type) {
    Ty conclusion = type.head();
    while (conclusion instanceof Ty.Arrow arrow) {
      conclusion = arrow.result().head();
    }
    return conclusion instanceof Ty.Var
        ? Term.app(scope.library("impossible"), Term.HOLE)
        : Term.HOLE;
  }

  private static boolean isAutomatic(String name, Set<Character> initials) {
    return initials.contains(name.charAt(0)) && name.chars().skip(1).allMatch(Character::isDigit);
  }

  /** The letters after which Coq may name anonymous variables of these types. */
  static Set<Character> initials(TermScope scope, Set<Ty> types) {
    Set<Character> initials = new HashSet<>();
    types.forEach(type -> addInitials(scope, type, initials));
    return initials;
  }

  private static void addInitials(TermScope scope, Ty type, Set<Character> initials) {
    if (type instanceof Ty.App app && app.def().shape() instanceof TypeDef.Alias alias) {
      addInitials(scope, app.instantiate(alias.body()), initials);
    }
    if (type instanceof Ty.Arrow arrow) {
      initials.add('f');
      addInitials(scope, arrow.result(), initials);
    } else if (type instanceof Ty.Tuple) {
      initials.add(type.parts().isEmpty() ? 'u' : 'p');
    } else if (type instanceof Ty.Fields) {
      initials.add('r');
    } else if (type instanceof Ty.App app) {
      String name =
          app.def().isBasis() ? BasisType.named(app.def().name()).coqName() : app.def().name();
      String last = Spelling.identifier(name.substring(name.lastIndexOf('.') + 1));
      initials.add(Character.toLowerCase(last.charAt(0)));
    } else if (scope.type(type) instanceof Term.Ref variable) {
      initials.add(Character.toLowerCase(variable.name().charAt(0)));
    }
  }
}
