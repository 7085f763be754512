package smltocoq.induction.conjectures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import smltocoq.induction.conjectures.Vocabulary.Operator;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Samples;
import smltocoq.induction.testing.Samples.Column;
import smltocoq.induction.testing.Tester;

/**
 * The small terms over some variables, in classes of those that no test tells apart. A term is
 * built only from the first of each class, so the bank holds no equation that follows from one
 * between its parts.
 */
final class Bank {
  static final int SMALL = 5;
  private static final int LARGE = 7;
  private static final int TESTS = 28;
  private static final int FIRST_TESTS = 5;
  private static final int MAX_SMALL = 1500;
  private static final int MAX_LARGE = 8000;
  private static final int MAX_STEPS = 400_000;

  private final Vocabulary vocabulary;
  private final Tester tester;
  private final List<Var> variables;
  private final Samples samples;
  private final Map<Type, Shelf> shelves = new HashMap<>();
  private final Map<Type, Map<Long, List<Recipe>>> large = new HashMap<>();
  private int grown = 0;
  private int count;
  private long steps;

  /**
   * @param uses the variables that it holds, as bits
   */
  record Entry(Term term, int size, Column column, int uses, List<Entry> parts) {
    private boolean holdsEqual(Type type, Column other) {
      return (term.type().equals(type) && column.agreesWith(other))
          || parts.stream().anyMatch(part -> part.holdsEqual(type, other));
    }
  }

  private record Recipe(Operator operator, List<Entry> arguments) {
    Term term() {
      return operator.with(arguments.stream().map(Entry::term).toList());
    }

    List<Column> columns() {
      List<Column> columns = new ArrayList<>(arguments.size());
      arguments.forEach(argument -> columns.add(argument.column));
      return columns;
    }

    int uses() {
      int uses = 0;
      for (Entry argument : arguments) {
        uses |= argument.uses;
      }
      return uses;
    }

    /** As in {@code x + 0}, which adds nothing to {@code x}. */
    boolean isPadding(Column whole) {
      return arguments.stream()
          .anyMatch(part -> part.holdsEqual(operator.template().type(), whole));
    }
  }

  /** The terms of one type. */
  private static final class Shelf {
    final List<Entry> all = new ArrayList<>();
    final List<Entry> firsts = new ArrayList<>();
    final Set<Long> classes = new HashSet<>();
    final Map<Integer, List<Entry>> firstsBySize = new HashMap<>();
  }

  Bank(Vocabulary vocabulary, Tester tester, List<Var> variables, List<Equation> premises) {
    this.vocabulary = vocabulary;
    this.tester = tester;
    this.variables = variables;
    this.samples = tester.samples(variables, premises, TESTS);
    for (int i = 0; i < variables.size(); i++) {
      add(new Entry(variables.get(i), 1, samples.of(variables.get(i)), 1 << i, List.of()));
    }
  }

  Column column(Term term) {
    return samples.of(term);
  }

  /** The first term of each class up to a size, smallest first. */
  List<Entry> firsts(Type type, int size) {
    growTo(size);
    return shelf(type).firsts.stream().filter(entry -> entry.size <= size).toList();
  }

  /** The terms up to a size that agree with this one, smallest first. */
  List<Term> equalTo(Term term, int size) {
    growTo(size);
    Column column = column(term);
    return !column.isUsable()
        ? List.of()
        : shelf(term.type()).all.stream()
            .filter(entry -> entry.size <= size && entry.column.agreesWith(column))
            .map(Entry::term)
            .toList();
  }

  /** The terms beyond {@link #SMALL} that hold every variable and agree with this one. */
  List<Term> largeEqualTo(Term term) {
    growTo(SMALL);
    Column column = column(term);
    List<Term> found = new ArrayList<>();
    long key = samples.first(FIRST_TESTS).of(term).fingerprint();
    for (Recipe recipe :
        large.computeIfAbsent(term.type(), this::index).getOrDefault(key, List.of())) {
      if (!recipe.isPadding(column) && found.size() < TESTS) {
        Term candidate = recipe.term();
        if (!vocabulary.reduces(candidate) && column(candidate).agreesWith(column)) {
          found.add(candidate);
        }
      }
    }

    return found;
  }

