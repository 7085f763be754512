package smltocoq.session.proof;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import smltocoq.coq.Goal;
import smltocoq.coq.Script;
import smltocoq.coq.Vernacular;
import smltocoq.induction.hints.Plan;
import smltocoq.induction.hints.Planner;
import smltocoq.induction.refuting.Finding;
import smltocoq.induction.refuting.Refuter;
import smltocoq.session.Event;
import smltocoq.session.Event.Advice;
import smltocoq.session.Event.Advice.Part;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;
import smltocoq.session.run.EventChannel;

/** Answers one {@code :hint}: first a step, then a few, then the rest of the proof. */
public final class ProofHints {
  private static final int STEPS_OF_SECOND_HINT = 4;

  private final CoqLink coq;
  private final EventChannel channel;
  private final HintMemory memory;
  private final GoalTests tests;
  private final Document document;
  private final Draft draft;

  /** The draft has an open proof. */
  public ProofHints(Services services, GoalTests tests, Document document, Draft draft) {
    this.coq = services.coq();
    this.channel = services.channel();
    this.memory = services.hints();
    this.tests = tests;
    this.document = document;
    this.draft = draft;
  }

  public Advice next() {
    channel.emit(new Event.Progress("looking for a proof", false));
    Advice advice = advice(memory.given(draft.script()));
    memory.give(draft.script());
    return advice;
  }

  private Advice advice(int given) {
    Focus focus = Focus.of(coq, draft);
    if (focus.goals().goals().isEmpty()) {
      return ending(focus);
    }
    Optional<Plan> plan = remembered(focus);
    if (plan.isEmpty()) {
      Finding finding = tests.test(document, focus, Refuter.Effort.QUICK);
      if (isRefuted(finding)) {
        return tests.refutation((Finding.Counterexample) finding, draft);
      }
      Planner planner = planner(focus);
      plan = search(planner, focus);
      if (plan.isEmpty()) {
        return withoutProof(focus, planner);
      }
    }
    Plan found = plan.get();
    if (given == 0) {
      return firstStep(focus, found);
    }
    List<ProofText.Line> lines = add(new ProofText(Focus.bullets(draft)), focus, found, false);
    return given == 1 && lines.size() > STEPS_OF_SECOND_HINT
        ? firstSteps(lines)
        : whole(focus, found);
  }

  private static boolean isRefuted(Finding finding) {
    return finding instanceof Finding.Counterexample found && found.unsure().isEmpty();
  }

  private Advice ending(Focus focus) {
    return canEnd(focus.script())
        ? hint(
            "no goal is left",
            List.of(
                Part.code(after(focus, "Qed.")), Part.prose("This has Coq check the whole proof.")))
        : hint(
            "no goal is left, but Coq does not accept `Qed.`",
            List.of(
                Part.prose(
                    "A goal was given up with `admit`, or put aside. :undo goes back to it, and"
                        + " `Admitted.` keeps the statement unproved.")));
  }

  private boolean canEnd(Script script) {
    return coq.prover().run(script, "Qed.", coq.limit()).reply().accepted();
  }

  private Advice firstStep(Focus focus, Plan plan) {
    List<Part> parts = new ArrayList<>();
    parts.add(Part.code(after(focus, plan.tactic() + ".")));
    parts.add(Part.prose(plan.reason()));
    List<String> lemmas = missingLemmas(plan);
    if (!lemmas.isEmpty()) {
      parts.add(
          Part.prose(
              plan.lemma() != null
                  ? "As a lemma of its own, to be proved before this one, it reads:"
                  : "Further on, the proof will need "
                      + (lemmas.size() == 1 ? "a lemma that is" : "lemmas that are")
                      + " missing:"));
      parts.add(Part.code(String.join("\n", plan.lemma() != null ? lemmas.subList(0, 1) : lemmas)));
    }
    if (!lemmas.isEmpty()) {
      weakHypothesis(focus, plan).ifPresent(sentence -> parts.add(Part.prose(sentence)));
    }
    String headline = plan.lemma() == null ? "the next step" : "a lemma is missing";
    return hint(
        plan.rest().isEmpty() ? "one step proves this goal" : headline + "; :hint again gives more",
        parts);
  }

