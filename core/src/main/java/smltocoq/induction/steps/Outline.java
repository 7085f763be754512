package smltocoq.induction.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Substitution;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;

/**
 * A step with its tactic and the goal that it is for, and the same for each goal that it leaves.
 */
public record Outline(String tactic, Step step, Sequent sequent, List<Outline> rest) {
  /** One sentence that tells a student why to take the step. Code stands in backquotes. */
  public String reason(Wording wording) {
    if (step instanceof Induct induct) {
      return induction(induct, wording);
    } else if (step instanceof Close) {
      return closing(tactic.substring(tactic.lastIndexOf(' ') + 1));
    } else if (step instanceof Rewrite rewrite) {
      return rest.isEmpty()
          ? "The goal is just what " + fact(rewrite.source(), wording) + " says."
          : "By %s, %s, and %s holds one side of that."
              .formatted(
                  fact(rewrite.source(), wording),
                  instance(rewrite.source(), rewrite.values(), wording),
                  place(rewrite.place()));
    } else if (step instanceof Instantiate instance) {
      return "By %s, %s, which a later step needs."
          .formatted(
              fact(instance.source(), wording),
              instance(instance.source(), instance.values(), wording));
    } else if (step instanceof Specialize instance) {
      return "Of all that %s says, %s is what this goal needs."
          .formatted(
              fact(instance.source(), wording),
              instance(instance.source(), instance.values(), wording));
    } else if (step instanceof Split split) {
      return rest.size() == 1
          ? "This names the parts of " + code(split.subject(), wording) + "."
          : "What happens next depends on %s, so take its cases one at a time."
              .formatted(code(split.subject(), wording));
    } else if (step instanceof Unfold unfold) {
      return "This replaces the one call " + code(unfold.call(), wording) + " by its body.";
    } else if (step instanceof Reflect reflect) {
      return "This turns the boolean test in " + place(reflect.place()) + " into what it means.";
    } else if (step instanceof Discharge discharge) {
      return "The premise of `" + discharge.name() + "` holds here, which leaves its conclusion.";
    } else if (step instanceof Replace replace) {
      return "%s equals %s here, and the next step needs it in that form."
          .formatted(code(replace.from(), wording), code(replace.to(), wording));
    } else if (step instanceof Substitute substitute) {
      return "`" + substitute.name() + "` says what a variable is, so that can take its place.";
    } else if (step instanceof Inject inject) {
      return "Both sides of `"
          + inject.name()
          + "` have one constructor, so their parts are equal.";
    }
    return unfolding(List.of(tactic.split(" ", -1)).subList(1, tactic.split(" ", -1).length));
  }

  /** Why to unfold the calls of some functions. */
  public static String unfolding(List<String> functions) {
    return functions.isEmpty()
        ? "This tidies the goal."
        : "The arguments now say which clause of %s applies, so a call can be replaced by its body."
            .formatted(
                functions.stream()
                    .map(name -> "`" + (name.equals("app") ? "++" : name) + "`")
                    .collect(Collectors.joining(" and of ")));
  }

  /** Why a tactic that ends a proof does so. */
  public static String closing(String tactic) {
    return switch (tactic) {
      case "reflexivity" -> "Both sides come to the same.";
      case "assumption" -> "The goal is one of the hypotheses.";
      case "discriminate" -> "Different constructors are never equal.";
      case "contradiction" -> "This case cannot arise: the hypotheses contradict each other.";
      case "congruence" -> "The equations among the hypotheses settle it.";
      case "lia" -> "What is left is linear arithmetic, given the hypotheses.";
      case "nia" -> "What is left is arithmetic with products of variables.";
      case "tauto" -> "What is left follows by logic alone.";
      default -> "What is left follows directly from the hypotheses.";
    };
  }

  private String induction(Induct induct, Wording wording) {
    String subject = code(induct.subject(), wording);
    if (induct.kind() == Induct.Kind.MEASURE) {
      return "Each recursive call makes %s smaller, so the goal may be assumed where it is smaller."
          .formatted(subject);
    }
    Optional<String> function =
        sequent.sides().stream()
            .flatMap(side -> Terms.subterms(side).stream())
            .filter(each -> induct.subject().equals(sequent.unfolding().blocker(each)))
            .filter(Term.Call.class::isInstance)
            .map(Term.Call.class::cast)
            .filter(call -> Terms.operands(call).contains(induct.subject()))
            .min(Comparator.comparing(call -> call.is(Symbol.APPEND)))
            .map(call -> call.is(Symbol.APPEND) ? "++" : wording.text().name(call.symbol()));
    String general =
        induct.general().stream()
            .map(each -> "`" + each + "`")
            .collect(Collectors.joining(" and "));
    return function.map(name -> "`" + name + "` recurses on ").orElse("The goal depends on ")
        + subject
        + (induct.kind() == Induct.Kind.DEEP
            ? ", more than one constructor at a time, so the induction has to go as deep"
            : ", so follow it with an induction")
        + (general.isEmpty() ? "." : ", whose hypothesis has to hold for every " + general + ".");
  }

  private String instance(Source source, Substitution values, Wording wording) {
    Equation conclusion = Objects.requireNonNull(source.instance(values, sequent)).conclusion();
    return "`" + wording.text().equation(conclusion) + "`";
  }

  private static String fact(Source source, Wording wording) {
    String name = wording.name(source);
    String kind =
        name.startsWith("IH")
            ? "the induction hypothesis"
            : source.kind() == Source.Kind.HYPOTHESIS ? "the hypothesis" : "the lemma";
    return kind + " `" + name + "`";
  }

  private static String place(String place) {
    return place.equals(Sequent.GOAL) ? "the goal" : "`" + place + "`";
  }

  private static String code(Term term, Wording wording) {
    return "`" + wording.text().term(term) + "`";
  }
}
