package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/**
 * An induction. The hypotheses become premises of what is proved.
 *
 * @param subject the variable, or for {@link Scheme#MEASURE} the int that goes down
 * @param general the variables that the induction hypothesis holds for all values of
 */
public record Induct(Scheme scheme, Term subject, List<Var> general) implements Step {
  /** What may be assumed. */
  public enum Scheme {
    /** The statement about each recursive part. */
    STRUCTURE,

    /** For a type such as lists, the statement about the tail, and about the tail of that. */
    TWO_STEPS,

    /** The statement about all that has a smaller measure. */
    MEASURE
  }

  /** The term that the variable is in a case, and the hypotheses' names by their subjects. */
  private record Case(Term shape, Map<Term, String> assumed) {}

  /** Whether a type has just a constant and then a constructor with one recursive part. */
  public static boolean isLinear(Type type, Definitions definitions) {
    List<Constructor> all = definitions.constructors(type);
    return all.size() == 2
        && all.get(0).fields().isEmpty()
        && Collections.frequency(LocalNames.parts(all.get(1)), type) == 1;
  }

  /** Whether a type holds itself, and only directly or in tuples. */
  public static boolean isPlainlyRecursive(Type type, Definitions definitions) {
    List<Type> parts =
        definitions.constructors(type).stream()
            .flatMap(each -> LocalNames.parts(each).stream())
            .toList();
    return parts.contains(type)
        && parts.stream().noneMatch(part -> !part.equals(type) && isBuiltOn(part, type));
  }

  private static boolean isBuiltOn(Type type, Type part) {
    return type.equals(part)
        || (type instanceof Type.Named named
            && named.arguments().stream().anyMatch(each -> isBuiltOn(each, part)));
  }

  /** The hypotheses that mention a variable which changes. */
  private List<Hypothesis> premises(Sequent sequent) {
    return sequent.hypotheses().stream()
        .filter(
            each ->
                Stream.concat(general.stream(), subject.variables().stream())
                    .anyMatch(variable -> Terms.contains(each.statement(), variable)))
        .toList();
  }

  private List<Case> cases(Sequent sequent) {
    List<Case> cases = new ArrayList<>();
    if (scheme == Scheme.MEASURE) {
      return List.of(new Case(subject, Map.of(subject, LocalNames.in(sequent).like("IH"))));
    }
    for (Term shape : LocalNames.in(sequent).cases(subject)) {
      LocalNames names = LocalNames.in(sequent.substituting(subject, shape));
      List<Term> parts =
          Terms.operands(shape).stream()
              .filter(each -> each.type().equals(subject.type()))
              .toList();
      if (scheme == Scheme.TWO_STEPS && !parts.isEmpty()) {
        String near = names.like("IH1");
        String far = names.like("IH");
        for (Term inner : names.cases(subject)) {
          Map<Term, String> assumed = new LinkedHashMap<>(Map.of(inner, near));
          if (!inner.children().isEmpty()) {
            assumed.put(subject, far);
          }
          cases.add(new Case(Terms.replace(shape, subject, inner), assumed));
        }
      } else {
        Map<Term, String> assumed = new LinkedHashMap<>();
        parts.forEach(
            part -> assumed.put(part, names.like(parts.size() == 1 ? "IH" : "IH" + part)));
        cases.add(new Case(shape, assumed));
      }
    }
    return cases;
  }

  @Override
  public @Nullable List<Sequent> apply(Sequent sequent) {
    List<Hypothesis> premises = premises(sequent);
    if (!sequent.knows(subject)
        || !sequent.variables().containsAll(general)
        || !premises.stream().allMatch(Hypothesis::isPlain)) {
      return null;
    }
    List<Equation> conditions =
        new ArrayList<>(premises.stream().map(Hypothesis::conclusion).toList());
    if (scheme == Scheme.MEASURE) {
      conditions.add(0, new Equation(subject, subject));
    }
    Proposition claim = Patterns.withHoles(new Proposition(general, conditions, sequent.goal()));
    List<Sequent> goals = new ArrayList<>();
    for (Case each : cases(sequent)) {
      Sequent goal = scheme == Scheme.MEASURE ? sequent : sequent.substituting(subject, each.shape);
      for (Map.Entry<Term, String> assumed : each.assumed.entrySet()) {
        Proposition about =
            scheme == Scheme.MEASURE
                ? smaller(claim)
                : Terms.change(claim, term -> Terms.replace(term, subject, assumed.getKey()));
        goal = goal.plus(new Hypothesis(assumed.getValue(), about, List.copyOf(general), true));
      }
      goals.add(goal);
    }
    return goals;
  }

