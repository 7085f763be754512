package smltocoq.induction.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Datatype.Constructor;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Var;
import smltocoq.induction.terms.Type;

/** The cases of an induction on a variable of a datatype, and the tactic that makes them. */
public record Scheme(List<Case> cases, String tactic) {
  private static final int DEEPEST = 3;

  /** What the variable is in a case, and what each induction hypothesis is about, by its name. */
  public record Case(Term shape, Map<String, Term> assumed) {}

  /** Whether a type holds itself: directly, in tuples, or in at most one list of a constructor. */
  public static boolean suits(Type type, Definitions definitions) {
    boolean recursive = false;
    for (Constructor constructor : definitions.constructors(type)) {
      List<Type> parts = LocalNames.parts(constructor);
      parts.removeIf(part -> !isBuiltOn(part, type));
      recursive |= !parts.isEmpty();
      parts.removeIf(type::equals);
      if (!parts.isEmpty() && !parts.equals(List.of(Type.list(type)))) {
        return false;
      }
    }
    return recursive;
  }

  /** Whether a value of one type can hold one of another, other than in a list or a function. */
  public static boolean holds(Type whole, Type part, Definitions definitions) {
    Set<Type> level = Set.of(whole);
    for (int depth = 0; depth < DEEPEST; depth++) {
      level =
          level.stream()
              .filter(each -> !each.is(Type.LIST))
              .flatMap(each -> definitions.constructors(each).stream())
              .flatMap(each -> LocalNames.parts(each).stream())
              .collect(Collectors.toSet());
      if (level.contains(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a type has one constructor, which does not hold the type itself. */
  public static boolean isRecord(Type type, Definitions definitions) {
    List<Constructor> all = definitions.constructors(type);
    return all.size() == 1
        && !all.get(0).fields().isEmpty()
        && all.get(0).fields().stream().noneMatch(field -> isBuiltOn(field, type));
  }

  private static boolean isBuiltOn(Type outer, Type inner) {
    return outer.equals(inner)
        || (outer instanceof Type.Named named
            && named.arguments().stream().anyMatch(each -> isBuiltOn(each, inner)));
  }

  private static List<Term> parts(Term shape, Type type) {
    return Terms.operands(shape).stream().filter(each -> each.type().equals(type)).toList();
  }

  /** A list of children gets an induction of its own, in which the node keeps its other parts. */
  static Scheme structural(Term subject, Sequent sequent, CoqText text) {
    List<Case> cases = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    List<String> inner = new ArrayList<>();
    for (Term shape : LocalNames.in(sequent).cases(subject)) {
      LocalNames names = LocalNames.in(sequent.substituting(subject, shape));
      List<Term> parts = parts(shape, subject.type());
      Map<String, Term> assumed = new LinkedHashMap<>();
      parts.forEach(part -> assumed.put(names.like(parts.size() == 1 ? "IH" : "IH" + part), part));
      Map<Term, String> hypotheses = new HashMap<>();
      assumed.forEach((name, part) -> hypotheses.put(part, name));
      List<Term> lists = parts(shape, Type.list(subject.type()));
      if (lists.isEmpty()) {
        cases.add(new Case(shape, assumed));
        inner.add("");
      } else {
        Term children = lists.get(0);
        Var child = names.variable(subject.type());
        String all = names.like("All");
        String first = names.like("IH" + child);
        String rest = names.like("IH" + children);
        hypotheses.put(children, all);
        cases.add(
            new Case(
                Terms.replace(shape, children, Term.call(Symbol.NIL, children.type())), assumed));
        Map<String, Term> more = new LinkedHashMap<>(assumed);
        more.put(first, child);
        more.put(rest, shape);
        cases.add(
            new Case(
                Terms.replace(
                    shape, children, Term.call(Symbol.CONS, children.type(), child, children)),
                more));
        inner.add(
            String.format("induction %s as [| %s %s %s _ %s]", all, child, children, first, rest));
      }
      patterns.add(pattern(shape, hypotheses, sequent.definitions()));
    }
    String nested =
        inner.stream().allMatch(String::isEmpty)
            ? ""
            : inner.size() == 1 ? "; " + inner.get(0) : "; [ " + String.join(" | ", inner) + " ]";
    // Rocq warns when it has to look for the translator's principle by its name.
    String type = text.type(new Type.Named(((Type.Named) subject.type()).name(), List.of()));
    String using =
        hasOwnPrinciple(subject.type(), sequent.definitions()) ? " using " + type + "_ind" : "";
    return new Scheme(cases, "induction " + subject + Split.naming(patterns) + using + nested);
  }

  /** Whether a type holds itself inside an argument, where Coq's own principle would not look. */
  private static boolean hasOwnPrinciple(Type type, Definitions definitions) {
    return definitions.constructors(type).stream()
        .flatMap(each -> each.fields().stream())
        .anyMatch(field -> !field.equals(type) && isBuiltOn(field, type));
  }

  /** The translator's own principle takes each tuple apart. */
  private static String pattern(Term shape, Map<Term, String> hypotheses, Definitions definitions) {
    Type type = shape.type();
    boolean flat = hasOwnPrinciple(type, definitions);
    List<String> names = new ArrayList<>();
    for (Constructor declared :
        Objects.requireNonNull(definitions.datatypes().get(((Type.Named) type).name()))
            .constructors()) {
      for (int i = 0; shape.is(declared.symbol()) && i < declared.fields().size(); i++) {
        addNames(
            shape.children().get(i),
            flat ? declared.fields().get(i) : Type.BOOL,
            hypotheses,
            names);
      }
    }
    return String.join(" ", names);
  }

  private static void addNames(
      Term field, Type declared, Map<Term, String> hypotheses, List<String> names) {
    if (field instanceof Var variable) {
      names.add(
          variable.name() + (hypotheses.containsKey(field) ? " " + hypotheses.get(field) : ""));
    } else if (declared.is(Type.PRODUCT)) {
      addNames(field.children().get(0), declared.argument(0), hypotheses, names);
      addNames(field.children().get(1), declared.argument(1), hypotheses, names);
    } else {
      names.add("[" + Split.fields(field) + "]");
    }
  }

  /**
   * Takes the variable apart until the guide can be unfolded, and one of a chain at least twice.
   */
  static Scheme deep(Term subject, Term guide, Sequent sequent) {
    String all = LocalNames.in(sequent).like("IH");
    List<Case> cases = new ArrayList<>();
    Sequent asking =
        sequent
            .proving(new Equation(guide, subject))
            .plus(Hypothesis.of(all, Equation.holds(Term.TRUE)));
    String tactic = descend(subject, asking, Map.of(), all, 1, cases);
    return new Scheme(
        cases, String.format("revert %s; fix %s 1; intros %s;\n%s", subject, all, subject, tactic));
  }

  /** The sequent's goal holds the guide and the subject, as far as they have been taken apart. */
  private static String descend(
      Term part,
      Sequent sequent,
      Map<String, Term> earlier,
      String all,
      int depth,
      List<Case> cases) {
    Split split = Split.on(part, sequent);
    List<String> branches = new ArrayList<>();
    for (Term shape : split.cases()) {
      Sequent goal = sequent.substituting(part, shape);
      Map<String, Term> assumed = new LinkedHashMap<>();
      earlier.forEach((name, about) -> assumed.put(name, Terms.replace(about, part, shape)));
      StringBuilder branch = new StringBuilder();
      Type type = sequent.goal().right().type();
      List<Term> parts = parts(shape, type);
      for (Term each : parts) {
        String name = LocalNames.in(goal).like(all);
        goal = goal.plus(Hypothesis.of(name, Equation.holds(Term.TRUE)));
        assumed.put(name, each);
        branch.append(String.format("pose proof (%s %s) as %s; ", all, each, name));
      }
      Term next = goal.unfolding().blocker(goal.goal().left());
      if (depth == 1 && parts.size() == 1 && split.cases().size() == 2) {
        next = parts.get(0);
      }
      next = assumed.containsValue(next) ? next : null;
      for (Var wrapper : goal.goal().right().variables()) {
        if (next == null
            && !wrapper.type().equals(type)
            && holds(wrapper.type(), type, goal.definitions())) {
          next = wrapper;
        }
      }
      if (next != null && depth < DEEPEST) {
        branch.append(descend(next, goal, assumed, all, depth + 1, cases).replace("\n", "\n  "));
      } else {
        cases.add(new Case(goal.goal().right(), assumed));
        branch.append("clear ").append(all);
      }
      branches.add(branch.toString());
    }
    return "(destruct "
        + part
        + Split.naming(split.cases().stream().map(Split::fields).toList())
        + ";\n[ "
        + String.join("\n| ", branches)
        + " ])";
  }
}
