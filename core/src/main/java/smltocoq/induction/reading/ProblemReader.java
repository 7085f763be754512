package smltocoq.induction.reading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.induction.reading.Globals.Global;
import smltocoq.induction.terms.CoqText;
import smltocoq.induction.terms.Definitions;
import smltocoq.induction.terms.Equation;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Function;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;

/** Makes a {@link Problem} from the first goal of an open proof. */
public final class ProblemReader {
  private static final int MAX_FUNCTIONS = 150;

  /** What conjectures may use, though the goal does not. */
  private static final List<String> ALWAYS =
      List.of(
          "Datatypes.andb",
          "Datatypes.orb",
          "Datatypes.negb",
          "Datatypes.app",
          "BinInt.Z.add",
          "Basis.Lists.List.length");

  private final Globals globals;
  private final TypeReader types;
  private final TermReader terms;
  private final Supports supports;
  private final FunctionReader functionReader;
  private final Map<Symbol, Function> functions = new LinkedHashMap<>();

  private ProblemReader(UnaryOperator<String> coq) {
    globals = new Globals(coq);
    types = new TypeReader(globals);
    terms = new TermReader(globals, types);
    supports = new Supports(globals);
    functionReader = new FunctionReader(globals, types, terms, supports);
  }

  /**
   * Reads the goal that is open after a script. It is empty if the goal is no equation, test or
   * comparison under quantifiers and premises.
   *
   * @param facts the names of lemmas that may be used; those of other shapes are left out
   * @param limit for each question to Coq
   */
  public static Optional<Problem> read(
      Prover prover, Script open, List<String> facts, Duration limit) {
    return read(new Questions(prover, open, limit), facts);
  }

  /**
   * The same, by any way of talking to Coq.
   *
   * @param coq runs one sentence after another, from the open proof on, and gives what Coq prints
   *     or, for a sentence that it rejects, nothing
   */
  public static Optional<Problem> read(UnaryOperator<String> coq, List<String> facts) {
    try {
      ShownGoal shown = ShownGoal.read(coq);
      return Optional.of(new ProblemReader(coq).problem(shown, facts));
    } catch (Unreadable unreadable) {
      return Optional.empty();
    }
  }

  private Problem problem(ShownGoal shown, List<String> factNames) {
    List<ShownGoal.Member> context = shown.context();
    Expr statement = shown.conclusion();
    // The first reading finds the symbols, whose names the variables must then keep clear of.
    Telescope first = telescope(context, Scope.EMPTY);
    first.equation(first.introduce(statement));
    addFunctions();
    List<Fact> facts = new ArrayList<>();
    factNames.forEach(name -> globals.find(name).ifPresent(lemma -> addFacts(lemma, facts)));
    ALWAYS.forEach(name -> globals.find(name).ifPresent(terms::meet));
    addFunctions();

    Scope reserved = Scope.EMPTY;
    for (String name : types.spellings().values()) {
      reserved = reserved.taking(name);
    }
    Telescope goal = telescope(context, reserved);
    Equation conclusion = goal.equation(goal.introduce(statement));
    Proposition proposition = new Proposition(goal.variables(), goal.premises(), conclusion);
    if (proposition.terms().stream().anyMatch(IntCases::isBinary)) {
      throw new Unreadable("a match on ints");
    }
    Map<String, String> spellings = new HashMap<>(types.spellings());
    spellings.replaceAll((own, name) -> globals.spelling(name));
    CoqText text =
        new CoqText(
            Map.copyOf(spellings), Map.copyOf(goal.classes()), Map.copyOf(types.signatures()));
    return new Problem(
        proposition,
        goal.introPatterns().isEmpty()
            ? List.of()
            : List.of("intros " + String.join(" ", goal.introPatterns()) + "."),
        goal.premiseNames(),
        goal.assumptions(),
        new Definitions(
            Collections.unmodifiableMap(types.datatypes()), Collections.unmodifiableMap(functions)),
        List.copyOf(facts),
        text,
        Collections.unmodifiableMap(supports.texts(text)));
  }

  private Telescope telescope(List<ShownGoal.Member> context, Scope start) {
    Telescope telescope = new Telescope(types, terms, start);
    context.forEach(member -> telescope.assume(member.name(), member.type()));
    return telescope;
  }

  private void addFunctions() {
    while (functions.size() < terms.constants().size()) {
      for (Global global : List.copyOf(terms.constants().values())) {
        Symbol symbol = terms.meet(global);
        if (!functions.containsKey(symbol)) {
          functions.put(
              symbol,
              functions.size() < MAX_FUNCTIONS
                  ? functionReader.read(global)
                  : functionReader.of(global, List.of()));
        }
      }
    }
  }

  private void addFacts(Global lemma, List<Fact> facts) {
    try {
      Telescope binders = new Telescope(types, terms, Scope.EMPTY);
      Expr conclusion = binders.introduce(lemma.type());
      if (!binders.isIncomplete()) {
        addFacts(lemma, binders, List.of(), conclusion, binders.isReshaped(), facts);
      }
    } catch (Unreadable unreadable) {
      // The prover does without it.
    }
  }

  private void addFacts(
      Global lemma,
      Telescope binders,
      List<Equation> assumed,
      Expr conclusion,
      boolean reshaped,
      List<Fact> facts) {
    List<Expr> parts = conclusion.arguments();
    if (terms.is(conclusion, Builtins.LOGIC + "and", 2, binders.scope())) {
      parts.forEach(part -> addFacts(lemma, binders, assumed, part, true, facts));
    } else if (terms.is(conclusion, Builtins.LOGIC + "iff", 2, binders.scope())
        && assumed.isEmpty()) {
      for (int i = 0; i < 2; i++) {
        addFacts(
            lemma, binders, List.of(binders.equation(parts.get(i))), parts.get(1 - i), true, facts);
      }
    } else {
      List<Equation> premises = new ArrayList<>(binders.premises());
      premises.addAll(assumed);
      Proposition statement =
          new Proposition(binders.variables(), List.copyOf(premises), binders.equation(conclusion));
      if (statement.terms().stream().noneMatch(IntCases::isBinary)) {
        String proof = "intros; eapply " + lemma.name() + "; eauto.";
        facts.add(
            new Fact(
                reshaped
                    ? supports.add(lemma.name() + "_use", statement, binders.classes(), proof)
                    : lemma.name(),
                statement));
      }
    }
  }
}
