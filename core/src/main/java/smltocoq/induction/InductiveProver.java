package smltocoq.induction;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.induction.reading.ProblemReader;
import smltocoq.induction.search.Budget;
import smltocoq.induction.search.Lemma;
import smltocoq.induction.search.Search;
import smltocoq.induction.steps.ScriptWriter;
import smltocoq.induction.steps.Wording;
import smltocoq.induction.terms.Fact;
import smltocoq.induction.terms.Problem;

/** Searches for a proof by induction. It counts steps, so a busy machine changes no outcome. */
public final class InductiveProver {
  /** How far to search. */
  public enum Effort {
    /** For a declaration at the prompt. */
    QUICK(40_000),
    DEEP(2_500_000);

    private final long steps;

    Effort(long steps) {
      this.steps = steps;
    }
  }

  private static final int WIDTH = 80;

  /** For each question to Coq; only a Coq that hangs needs so long. */
  private static final Duration LIMIT = Duration.ofMinutes(1);

  /** What the libraries of all versions of Coq say of the list functions that SML's become. */
  public static final List<String> LIBRARY =
      List.of(
          "Lists.List.app_nil_r",
          "Lists.List.app_assoc",
          "Lists.List.rev_app_distr",
          "Lists.List.rev_involutive",
          "Lists.List.map_app",
          "Lists.List.filter_app",
          "ListFacts.foldl_app",
          "ListFacts.foldr_app");

  private final Prover coq;
  private final BooleanSupplier cancelled;

  /**
   * @param cancelled polled during the search; when it holds, {@link
   *     java.util.concurrent.CancellationException} is thrown
   */
  public InductiveProver(Prover coq, BooleanSupplier cancelled) {
    this.coq = coq;
    this.cancelled = cancelled;
  }

  /**
   * Searches for a proof of a statement.
   *
   * @param state where the lemmas and then the theorem will stand; no proof is open in it
   * @param stating the sentences that state the theorem; the script is for the goal that they leave
   * @param facts the names of the lemmas, laws and hypotheses that the proof may use
   * @param accepted has Coq check a proof
   * @return a proof only if {@code accepted} held of it
   */
  public Outcome prove(
      Script state,
      List<String> stating,
      List<String> facts,
      Effort effort,
      Predicate<Outcome.Found> accepted) {
    Script opened = state;
    for (String sentence : stating) {
      Prover.Result result = coq.run(opened, sentence, LIMIT);
      if (!result.reply().accepted()) {
        return new Outcome.GaveUp();
      }
      opened = result.script();
    }
    Optional<Problem> problem =
        ProblemReader.read(
            coq, opened, Stream.concat(facts.stream(), LIBRARY.stream()).toList(), LIMIT);
    if (problem.isEmpty()) {
      return new Outcome.GaveUp();
    }
    Outcome outcome = search(problem.get(), budget(effort, cancelled), name -> isFree(state, name));
    return outcome instanceof Outcome.Found found && !accepted.test(found)
        ? new Outcome.GaveUp()
        : outcome;
  }

  public static Budget budget(Effort effort, BooleanSupplier cancelled) {
    return new Budget(effort.steps, cancelled);
  }

  /** Searches without Coq. The helper lemmas get names that {@code free} accepts. */
  static Outcome search(Problem problem, Budget budget, Predicate<String> free) {
    Search.Result result = new Search(problem, budget).run();
    if (result == null) {
      return budget.isSpent() ? new Outcome.RanOut() : new Outcome.GaveUp();
    }
    Map<String, String> names = new HashMap<>();
    for (Lemma lemma : result.lemmas()) {
      names.put(
          lemma.id(),
          lemma.name(
              name ->
                  !names.containsValue(name)
                      && !problem.supports().containsKey(name)
                      && free.test(name)));
    }
    Wording wording = new Wording(problem.text(), names);
    String script = ScriptWriter.after(problem.opening(), result.start(), result.proof(), wording);
    StringBuilder scripts = new StringBuilder(script);
    List<Outcome.Lemma> lemmas = new ArrayList<>();
    for (Lemma lemma : result.lemmas()) {
      String name = Objects.requireNonNull(names.get(lemma.id()));
      String own = ScriptWriter.whole(lemma.start(), lemma.proof(), wording);
      lemmas.add(
          new Outcome.Lemma(
              name, wrapped(problem.text().lemma(new Fact(name, lemma.statement()))), own));
      scripts.append('\n').append(own);
    }
    lemmas.addAll(
        0, problem.supportsOf(scripts.toString()).stream().map(InductiveProver::support).toList());
    return new Outcome.Found(List.copyOf(lemmas), script);
  }

  /** Breaks a long statement after its quantifier, and then after each premise. */
  public static String wrapped(String statement) {
    int body = statement.indexOf("), ", statement.indexOf(": forall ")) + 2;
    if (statement.length() <= WIDTH || !statement.contains(": forall ")) {
      return statement;
    }
    String rest = statement.substring(body + 1);
    return statement.substring(0, body)
        + "\n  "
        + (rest.length() > WIDTH ? rest.replace(" -> ", " ->\n  ") : rest);
  }

  private static Outcome.Lemma support(String text) {
    String[] parts = text.split("\nProof\\. ", 2);
    return new Outcome.Lemma(
        text.split(" ", 3)[1], parts[0], "  " + parts[1].replaceFirst(" Qed\\.$", ""));
  }

  private boolean isFree(Script state, String name) {
    return !coq.run(state, "About " + name + ".", LIMIT).reply().text().contains("Expands to");
  }
}
