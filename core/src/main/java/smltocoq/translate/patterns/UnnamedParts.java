package smltocoq.translate.patterns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * The parts of a function's arguments that a clause leaves unnamed: its wildcards, and what earlier
 * clauses split its variables into. Equations names each after its type, and such a name silently
 * captures a variable of the clause.
 */
public final class UnnamedParts {
  /** Stands for the {@code positive} under an int, which has a pair's initial. */
  private static final Ty DIGITS = new Ty.Tuple(List.of(Builtins.INT, Builtins.INT));

  private final Map<Local, Set<Ty>> found = new LinkedHashMap<>();

  private UnnamedParts() {}

  /** For each clause, the types of its unnamed parts. */
  public static List<Set<Ty>> of(List<Rule> clauses) {
    UnnamedParts parts = new UnnamedParts();
    List<List<Pat>> rows = new ArrayList<>();
    for (Rule clause : clauses) {
      // A last column that is never split tells which clause a row came from.
      Local marker = Local.fresh("clause", Builtins.UNIT);
      parts.found.put(marker, new HashSet<>());
      rows.add(Stream.concat(clause.patterns().stream(), Stream.of(new Pat.Var(marker))).toList());
    }
    parts.split(rows, List.of());
    return List.copyOf(parts.found.values());
  }

  private void split(List<List<Pat>> rows, List<Ty> unnamed) {
    if (rows.isEmpty()) {
      return;
    }
    List<Pat> first = rows.get(0);
    if (first.stream().allMatch(Heads::matchesAnything)) {
      Local marker = ((Pat.Var) first.get(first.size() - 1)).local();
      Set<Ty> types = Objects.requireNonNull(found.get(marker));
      unnamed.forEach(type -> add(type, types));
      first.stream().filter(p -> p instanceof Pat.Wild).forEach(p -> add(p.type(), types));
      return;
    }
    List<List<Pat>> ordered = Splitting.blockingColumnFirst(rows);
    List<Pat> heads = Heads.inFirstColumn(ordered);
    heads.forEach(head -> split(Heads.given(head, ordered), unnamed));
    if (Heads.missing(heads) > 0) {
      split(Heads.otherwise(ordered), Stream.concat(unnamed.stream(), underOthers(heads)).toList());
    }
  }

  /** The argument types of the constructors that are not among {@code heads}. */
  private static Stream<Ty> underOthers(List<Pat> heads) {
    if (!(heads.get(0) instanceof Pat.Con con)) {
      return Stream.of(DIGITS);
    }
    Ty.App type = (Ty.App) con.type().head();
    return type.def().constructors().stream()
        .filter(c -> heads.stream().noneMatch(head -> ((Pat.Con) head).constructor().same(c)))
        .filter(Global::takesArgument)
        .map(c -> type.instantiate(((Ty.Arrow) c.type()).parameter()));
  }

  private static void add(Ty type, Set<Ty> types) {
    types.add(type);
    List<Ty> parts = type.head().parts();
    // The argument of :: is a pair to us and two arguments to Coq.
    if (type.head() instanceof Ty.Tuple && parts.size() == 2 && parts.get(1).is(Builtins.LIST)) {
      types.addAll(parts);
    }
  }
}
