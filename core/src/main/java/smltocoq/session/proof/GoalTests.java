package smltocoq.session.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import smltocoq.coq.CoqUnavailable;
import smltocoq.coq.Goal;
import smltocoq.coq.Goals;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.coq.Vernacular;
import smltocoq.induction.refuting.Finding;
import smltocoq.induction.refuting.Refuter;
import smltocoq.session.Event;
import smltocoq.session.Event.Advice;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.FailureGuard;
import smltocoq.source.Diagnostic;
import smltocoq.source.Span;
import smltocoq.translate.steps.Step;

/** Looks for a counterexample to what the user has stated, or to the goal that is open. */
public final class GoalTests {
  private static final Pattern NUMERAL = Pattern.compile("(?<![\\w'.])\\d{1,6}\\b");
  private static final int MOST_NUMERALS = 12;

  private final CoqLink coq;
  private final EventChannel channel;
  private final Function<String, Optional<String>> lastLine;

  /**
   * @param lastLine what {@code :step} ends in for a text, if that is an expression and has an end
   */
  public GoalTests(CoqLink coq, EventChannel channel, Function<String, Optional<String>> lastLine) {
    this.lastLine = lastLine;
    this.coq = coq;
    this.channel = channel;
  }

  /**
   * Reports a statement that is surely false. Nothing that stops the test stops the input.
   *
   * @param draft the work just after the sentence
   */
  void stated(Document document, Draft draft, String sentence, Span place) {
    try {
      counterexample(document, draft, sentence).ifPresent(channel::emit);
    } catch (CancellationException skipped) {
      channel.carryOn();
    } catch (CoqUnavailable | Prover.ReplayFailure notOurs) {
      throw notOurs;
    } catch (RuntimeException | StackOverflowError bug) {
      String message = "internal error in the test of this (" + FailureGuard.site(bug) + ")";
      channel.emit(
          new Event.Problem(
              Diagnostic.warning(place, message, "this is a bug in smltocoq")
                  .withCause(Diagnostic.Cause.INTERNAL_ERROR)));
    }
  }

  private Optional<Advice> counterexample(Document document, Draft draft, String sentence) {
    Optional<String> name = Vernacular.declared(sentence).stream().findFirst();
    Script open = draft.script();
    if (draft.proof() == null) {
      Prover.Result result = coq.prover().run(open, goalOf(name.orElse("")), coq.limit());
      if (!result.reply().accepted()) {
        return Optional.empty();
      }
      open = result.script();
    }
    return test(document, open, sentence, Refuter.Effort.QUICK)
                instanceof Finding.Counterexample found
            && found.unsure().isEmpty()
        ? Optional.of(advice(name.orElse("this goal"), found, List.of()))
        : Optional.empty();
  }

  /** The sentence that opens a proof of what a constant states. */
  static String goalOf(String constant) {
    return "Goal ltac:(let T := type of @" + constant + " in exact T).";
  }

  /** Answers {@code :test} in an open proof. */
  public void current(Document document, Draft draft) {
    Focus focus = Focus.of(coq, draft);
    if (focus.goals().goals().isEmpty()) {
      channel.emit(Event.Notice.note("No goal is left to test."));
      return;
    }
    channel.emit(new Event.Progress("testing the goal", false));
    Finding finding = test(document, focus, Refuter.Effort.THOROUGH);
    if (finding instanceof Finding.Counterexample found) {
      channel.emit(refutation(found, draft));
    } else {
      channel.emit(new Advice(Advice.Kind.OPEN, summary(finding), List.of()));
    }
  }

  Finding test(Document document, Focus focus, Refuter.Effort effort) {
    return test(document, focus.script(), text(focus.goals()), effort);
  }

  /** The first goal with its hypotheses. */
  static String text(Goals goals) {
    Goal goal = goals.goals().get(0);
    return String.join("\n", goal.hypotheses()) + "\n" + goal.conclusion();
  }

