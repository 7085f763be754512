package smltocoq.induction.conjectures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** The generalisations of a term: its top, with variables for what is cut off. */
final class Cuts {
  private static final int MAX_CUTS = 60;

  /**
   * @param meanings what each variable of the pattern stands for
   * @param nodes the symbols that were kept
   */
  record Cut(Term pattern, Map<Var, Term> meanings, int nodes) {}

  /** The top of a term. Each hole is a variable that is named after its place in {@code parts}. */
  private record Top(Term term, int nodes) {}

  private final List<Term> parts = new ArrayList<>();

  private Cuts() {}

  /** Those that keep at most so many symbols, the most general first. */
  static List<Cut> of(Term term, int nodes) {
    Cuts cuts = new Cuts();
    Map<Term, Cut> found = new LinkedHashMap<>();
    List<Top> tops = new ArrayList<>(cuts.kept(term, nodes));
    tops.sort(Comparator.comparingInt(Top::nodes));
    for (Top top : tops.subList(0, Math.min(tops.size(), MAX_CUTS))) {
      for (boolean shared : List.of(false, true)) {
        Cut cut = cuts.named(top, shared);
        found.putIfAbsent(cut.pattern, cut);
      }
    }
    return List.copyOf(found.values());
  }

  /** The next variable of a type. Patterns that differ only in names get the same ones. */
  static Var next(Type type, Map<Var, Term> meanings) {
    long count = meanings.keySet().stream().filter(each -> each.type().equals(type)).count();
    return new Var("%" + type.hashCode() + "_" + count, type);
  }

  private Cut named(Top top, boolean shared) {
    Map<Var, Term> meanings = new LinkedHashMap<>();
    Map<Term, Var> variables = new HashMap<>();
    Substitution names = new Substitution();
    for (Var hole : top.term.variables()) {
      Term part = parts.get(Integer.parseInt(hole.name()));
      Var variable = shared ? variables.get(part) : null;
      if (variable == null) {
        variable = next(part.type(), meanings);
        variables.put(part, variable);
        meanings.put(variable, part);
      }
      names.put(hole, variable);
    }
    return new Cut(names.apply(top.term), meanings, top.nodes);
  }

  private Var hole(Term part) {
    parts.add(part);
    return new Var(String.valueOf(parts.size() - 1), part.type());
  }

  private List<Top> tops(Term term, int nodes) {
    List<Top> tops = new ArrayList<>();
    if (!term.is(Symbol.PAIR)) {
      tops.add(new Top(hole(term), 0));
    }
    tops.addAll(kept(term, nodes));
    return tops;
  }

  /** The tops that keep the term's own symbol. */
  private List<Top> kept(Term term, int nodes) {
    int own = term.is(Symbol.PAIR) ? 0 : 1;
    if (nodes < own || term instanceof Var || term instanceof Term.Match) {
      return List.of();
    } else if (term instanceof Term.Lambda || term instanceof Term.Int) {
      return List.of(new Top(withHoles(term, term.variables()), 1));
    }
    List<List<Top>> rows = List.of(List.of());
    for (Term child : term.children()) {
      List<Top> choices = tops(child, nodes - own);
      List<List<Top>> longer = new ArrayList<>();
      for (List<Top> row : rows) {
        for (Top choice : choices) {
          if (own + sum(row) + choice.nodes <= nodes && longer.size() < MAX_CUTS * 2) {
            List<Top> extended = new ArrayList<>(row);
            extended.add(choice);
            longer.add(extended);
          }
        }
      }
      rows = longer;
    }
    return rows.stream().map(row -> new Top(rebuilt(term, row), own + sum(row))).toList();
  }

  /** Cuts off the largest parts of a lambda that hold variables, and none that is bound in it. */
  private Term withHoles(Term lambda, Set<Var> free) {
    return lambda.map(
        part ->
            !part.variables().isEmpty() && free.containsAll(part.variables())
                ? hole(part)
                : withHoles(part, free));
  }

  private static Term rebuilt(Term term, List<Top> children) {
    return term instanceof Call call
        ? new Call(call.symbol(), children.stream().map(Top::term).toList(), call.type())
        : Term.apply(children.get(0).term, children.get(1).term);
  }

  private static int sum(List<Top> tops) {
    return tops.stream().mapToInt(Top::nodes).sum();
  }
}