  /**
   * An induction hypothesis about fixed values, which the plan does without, was likely too weak.
   */
  private Optional<String> weakHypothesis(Focus focus, Plan plan) {
    return goal(focus).hypotheses().stream()
        .filter(each -> each.matches("(?s)IH\\S* :\\s(?!\\s*forall).*"))
        .map(each -> each.substring(0, each.indexOf(' ')))
        .limit(1)
        .filter(
            name ->
                confirmed(focus, new Plan("clear " + name, "", null, List.of(plan))).isPresent())
        .map(
            name ->
                "That proof has no use for `%s`. If a variable changes in the recursion, you can"
                        .formatted(name)
                    + " instead go back, and `revert` it before the induction.")
        .findFirst();
  }

  /** Those that the proof itself uses, and not the ones that they need in turn. */
  private static List<String> missingLemmas(Plan plan) {
    List<String> lemmas = new ArrayList<>();
    if (plan.lemma() != null) {
      lemmas.add(plan.lemma());
    }
    plan.rest().stream()
        .skip(plan.lemma() == null ? 0 : 1)
        .forEach(each -> lemmas.addAll(missingLemmas(each)));
    return lemmas;
  }

  private static Advice firstSteps(List<ProofText.Line> lines) {
    List<Part> parts = new ArrayList<>();
    for (ProofText.Line line : lines.subList(0, STEPS_OF_SECOND_HINT)) {
      parts.add(Part.code(line.text()));
      parts.add(Part.prose(line.step().reason()));
    }
    return hint("the next steps; :hint again gives the whole proof", parts);
  }

  /** Goes on through the other goals, for as long as they have plans and Coq accepts the text. */
  private Advice whole(Focus start, Plan first) {
    Set<String> bullets = new LinkedHashSet<>(Focus.bullets(draft));
    ProofText text = new ProofText(bullets);
    Focus focus = start;
    Optional<Plan> plan = Optional.of(first);
    int siblings = 0;
    while (plan.isPresent()) {
      // The goals that are in focus together share a bullet, which the last of them ends.
      boolean inBullet = siblings > 0;
      siblings = inBullet ? siblings - 1 : focus.goals().goals().size() - 1;
      List<String> sentences =
          add(text, focus, plan.get(), inBullet).stream()
              .flatMap(line -> line.sentences().stream())
              .skip(focus.moves().size())
              .toList();
      sentences.stream().filter(each -> each.matches("[-+*]+")).forEach(bullets::add);
      try {
        focus = Focus.of(coq, coq.extend(focus.script(), sentences, coq.limit()), bullets);
      } catch (CoqLink.Rejection rejected) {
        return firstStep(start, first);
      }
      if (focus.goals().goals().isEmpty()) {
        String end = canEnd(focus.script()) ? "\n" + after(focus, "Qed.") : "";
        return hint("the rest of the proof", List.of(Part.code(text.text() + end)));
      }
      Focus next = focus;
      plan =
          remembered(next)
              .or(
                  () ->
                      isRefuted(tests.test(document, next, Refuter.Effort.QUICK))
                          ? Optional.empty()
                          : search(planner(next), next));
    }
    return hint(
        "a proof of this goal",
        List.of(
            Part.code(text.text()),
            Part.prose(
                "No proof was found of the goal after that; ask again when you are there.")));
  }

  private static List<ProofText.Line> add(
      ProofText text, Focus focus, Plan plan, boolean inBullet) {
    List<String> marks = new ArrayList<>(focus.moves());
    boolean several = focus.goals().goals().size() > 1;
    if (several) {
      marks.add(text.firstBullet());
    }
    return text.add(marks, plan, several || inBullet);
  }