  /** There are too many of them to run every test, so they are filed by the first few. */
  private Map<Long, List<Recipe>> index(Type type) {
    Map<Long, List<Recipe>> index = new HashMap<>();
    Samples first = samples.first(FIRST_TESTS);
    int all = (1 << variables.size()) - 1;
    List<Operator> operators =
        vocabulary.operators().stream()
            .filter(each -> each.template().type().equals(type))
            .toList();
    for (Operator operator : operators) {
      Function<List<Column>, Column> template =
          first.template(operator.template(), operator.holes());
      int[] left = {MAX_LARGE / operators.size()};
      long limit = tester.steps() + MAX_STEPS / operators.size();
      for (int size = SMALL + 1; size <= LARGE; size++) {
        combine(
            operator,
            size - 1,
            new ArrayList<>(),
            () -> left[0] > 0 && tester.steps() < limit,
            recipe -> {
              if (recipe.uses() == all
                  && recipe.arguments.stream()
                      .allMatch(each -> each.uses != 0 || each.term.type().is(Type.ARROW))) {
                left[0]--;
                long key = template.apply(recipe.columns()).fingerprint();
                index.computeIfAbsent(key, each -> new ArrayList<>()).add(recipe);
              }
            });
      }
    }
    return index;
  }

  private void growTo(int wanted) {
    while (grown < Math.min(wanted, SMALL)) {
      int size = ++grown;
      List<Operator> operators = vocabulary.operators();
      for (int i = 0; i < operators.size(); i++) {
        Operator operator = operators.get(i);
        Function<List<Column>, Column> template =
            samples.template(operator.template(), operator.holes());
        // Each operator gets a share of what is left, so that the first do not starve the last.
        int share = Math.max(1, (operators.size() - i) / 3);
        long start = tester.steps();
        int maxCount = count + (MAX_SMALL - count) / share;
        long maxSteps = start + (MAX_STEPS - steps) / share;
        combine(
            operator,
            size - 1,
            new ArrayList<>(),
            () -> count < maxCount && tester.steps() < maxSteps,
            recipe -> {
              Term term = recipe.term();
              if (!vocabulary.reduces(term)) {
                count++;
                Column column = template.apply(recipe.columns());
                if (column.isUsable() && !recipe.isPadding(column)) {
                  add(new Entry(term, size, column, recipe.uses(), recipe.arguments));
                }
              }
            });
        steps += tester.steps() - start;
      }
    }
  }

  /** Fills the holes that are left in each way that adds up to a size, the most even ways first. */
  private void combine(
      Operator operator,
      int size,
      List<Entry> chosen,
      BooleanSupplier going,
      Consumer<Recipe> use) {
    int left = operator.holes().size() - chosen.size();
    if (left == 0) {
      if (size == 0) {
        use.accept(new Recipe(operator, List.copyOf(chosen)));
      }
      return;
    }
    Shelf shelf = shelf(operator.holes().get(chosen.size()).type());
    List<Integer> sizes = new ArrayList<>();
    for (int own = left == 1 ? size : 1; own <= size - left + 1; own++) {
      sizes.add(own);
    }
    sizes.sort(Comparator.comparingInt(own -> Math.abs(own * left - size)));
    for (int own : sizes) {
      for (Entry entry : shelf.firstsBySize.getOrDefault(own, List.of())) {
        if (!going.getAsBoolean()) {
          return;
        }
        chosen.add(entry);
        combine(operator, size - own, chosen, going, use);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private void add(Entry entry) {
    Shelf shelf = shelf(entry.term.type());
    if (shelf.classes.add(entry.column.fingerprint())) {
      shelf.firsts.add(entry);
      shelf.firstsBySize.computeIfAbsent(entry.size, size -> new ArrayList<>()).add(entry);
    }
    shelf.all.add(entry);
  }

  private Shelf shelf(Type type) {
    return shelves.computeIfAbsent(type, each -> new Shelf());
  }
}
