package smltocoq.induction.hints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import smltocoq.coq.Script;
import smltocoq.induction.InductiveProver;
import smltocoq.induction.InductiveProver.Effort;
import smltocoq.induction.reading.ProblemReader;
import smltocoq.induction.search.Lemma;
import smltocoq.induction.search.Search;
import smltocoq.induction.steps.Outline;
import smltocoq.induction.steps.ScriptWriter;
import smltocoq.induction.steps.Wording;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Problem;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Term;

/**
 * Has the inductive prover search for a goal's proof, and makes a plan of what it finds. A helper
 * lemma is asserted where it is first needed, so that the plan can be typed into the open proof.
 */
final class FoundProofs {
  private static final int MOST_CONJECTURES = 10;
  private static final Pattern SUPPORT =
      Pattern.compile("(?s)(Lemma (\\S+)((?: `?\\{[^}]*})*) : (.*?)\\.)\nProof\\. (.*)\\. Qed\\.");
  private static final Pattern BINDER = Pattern.compile("`\\{|\\{(\\S+)");
  private static final Pattern INSTANCE =
      Pattern.compile("(?s)(Eq|EqReflects|Inhabited|Ord|Num) .*");

  private final Bench bench;
  private final List<String> facts;
  private final BooleanSupplier cancelled;
  private Optional<String> conjecture = Optional.empty();

  /** A lemma, and the plan that follows its assertion. */
  private record Helper(String name, String statement, String sentence, Plan proof) {}

  FoundProofs(Bench bench, List<String> facts, BooleanSupplier cancelled) {
    this.bench = bench;
    this.facts = Stream.concat(facts.stream(), InductiveProver.LIBRARY.stream()).toList();
    this.cancelled = cancelled;
  }

  /** A lemma that was not proved, but with which a deep search would have found its proof. */
  Optional<String> conjecture() {
    return conjecture;
  }

  /** A plan that Coq has accepted. */
  Optional<Plan> find(Script script, Effort effort) {
    Optional<Problem> read = ProblemReader.read(bench.coq(), script, facts, Bench.LIMIT);
    if (read.isEmpty() || !read.get().opening().isEmpty()) {
      return Optional.empty();
    }
    Problem problem = read.get();
    Search search = search(problem, effort);
    Search.Result result = search.run();
    Predicate<String> free =
        name -> !problem.supports().containsKey(name) && !bench.holds(script, "Check @" + name);
    if (result == null) {
      if (effort == Effort.DEEP && conjecture.isEmpty()) {
        conjecture = sufficient(problem, search.unproved(), free);
      }
      return Optional.empty();
    }
    List<String> instances =
        Bench.context(bench.goal(script)).stream()
            .filter(member -> INSTANCE.matcher(member.type()).matches())
            .map(Bench.Member::name)
            .toList();
    return bench.replay(script, plan(problem, result, free, instances));
  }

  private Search search(Problem problem, Effort effort) {
    return new Search(problem, problem.assumptions(), InductiveProver.budget(effort, cancelled));
  }

  private Optional<String> sufficient(
      Problem problem, List<Proposition> conjectures, Predicate<String> free) {
    for (Proposition each : conjectures.stream().limit(MOST_CONJECTURES).toList()) {
      Fact fact = new Fact(Lemma.name(each, free), each);
      Problem easier =
          new Problem(
              problem.goal(),
              problem.opening(),
              problem.premiseNames(),
              problem.assumptions(),
              problem.definitions(),
              Stream.concat(problem.facts().stream(), Stream.of(fact)).toList(),
              problem.text(),
              problem.supports());
      Search.Result result = search(easier, Effort.QUICK).run();
      // One that gives the goal in a step or two only says the goal again.
      if (result != null && plan(easier, result, free, List.of()).steps().count() > 2) {
        return Optional.of(InductiveProver.wrapped(problem.text().lemma(fact)));
      }
    }
    return Optional.empty();
  }