  private Advice withoutProof(Focus focus, Planner planner) {
    Finding finding = tests.test(document, focus, Refuter.Effort.THOROUGH);
    if (finding instanceof Finding.Counterexample found) {
      return tests.refutation(found, draft);
    }
    Planner.Suggestion suggestion = planner.suggest(focus.script());
    String summary = GoalTests.summary(finding);
    List<Part> parts = new ArrayList<>();
    parts.add(Part.prose(Character.toUpperCase(summary.charAt(0)) + summary.substring(1) + "."));
    Optional<String> obstacle = obstacle(focus);
    if (obstacle.isPresent()) {
      parts.add(Part.prose(obstacle.get()));
      return hint("no proof was found", parts);
    }
    List<Plan> start = suggestion.start();
    if (!start.isEmpty()) {
      String steps = start.stream().map(step -> step.tactic() + ".").collect(joining(" "));
      parts.add(Part.prose("Coq accepts this start, which is only a guess:"));
      parts.add(Part.code(after(focus, steps)));
      parts.add(Part.prose(start.get(start.size() - 1).reason()));
    }
    Optional<String> conjecture = suggestion.conjecture().filter(each -> survives(focus, each));
    if (conjecture.isPresent()) {
      parts.add(
          Part.prose("This lemma would be enough. It passes its tests, but it is not proved:"));
      parts.add(Part.code(conjecture.get()));
    } else {
      parts.add(Part.prose("The search gets stuck at:"));
      parts.add(Part.code(suggestion.stuck()));
      parts.add(
          Part.prose(
              "Look for a lemma about what is in that goal, perhaps with `Search`, or prove a more"
                  + " general statement, whose induction hypothesis says more."));
    }
    return hint("no proof was found", parts);
  }

  /** A known reason why the usual steps lead nowhere from this goal. */
  private Optional<String> obstacle(Focus focus) {
    if (goal(focus).hypotheses().stream().anyMatch(each -> each.endsWith(": positive"))
        && !GoalTests.text(focus.goals()).contains("Heqcall")) {
      return Optional.of(
          "`induction` or `destruct` on an int follows its binary digits, which seldom helps."
              + " If that is how you came here, :undo it, and use `funelim` on a call.");
    }
    return new Reach(document.entries(), Vernacular.words(GoalTests.text(focus.goals())))
        .generallyRecursive()
        .map(
            name ->
                "`%s` is generally recursive, so Coq has no induction for it. Give it a DECREASES"
                        .formatted(name)
                    + " clause, or prove what holds if it returns, with `sml_fixpoint`.");
  }

  private boolean survives(Focus focus, String lemma) {
    try {
      Script open = coq.extend(focus.script(), List.of("Abort.", lemma), coq.limit());
      return tests.test(document, open, lemma, Refuter.Effort.QUICK)
              instanceof Finding.Passed passed
          && passed.tests() > 0;
    } catch (CoqLink.Rejection rejected) {
      return false;
    }
  }

  private Optional<Plan> remembered(Focus focus) {
    return memory.plansFor(goal(focus)).stream()
        // Once the user has the lemma, a search finds the proof without its assertion.
        .filter(plan -> missingLemmas(plan).stream().noneMatch(lemma -> isKnown(focus, lemma)))
        .flatMap(plan -> confirmed(focus, plan).stream())
        .findFirst();
  }

  private Optional<Plan> confirmed(Focus focus, Plan plan) {
    return new Planner(coq.prover(), List.of(), channel::isCancelled).confirm(focus.script(), plan);
  }

  private boolean isKnown(Focus focus, String lemma) {
    return coq.knows(focus.script(), Vernacular.declared(lemma).get(0));
  }

  private Optional<Plan> search(Planner planner, Focus focus) {
    Optional<Plan> plan = planner.plan(focus.script());
    plan.ifPresent(found -> memory.remember(planner.byGoal(focus.script(), found)));
    return plan;
  }

  private Planner planner(Focus focus) {
    List<String> facts =
        new FactsAtHand(coq, tests, document, draft).about(GoalTests.text(focus.goals()));
    return new Planner(coq.prover(), facts, channel::isCancelled);
  }

  private static Goal goal(Focus focus) {
    return focus.goals().goals().get(0);
  }

  private static String after(Focus focus, String sentence) {
    return (String.join(" ", focus.moves()) + " " + sentence).strip();
  }

  private static Advice hint(String headline, List<Part> parts) {
    return new Advice(Advice.Kind.HINT, headline, List.copyOf(parts));
  }
}
