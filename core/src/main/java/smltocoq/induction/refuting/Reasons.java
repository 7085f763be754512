package smltocoq.induction.refuting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.induction.reading.Testable;
import smltocoq.induction.reading.Testable.Connective;
import smltocoq.induction.reading.Testable.Formula;

/** Puts a counterexample into words. */
final class Reasons {
  private static final int LONGEST = 300;
  private static final Pattern TEST = Pattern.compile("(.*) = (true|false)");

  private final Trials trials;
  private final Testable goal;
  private final List<Sample> values;
  private final List<String> reasons = new ArrayList<>();

  private Reasons(Trials trials, Testable goal, List<Sample> values) {
    this.trials = trials;
    this.goal = goal;
    this.values = values;
  }

  static Finding.Counterexample of(Trials trials, Testable goal, Trials.Trial trial) {
    return new Reasons(trials, goal, trial.values()).counterexample(trial.result());
  }

  private Finding.Counterexample counterexample(Trials.Result result) {
    List<String> lines = new ArrayList<>();
    for (Testable.Variable variable : goal.variables()) {
      int index = lines.size();
      Optional<String> value =
          index < values.size()
              ? trials.text(values.get(index).shown())
              : trials.value(variable.name(), values);
      lines.add(variable.name() + " = " + cut(value.orElse("_")));
    }
    Formula conclusion = goal.conclusion();
    Optional<String> text = trials.part(conclusion.text());
    Optional<String> sides =
        text.filter(TEST.asMatchPredicate()).isPresent()
            ? Optional.empty()
            : sides(conclusion, true);
    if (sides.isPresent()) {
      reasons.add(sides.get());
    } else {
      explain(conclusion, false);
    }
    List<String> unsure =
        goal.premises().stream()
            .filter(each -> result == Trials.Result.DOUBTFUL && !is(each.code(), true))
            .map(Testable.Premise::name)
            .distinct()
            .toList();
    return new Finding.Counterexample(List.copyOf(lines), text, List.copyOf(reasons), unsure);
  }

  /** Says why a formula has the truth value that it surely has. */
  private void explain(Formula formula, boolean holds) {
    List<Formula> parts = formula.parts();
    switch (formula.connective()) {
      case NONE ->
          trials
              .part(formula.text())
              .map(text -> atom(formula, text, holds))
              .filter(text -> !reasons.contains(text))
              .ifPresent(reasons::add);
      case NOT -> explain(parts.get(0), !holds);
      case IFF -> parts.forEach(part -> explain(part, is(part.code(), true)));
      case AND, OR, IMPLIES -> {
        boolean oneDecides = holds != (formula.connective() == Connective.AND);
        for (int i = 0; i < parts.size(); i++) {
          boolean own = holds != (formula.connective() == Connective.IMPLIES && i == 0);
          if (is(parts.get(i).code(), own)) {
            explain(parts.get(i), own);
            if (oneDecides) {
              break;
            }
          }
        }
      }
    }
  }

  private String atom(Formula formula, String text, boolean holds) {
    Matcher test = TEST.matcher(text);
    if (!formula.sides().isEmpty() && test.matches()) {
      return "`"
          + cut(Trials.unbracketed(test.group(1)))
          + "` is "
          + (holds == test.group(2).equals("true"));
    }
    return "`" + cut(text) + "` is " + holds + sides(formula, !holds).map(": "::concat).orElse("");
  }

  private boolean is(String code, boolean holds) {
    return trials.answer(code, !holds, values).equals(Optional.of(holds));
  }

  private Optional<String> sides(Formula formula, boolean contrast) {
    List<String> sides =
        formula.sides().stream().flatMap(side -> trials.value(side, values).stream()).toList();
    if (sides.size() != 2 || sides.stream().anyMatch(side -> side.matches("(fun|fix) .*"))) {
      return Optional.empty();
    } else if (sides.get(0).equals(sides.get(1))) {
      return Optional.of("both sides are `" + cut(sides.get(0)) + "`");
    }
    return Optional.of(
        "the left side is `%s`, %s the right side is `%s`"
            .formatted(cut(sides.get(0)), contrast ? "but" : "and", cut(sides.get(1))));
  }

  private static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text;
  }
}
