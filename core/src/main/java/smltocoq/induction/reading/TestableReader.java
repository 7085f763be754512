package smltocoq.induction.reading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.induction.reading.Testable.Connective;
import smltocoq.induction.reading.Testable.Formula;
import smltocoq.induction.reading.Testable.Premise;
import smltocoq.induction.reading.Testable.Variable;
import smltocoq.induction.terms.Type;

/** Makes a {@link Testable} from the first goal of an open proof. */
public final class TestableReader {
  /** Puts the quantifiers in the context, also those in a definition, and leaves no {@code let}. */
  private static final String INTRODUCE =
      "1: (intros; try (lazymatch goal with |- ?G => let f := SmlToCoq.Proving.Calls.head_of G in"
          + " SmlToCoq.Proving.Calls.is_own f end; red;"
          + " lazymatch goal with |- forall _, _ => intros end);"
          + " repeat match goal with x := _ |- _ => subst x end;"
          + " lazymatch goal with _ := _ |- _ => fail | _ => idtac end).";

  private static final Set<String> COMPARISONS = Set.of("eq", "lt", "le", "gt", "ge");

  private final TypeReader types;
  private final ComputedText computed;
  private final Map<String, Variable> drawn = new LinkedHashMap<>();
  private final List<Variable> defined = new ArrayList<>();
  private final Set<String> usedInDefinitions = new HashSet<>();
  private final List<Premise> premises = new ArrayList<>();
  private ComputedText.Names names = ComputedText.Names.NONE;

  /** The goal has a part that cannot be computed. */
  public static final class Untestable extends Exception {
    private static final long serialVersionUID = 1L;

    /** The reason completes "it cannot be tested, since". */
    public Untestable(String reason) {
      super(reason, null, false, false);
    }
  }

  private TestableReader(UnaryOperator<String> coq) {
    Globals globals = new Globals(coq);
    types = new TypeReader(globals);
    computed = new ComputedText(globals, types);
  }

  /**
   * Reads the goal that is open after a script.
   *
   * @param limit for each question to Coq
   */
  public static Testable read(Prover prover, Script open, Duration limit) throws Untestable {
    Prover.Result introduced = prover.run(open, INTRODUCE, limit);
    String part = "a local definition";
    try {
      if (!introduced.reply().accepted()) {
        throw new Unreadable(part);
      }
      part = "a part of it";
      Questions coq = new Questions(prover, introduced.script(), limit);
      ShownGoal goal = ShownGoal.read(coq);
      TestableReader reader = new TestableReader(coq);
      for (ShownGoal.Member member : goal.context()) {
        part = "`" + member.name() + "`";
        reader.assume(member.name(), member.type());
      }
      part = "its conclusion";
      return reader.testable(goal.conclusion());
    } catch (Unreadable unreadable) {
      throw new Untestable("Coq cannot compute with " + part);
    }
  }

  private Testable testable(Expr conclusion) {
    Formula formula = formula(conclusion);
    List<Variable> variables = new ArrayList<>(drawn.values());
    variables.addAll(defined);
    return new Testable(
        List.copyOf(variables),
        List.copyOf(premises),
        formula,
        computed.ranges(),
        computed.helpers(),
        computed.types());
  }

  private void assume(String name, Expr type) {
    if (type.isSort()) {
      names = names.withType(name, Type.INT);
    } else if (types.global(type, names.scope()).filter(Builtins::isClass).isPresent()) {
      names = names.withInstance(name);
    } else if (computed.isProposition(type, names)) {
      addPremise(name, type);
      names = names.withProof(name);
    } else {
      Type own = types.type(type, names.scope());
      drawn.put(name, new Variable(name, own, computed.term(type, names), null));
      names = names.withValue(name, type);
    }
  }

  private void addPremise(String name, Expr premise) {
    List<Expr> parts = premise.arguments();
    if (is(premise, "and", 2)) {
      parts.forEach(part -> addPremise(name, part));
      return;
    }
    premises.add(new Premise(name, computed.proposition(premise, names)));
    if (is(premise, "eq", 3) && !defines(parts.get(2), parts.get(1))) {
      defines(parts.get(1), parts.get(2));
    }
  }

  /** A variable that has to equal a term is computed, since chance would seldom make it so. */
  private boolean defines(Expr side, Expr value) {
    if (!(side instanceof Expr.Name variable)
        || usedInDefinitions.contains(variable.name())
        || value.mentions(variable.name())) {
      return false;
    }
    Variable old = drawn.get(variable.name());
    if (old == null || old.typeText().contains("Prop")) {
      return false;
    }
    drawn.remove(old.name());
    defined.add(new Variable(old.name(), old.type(), old.typeText(), computed.term(value, names)));
    drawn.keySet().stream().filter(value::mentions).forEach(usedInDefinitions::add);
    return true;
  }

  private Formula formula(Expr expr) {
    List<Expr> parts = expr.arguments();
    List<String> sides = List.of();
    Connective connective = Connective.NONE;
    if (is(expr, "and", 2)) {
      connective = Connective.AND;
    } else if (is(expr, "or", 2)) {
      connective = Connective.OR;
    } else if (is(expr, "iff", 2)) {
      connective = Connective.IFF;
    } else if (is(expr, "not", 1)) {
      connective = Connective.NOT;
    } else if (expr instanceof Expr.Forall forall && computed.isProposition(forall.type(), names)) {
      connective = Connective.IMPLIES;
      parts = List.of(forall.type(), forall.body());
    } else if (parts.size() >= 2
        && types
            .global(expr, names.scope())
            .filter(head -> head.path().startsWith("Coq.") && COMPARISONS.contains(head.label()))
            .isPresent()) {
      sides =
          parts.subList(parts.size() - 2, parts.size()).stream()
              .map(side -> computed.term(side, names))
              .toList();
    }
    return new Formula(
        connective,
        computed.proposition(expr, names),
        computed.term(expr, names),
        connective == Connective.NONE ? List.of() : parts.stream().map(this::formula).toList(),
        sides);
  }

  private boolean is(Expr expr, String connective, int arguments) {
    return expr.arguments().size() == arguments
        && types
            .global(expr, names.scope())
            .filter(head -> head.is(Builtins.LOGIC + connective))
            .isPresent();
  }
}
