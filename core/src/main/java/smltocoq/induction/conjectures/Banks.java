package smltocoq.induction.conjectures;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.testing.Tester;

/** One bank for each set of variables and premises, made when it is first needed. */
final class Banks {
  private static final int MAX_VARIABLES = 5;
  private static final int MAX_BANKS = 80;

  private final Vocabulary vocabulary;
  private final Tester tester;
  private final Map<Key, Bank> banks = new HashMap<>();

  private record Key(List<Var> variables, List<Equation> premises) {}

  Banks(Vocabulary vocabulary, Tester tester) {
    this.vocabulary = vocabulary;
    this.tester = tester;
  }

  /** Empty if there are too many variables, or too many banks already. */
  Optional<Bank> over(Collection<Var> variables, List<Equation> premises) {
    Key key =
        new Key(variables.stream().sorted(Comparator.comparing(Var::name)).toList(), premises);
    int allowed = premises.isEmpty() ? MAX_BANKS : MAX_BANKS / 2;
    if (variables.size() <= MAX_VARIABLES && banks.size() < allowed) {
      banks.computeIfAbsent(key, each -> new Bank(vocabulary, tester, key.variables, premises));
    }
    return Optional.ofNullable(banks.get(key));
  }
}