  private static Plan plan(
      Problem problem, Search.Result result, Predicate<String> free, List<String> instances) {
    Map<String, String> names = new HashMap<>();
    for (Lemma lemma : result.lemmas()) {
      names.put(lemma.id(), lemma.name(name -> !names.containsValue(name) && free.test(name)));
    }
    Wording wording = new Wording(problem.text(), names);
    List<Helper> helpers = new ArrayList<>();
    problem.supports().values().forEach(text -> support(text).ifPresent(helpers::add));
    for (Lemma lemma : result.lemmas()) {
      String name = Objects.requireNonNull(names.get(lemma.id()));
      List<String> introduced =
          new ArrayList<>(lemma.start().variables().stream().map(Term.Var::name).toList());
      lemma.start().hypotheses().forEach(each -> introduced.add(each.name()));
      Plan proof = plan(ScriptWriter.outline(lemma.start(), lemma.proof(), wording), wording);
      helpers.add(
          new Helper(
              name,
              problem.text().proposition(lemma.statement()),
              problem.text().lemma(new Fact(name, lemma.statement())),
              introduced.isEmpty() ? proof : Moves.introducing(introduced, proof)));
    }
    Plan plan = plan(ScriptWriter.outline(result.start(), result.proof(), wording), wording);
    for (int i = helpers.size() - 1; i >= 0; i--) {
      plan = asserting(helpers.get(i), plan);
    }
    return clearing(plan, instances);
  }

  private static Plan plan(Outline outline, Wording wording) {
    return Plan.of(outline.tactic(), outline.reason(wording))
        .then(outline.rest().stream().map(each -> plan(each, wording)).toList());
  }

  /** A restatement of a clause or a fact, which binds its own types. */
  private static Optional<Helper> support(String text) {
    Matcher parts = SUPPORT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> bound =
        BINDER
            .matcher(parts.group(3))
            .results()
            .map(b -> b.group(1) == null ? "?" : b.group(1))
            .toList();
    String proof = parts.group(5);
    return Optional.of(
        new Helper(
            parts.group(2),
            (bound.isEmpty()
                    ? ""
                    : "forall" + parts.group(3).replaceAll(" \\{([^}]*)}", " ($1)") + ", ")
                + parts.group(4),
            parts.group(1),
            Plan.of(
                bound.isEmpty() ? proof : "intros " + String.join(" ", bound) + "; " + proof,
                Plan.RESTATED)));
  }

  /** Puts the assertion just above all the steps that use the lemma. */
  private static Plan asserting(Helper helper, Plan plan) {
    long branches =
        plan.rest().stream()
            .filter(each -> each.steps().anyMatch(s -> s.names(helper.name)))
            .count();
    if (!plan.names(helper.name) && branches < 2) {
      return plan.then(plan.rest().stream().map(each -> asserting(helper, each)).toList());
    }
    return new Plan(
        InductiveProver.wrapped("assert (" + helper.name + " : " + helper.statement + ")"),
        "The goal needs this fact, which takes a proof of its own first.",
        InductiveProver.wrapped(helper.sentence),
        List.of(helper.proof, plan));
  }

  /**
   * A lemma's proof was found for an empty context, and so may use the names that the goal does.
   */
  private static Plan clearing(Plan plan, List<String> kept) {
    if (plan.lemma() == null) {
      return plan.then(plan.rest().stream().map(each -> clearing(each, kept)).toList());
    }
    List<String> more = new ArrayList<>(kept);
    more.add(plan.tactic().split("[ (]+", 3)[1]);
    Plan proof = plan.rest().get(0);
    return plan.then(
        List.of(
            Plan.of(
                kept.isEmpty() ? "clear" : "clear - " + String.join(" ", kept),
                "The lemma needs nothing else of this context, and its proof can reuse the names.",
                clearing(proof, kept)),
            clearing(plan.rest().get(1), more)));
  }
}
