package smltocoq.induction.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;
import smltocoq.induction.testing.Evaluator.Program;

/**
 * Finds values of some variables that meet some premises. It takes one premise at a time, and draws
 * again only the variables that are new in it. A variable that a premise equates with a computed
 * value, alone or in a pattern, is read off that value.
 */
final class Trial {
  private static final int ATTEMPTS = 12;

  private final Evaluator evaluator;
  private final List<Var> variables;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Integer> free;

  /** Both sides of an equation. */
  record Check(Program left, Program right) {}

  private record Stage(List<Integer> drawn, Check check, Term pattern, List<Var> read) {}

  Trial(Evaluator evaluator, List<Var> quantified, List<Equation> premises) {
    this.evaluator = evaluator;
    this.variables = quantified;
    Set<Var> known = new HashSet<>();
    List<Equation> left = new ArrayList<>(premises);
    while (!left.isEmpty()) {
      Equation premise =
          left.stream()
              .min(Comparator.comparingInt(each -> toDraw(oriented(each, known), known).size()))
              .orElseThrow();
      left.remove(premise);
      premise = oriented(premise, known);
      Set<Var> drawn = toDraw(premise, known);
      known.addAll(drawn);
      List<Var> read = premise.right().variables().stream().filter(known::add).toList();
      stages.add(new Stage(places(drawn), check(premise), premise.right(), read));
    }
    Set<Var> rest = new LinkedHashSet<>(quantified);
    rest.removeAll(known);
    free = places(rest);
  }

  /** An equation between functions, applied to new variables. */
  static Equation pointwise(Equation equation, int first) {
    Type type = equation.left().type();
    if (!type.is(Type.ARROW)) {
      return equation;
    }
    Var point = new Var("#" + first, type.argument(0));
    return pointwise(equation.map(side -> Term.apply(side, point)), first + 1);
  }

  Check check(Equation equation) {
    return new Check(
        evaluator.compile(equation.left(), variables),
        evaluator.compile(equation.right(), variables));
  }

  boolean holds(Check check, Value[] values) {
    return evaluator.run(check.left, values).fingerprint()
        == evaluator.run(check.right, values).fingerprint();
  }

  /**
   * Values that meet the premises, if some are found soon.
   *
   * @throws Inconclusive if a premise cannot be computed
   */
  Value @Nullable [] sample(Generator.Draw draw, int size) {
    Value[] values = new Value[variables.size()];
    Arrays.fill(values, Value.FALSE);
    for (Stage stage : stages) {
      int attempt = 0;
      do {
        if (attempt++ == (stage.drawn.isEmpty() ? 1 : ATTEMPTS)) {
          return null;
        }
        fill(stage.drawn, values, draw, size);
      } while (!meets(stage, values));
    }
    fill(free, values, draw, size);
    return values;
  }

  private void fill(List<Integer> places, Value[] values, Generator.Draw draw, int size) {
    for (int place : places) {
      values[place] = draw.value(variables.get(place).type(), size);
    }
  }

  private boolean meets(Stage stage, Value[] values) {
    return (stage.read.isEmpty()
            || read(stage.pattern, evaluator.run(stage.check.left, values), stage.read, values))
        && holds(stage.check, values);
  }

  /** Whether the value has the pattern's constructors. */
  private boolean read(Term pattern, Value value, List<Var> wanted, Value[] values) {
    if (pattern instanceof Var variable && wanted.contains(variable)) {
      values[variables.indexOf(variable)] = value;
    } else if (pattern instanceof Term.Call call && call.symbol().constructor()) {
      if (!(value instanceof Value.Data data) || data.tag != evaluator.tag(call.symbol())) {
        return false;
      }
      for (int i = 0; i < data.fields.length; i++) {
        if (!read(call.arguments().get(i), data.fields[i], wanted, values)) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Integer> places(Set<Var> some) {
    return some.stream().map(variables::indexOf).toList();
  }

  private static Equation oriented(Equation premise, Set<Var> known) {
    Equation reversed = premise.reversed();
    return toDraw(reversed, known).size() < toDraw(premise, known).size() ? reversed : premise;
  }

  private static Set<Var> toDraw(Equation premise, Set<Var> known) {
    Set<Var> needed = premise.left().variables();
    addComputed(premise.right(), needed);
    needed.removeAll(known);
    return needed;
  }

  /** The variables of a term that are not reached through constructors alone. */
  private static void addComputed(Term term, Set<Var> found) {
    if (term instanceof Term.Call call && call.symbol().constructor()) {
      call.arguments().forEach(argument -> addComputed(argument, found));
    } else if (!(term instanceof Var)) {
      term.addVariables(found);
    }
  }
}