  Finding test(Document document, Script open, String text, Refuter.Effort effort) {
    Reach callees = new Reach(document.entries(), Vernacular.words(text));
    String code =
        text + callees.steps().stream().map(Step::text).collect(Collectors.joining("\n", "\n", ""));
    List<Long> numerals =
        NUMERAL
            .matcher(Sentences.codeOnly(code))
            .results()
            .map(numeral -> Long.valueOf(numeral.group()))
            .distinct()
            .limit(MOST_NUMERALS)
            .toList();
    boolean mayLoop = callees.generallyRecursive().isPresent();
    Script tested = text.contains(" forall ") ? withoutRecursiveCalls(open) : open;
    return Refuter.test(coq.prover(), tested, new Refuter.Callees(numerals, mayLoop), effort);
  }

  /**
   * An obligation has the function itself as a variable, for smaller arguments. No test can make
   * one, and none is needed if the goal does not use it and its type has a value.
   */
  private Script withoutRecursiveCalls(Script open) {
    String tactic =
        "1: progress repeat match goal with f : ?T |- _ =>"
            + " lazymatch T with ?A -> ?B => fail | forall _, _ => idtac end;"
            + " lazymatch type of T with Prop => fail | _ => clear f end;"
            + " assert_succeeds (assert T by (intros; exact SmlToCoq.Failure.inhabitant)) end.";
    Prover.Result result = coq.prover().run(open, tactic, coq.limit());
    return result.reply().accepted() ? result.script() : open;
  }

  /** A counterexample to the goal that is open, with what to do about it. */
  Advice refutation(Finding.Counterexample found, Draft draft) {
    boolean begun =
        draft.passages().stream()
            .flatMap(passage -> passage.sentences().stream())
            .reduce((earlier, later) -> later)
            .filter(
                last -> Vernacular.isProofStep(last) && !Vernacular.command(last).equals("Proof"))
            .isPresent();
    String remedy =
        begun
            ? "Either the statement is false, or a step has lost what it needed; :undo takes one back."
            : "Drop the proof with `Abort.`, and mend the statement or the program.";
    return advice("this goal", found, List.of(Advice.Part.prose(remedy)));
  }

  /** What a test that found no counterexample says. */
  static String summary(Finding finding) {
    if (finding instanceof Finding.Untestable untestable) {
      return "this goal cannot be tested, since " + untestable.reason();
    }
    Finding.Passed passed = (Finding.Passed) finding;
    if (passed.tests() > 0) {
      return "no counterexample in "
          + (passed.tests() == 1 ? "1 test" : passed.tests() + " tests")
          + (passed.undecided() > 0
              ? "; in " + passed.undecided() + " more, Coq could not tell"
              : "")
          + (passed.cut() ? "; larger values took too long" : "");
    } else if (passed.undecided() > 0) {
      return "no counterexample, but no test could show that the goal holds: it has a quantifier"
          + " inside it, or a value that Coq cannot compute";
    }
    return passed.cut()
        ? "this goal cannot be tested, since computing it takes too long"
        : "no values were found that meet the hypotheses; they may contradict each other";
  }

  private Advice advice(String subject, Finding.Counterexample found, List<Advice.Part> end) {
    boolean sure = found.unsure().isEmpty();
    List<Advice.Part> parts = new ArrayList<>();
    if (!found.values().isEmpty()) {
      parts.add(Advice.Part.code(String.join("\n", found.values())));
    }
    found.reasons().forEach(reason -> parts.add(Advice.Part.prose(reason)));
    parts.addAll(StepLine.of(found, lastLine));
    if (!sure) {
      parts.add(
          Advice.Part.prose(
              "This counts only if `%s` holds here too. It passed its tests, but it is about more"
                      .formatted(String.join("` and `", found.unsure()))
                  + " values than can be tried."));
    }
    parts.addAll(sure ? end : List.of());
    String headline = subject + (sure ? " is false" : " may be false");
    return new Advice(
        sure ? Advice.Kind.REFUTED : Advice.Kind.OPEN,
        headline + (found.values().isEmpty() ? "" : " for"),
        List.copyOf(parts));
  }
}