  /** Turns the first premise, which holds the measure with holes, into the two bounds. */
  private Proposition smaller(Proposition claim) {
    List<Equation> premises = new ArrayList<>(claim.premises());
    premises.set(
        0, Equation.holds(Term.call(Symbol.IS_LESS, Type.PROP, premises.get(0).left(), subject)));
    premises.add(
        0, Equation.holds(Term.call(Symbol.IS_AT_MOST, Type.PROP, Terms.number(0), subject)));
    return new Proposition(claim.variables(), premises, claim.conclusion());
  }

  /** The names that are back in the goal while the induction starts, in order. */
  List<String> reverted(Sequent sequent) {
    List<String> names = new ArrayList<>();
    if (scheme != Scheme.MEASURE) {
      general.forEach(each -> names.add(each.name()));
    }
    premises(sequent).forEach(each -> names.add(each.name()));
    return names;
  }

  @Override
  public String tactic(Sequent sequent, List<String> sides, Wording wording) {
    List<String> reverted = reverted(sequent);
    return (reverted.isEmpty() ? "" : "revert " + String.join(" ", reverted) + "; ")
        + afterReverting(sequent, wording);
  }

  String afterReverting(Sequent sequent, Wording wording) {
    List<Case> cases = cases(sequent);
    String start =
        switch (scheme) {
          case STRUCTURE ->
              "induction "
                  + subject
                  + Split.naming(cases.stream().map(each -> names(each, sequent)).toList());
          case TWO_STEPS -> twoSteps(sequent, cases.get(2));
          case MEASURE ->
              "sml_induction "
                  + String.join(" ", general.stream().map(Var::name).toList())
                  + " by "
                  + wording.text().alone(subject)
                  + " as "
                  + cases.get(0).assumed.get(subject);
        };
    List<String> reverted = reverted(sequent);
    return start + (reverted.isEmpty() ? "" : "; intros " + String.join(" ", reverted));
  }

  /** The translator's own principle, for recursion through a tuple, takes each tuple apart. */
  private String names(Case each, Sequent sequent) {
    String name = ((Type.Named) subject.type()).name();
    boolean flat =
        sequent.definitions().constructors(subject.type()).stream()
            .anyMatch(
                one ->
                    !one.fields().contains(subject.type())
                        && LocalNames.parts(one).contains(subject.type()));
    List<String> names = new ArrayList<>();
    for (Constructor declared :
        Objects.requireNonNull(sequent.definitions().datatypes().get(name)).constructors()) {
      for (int i = 0; each.shape.is(declared.symbol()) && i < declared.fields().size(); i++) {
        addNames(
            each.shape.children().get(i),
            flat ? declared.fields().get(i) : subject.type(),
            each,
            names);
      }
    }
    return String.join(" ", names);
  }

  private static void addNames(Term field, Type declared, Case each, List<String> names) {
    if (field instanceof Var variable) {
      names.add(
          variable.name() + (each.assumed.containsKey(field) ? " " + each.assumed.get(field) : ""));
    } else if (declared.is(Type.PRODUCT)) {
      addNames(field.children().get(0), declared.argument(0), each, names);
      addNames(field.children().get(1), declared.argument(1), each, names);
    } else {
      names.add("[" + Split.fields(field) + "]");
    }
  }

  private String twoSteps(Sequent sequent, Case longest) {
    Map.Entry<Term, String> near = longest.assumed.entrySet().iterator().next();
    String far = longest.assumed.get(subject);
    Term outer = LocalNames.in(sequent).cases(subject).get(1);
    return String.format(
        "revert %1$s; fix %2$s 1; intros [| %3$s];\n[ clear %2$s\n| pose proof (%2$s %1$s) as %4$s; destruct %1$s as [| %5$s]; [ clear %2$s | specialize (%2$s %1$s) ] ]",
        subject, far, Split.fields(outer), near.getValue(), Split.fields(near.getKey()));
  }
}
