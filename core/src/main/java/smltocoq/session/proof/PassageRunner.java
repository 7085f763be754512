package smltocoq.session.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Goal;
import smltocoq.coq.Goals;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Sentences;
import smltocoq.coq.Sentences.Sentence;
import smltocoq.coq.Vernacular;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Passage;
import smltocoq.session.document.Replay;
import smltocoq.session.document.Verdicts;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.InputFailure;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * Runs the user's Coq at the end of a development. A rejected sentence is a {@link SourceError}.
 */
public final class PassageRunner {
  /** Progress reports from Equations and Program, and advice that the goals' summary repeats. */
  private static final Pattern CHATTER =
      Pattern.compile(
          "\\S+ has type-checked.*|Solving obligations automatically.*|No more obligations.*"
              + "|\\S+_(obligations?|functional|unfold|graph|equation)\\w* is .*"
              + "|Functional(Elimination|Induction)_.*");

  private final CoqLink coq;
  private final EventChannel channel;
  private final ClaimProofs claims;

  private final @Nullable GoalTests tests;

  public PassageRunner(CoqLink coq, EventChannel channel) {
    this(coq, channel, null);
  }

  private PassageRunner(CoqLink coq, EventChannel channel, @Nullable GoalTests tests) {
    this.tests = tests;
    this.coq = coq;
    this.channel = channel;
    this.claims = new ClaimProofs(coq);
  }

  /** A runner that tests each statement which the user's input leaves unproved. */
  public PassageRunner testing(GoalTests with) {
    return new PassageRunner(coq, channel, with);
  }

  /** Runs what the user has just typed, showing Coq's messages. */
  Development run(Development development, Passage passage) {
    return feed(development, passage, true);
  }

  /** Runs an earlier passage again, silently and under the time limit. */
  Development rerun(Development development, Passage passage) {
    return feed(development, passage, false);
  }

  /**
   * Tries again each piece of work that was set aside, and notes what became of it.
   *
   * @param cause what it ran against that has changed, such as {@code an earlier f}
   */
  public Development restore(Development start, List<List<Passage>> pieces, String cause) {
    Development development = start;
    for (List<Passage> piece : pieces) {
      String fate = "has been taken back";
      if (development.draft() == null) {
        try {
          Development longer = development;
          for (Passage passage : piece) {
            longer = rerun(longer, passage);
          }
          development = longer;
          fate = "Coq accepts it again";
        } catch (SourceError | InputFailure rejected) {
          fate = "Coq no longer accepts it, so it " + fate;
        }
      }
      for (Passage passage : piece) {
        channel.stale(passage.origin(), passage.declared(), "used " + cause + "; " + fate);
      }
    }
    return development;
  }

  /** Reopens work that was put by for a moment, as far as Coq still accepts it. */
  public Development resume(Development start, List<Passage> suspended) {
    Development development = start;
    boolean going = start.draft() == null;
    for (Passage passage : suspended) {
      try {
        development = going ? rerun(development, passage) : development;
      } catch (SourceError | InputFailure rejected) {
        going = false;
      }
      if (!going) {
        channel.stale(
            passage.origin(),
            passage.declared(),
            "was part of an open proof that cannot go on from there; run it again");
      }
    }
    return development;
  }

  public void showGoals(Development development) {
    Draft draft = development.draft();
    if (draft != null && draft.proof() != null) {
      Goals goals = coq.prover().goals(draft.script());
      channel.emit(new Event.Goals(draft.title(), goals.summary(), goals.goals()));
    }
  }

  private Development feed(Development development, Passage passage, boolean fresh) {
    Document document = development.document();
    Draft start = starting(development, passage);
    Draft draft = start;
    int copied = 0;
    // A statement whose proof follows is tested only if that fails.
    Sent untested = null;
    List<String> sent = new ArrayList<>();
    Deque<Sentence> unsent = new ArrayDeque<>(sentences(passage));
    while (!unsent.isEmpty()) {
      Draft.Target target = draft.target();
      // We open each obligation ourselves, but a user may know that Coq asks for it.
      if (target != null && unsent.element().text().equals(ClaimProofs.NEXT_OBLIGATION)) {
        copied = unsent.remove().end();
        continue;
      }
      String title = draft.title();
      Sent step;
      try {
        step = send(document, draft, passage, unsent, fresh);
      } catch (SourceError rejected) {
        test(document, untested);
        throw rejected;
      }
      if (fresh && Vernacular.claims(step.sentence().text())) {
        untested = step.draft().proof() != null && isFinishedBy(unsent) ? step : null;
        test(document, untested == null ? step : null);
      } else if (step.draft().proof() == null) {
        untested = null;
      }
      Sentence sentence = step.sentence();
      draft = step.draft();
      sent.add(sentence.text());
      if (target == null) {
        if (fresh && Vernacular.command(sentence.text()).equals("Qed")) {
          showProved(title, document, draft);
        }
        continue;
      }
      String text = passage.span().text().substring(copied, sentence.end());
      target = target.plus(sentence.text(), copied == 0 ? "\n" + text.stripLeading() : text);
      draft = draft.with(target);
      copied = sentence.end();
      if (draft.proof() == null) {
        boolean givenUp = !Vernacular.completesProof(sentence.text());
        draft = givenUp ? draft : withNextObligation(draft, target);
        if (draft.proof() == null) {
          draft = draft.with(passage.take(copied).ran(sent, start.enclosure(), channel.tick()));
          Development closed =
              givenUp
                  ? Development.of(claims.abandon(document, draft, target.claim()))
                  : proved(draft, target, fresh);
          return feed(closed, passage.drop(copied), fresh);
        }
      }
    }
    Passage ran = passage.ran(sent, start.enclosure(), channel.tick());
    if (ran.onlyAsks() && (development.draft() != null || sent.isEmpty())) {
      return development;
    }
    draft = draft.with(ran);
    return isOpen(draft)
        ? new Development(document, draft)
        : Development.of(
            document.plus(new DocumentEntry.Authored(draft.passages()), draft.script()));
  }

  /** Whether the proof that has just been opened ends among the sentences, and not by giving up. */
  private static boolean isFinishedBy(Deque<Sentence> unsent) {
    return unsent.stream()
        .map(sentence -> Vernacular.command(sentence.text()))
        .filter(List.of("Qed", "Defined", "Admitted", "Abort")::contains)
        .limit(1)
        .anyMatch(List.of("Qed", "Defined")::contains);
  }

  private void test(Document document, @Nullable Sent statement) {
    if (tests != null && statement != null) {
      tests.stated(document, statement.draft(), statement.sentence().text(), statement.place());
    }
  }

  private Draft starting(Development development, Passage passage) {
    Draft draft = development.draft();
    if (passage.proves() == null) {
      return draft == null ? Draft.at(development.script()) : draft;
    } else if (draft != null) {
      throw new InputFailure(
          Cause.COMMAND,
          "Coq is still in the middle of " + draft.title(),
          "finish it, or drop it with Abort.");
    }
    return claims.open(development.document(), passage.proves());
  }

  private Draft withNextObligation(Draft draft, Draft.Target target) {
    if (target.claim().isTheorem() || coq.prover().obligations(draft.script()).isEmpty()) {
      return draft;
    }
    String next = ClaimProofs.NEXT_OBLIGATION;
    Prover.Result result = coq.prover().run(draft.script(), next, coq.limit());
    return draft.opened(result, target.plus(next, "\n" + next));
  }

  private Development proved(Draft draft, Draft.Target target, boolean fresh) {
    Replay replay = claims.close(draft, target);
    if (fresh) {
      showStanding(replay.document(), target.claim());
    }
    List<List<Passage>> waiting = new ArrayList<>(target.dependents());
    waiting.addAll(replay.setAside());
    Development development = Development.of(replay.document());
    for (List<Passage> piece : waiting) {
      development = resume(development, piece);
    }
    return development;
  }

  private boolean isOpen(Draft draft) {
    return draft.proof() != null
        || !draft.enclosure().isEmpty()
        || (draft.passages().stream().anyMatch(each -> Vernacular.mayLeaveObligations(each.text()))
            && !coq.prover().obligations(draft.script()).isEmpty());
  }

  /** A sentence as Coq read it, and the work after it. */
  private record Sent(Sentence sentence, Span place, Draft draft) {}

  /** Runs the next sentence, joined to those after it while a notation takes its full stop. */
  private Sent send(
      Document document, Draft draft, Passage passage, Deque<Sentence> unsent, boolean fresh) {
    Sentence sentence = unsent.remove();
    RefusedSentences.check(
        sentence.text(), draft, place(passage, sentence.start(), sentence.end()));
    Prover.Result result =
        fresh
            ? typed(document, draft, passage, sentence)
            : coq.prover().rerun(draft.script(), sentence.text(), coq.limit());
    Reply.Failure failure = result.reply().failure();
    if (failure != null && failure.unfinished() && !unsent.isEmpty()) {
      String joined = passage.span().text().substring(sentence.start(), unsent.remove().end());
      unsent.push(new Sentence(sentence.start(), joined));
      return send(document, draft, passage, unsent, fresh);
    }
    if (fresh) {
      show(result.reply());
    }
    if (failure != null) {
      Span place =
          place(passage, sentence.start() + failure.start(), sentence.start() + failure.end());
      Diagnostic error =
          Diagnostic.error(
                  place, failure.message(), CoqHints.of(sentence.text(), failure.message(), draft))
              .withCause(Cause.COQ);
      throw new SourceError(
          fresh ? goalHint(draft, passage, sentence).map(error::withHint).orElse(error) : error);
    }

    return new Sent(
        sentence,
        place(passage, sentence.start(), sentence.end()),
        draft.after(sentence.text(), result));
  }

  private Prover.Result typed(Document document, Draft draft, Passage passage, Sentence sentence) {
    EndlessRewrites rewrites = new EndlessRewrites(coq, document, draft, sentence.text());
    Span place = place(passage, sentence.start(), sentence.end());
    return rewrites
        .run(coq.typedLimit())
        .orElseThrow(
            () -> new SourceError(Cause.COQ, place, rewrites.message(), rewrites.advice()));
  }

  private void showProved(String name, Document document, Draft draft) {
    boolean taken = document.claim(claim -> claim.name().label().equals(name)).isPresent();
    new Verdicts(coq, document)
        .lemma(draft.script(), draft.enclosure(), name)
        .map(cause -> new Event.Status.Item(taken ? ClaimName.ofLemma(name) : name, cause))
        .ifPresent(item -> channel.emit(new Event.Status(List.of(item))));
  }

  /** That a call returns may be all that its contract was waiting for. */
  private void showStanding(Document document, Claim proved) {
    Verdicts verdicts = new Verdicts(coq, document);
    boolean returns = proved.name().kind() == ClaimName.Kind.RETURNS;
    channel.emit(
        new Event.Status(
            document.claims().stream()
                .filter(
                    claim ->
                        proved.isSame(claim)
                            || (returns
                                && claim.needsReturning()
                                && claim.contract().equals(proved.contract())
                                && !document.isNeedless(claim)))
                .map(claim -> verdicts.item(claim, claim.name()))
                .toList()));
  }

  /** The goal on which a sentence failed, unless it is the one that the prompt has just shown. */
  private Optional<String> goalHint(Draft draft, Passage passage, Sentence failed) {
    boolean onScreen =
        !passage.origin().cell() && passage.take(failed.start()).sentences().isEmpty();
    if (draft.proof() == null || onScreen) {
      return Optional.empty();
    }
    Goals goals = coq.prover().goals(draft.script());
    List<Goal> first = goals.goals().stream().limit(1).toList();
    return Optional.of("before this step: " + new Event.Goals("", goals.summary(), first).plain());
  }

  private void show(Reply reply) {
    List<String> answers = new ArrayList<>();
    for (Reply.Message message : reply.messages()) {
      if (message.warning()) {
        channel.emit(new Event.CoqMessage(Code.coq(message.text()), true));
      } else if (!CHATTER.matcher(message.text()).matches()) {
        answers.add(message.text());
      }
    }
    if (!answers.isEmpty()) {
      channel.emit(new Event.CoqMessage(Code.coq(String.join("\n", answers)), false));
    }
  }

  private static List<Sentence> sentences(Passage passage) {
    String text = passage.span().text();
    Sentences sentences = Sentences.split(text);
    if (!sentences.isFinished()) {
      throw new SourceError(
          Cause.COQ,
          place(passage, sentences.unfinishedAt(), text.length()),
          "this Coq sentence does not end",
          "end it with a full stop, and close its comments and strings");
    }
    return sentences.complete();
  }

  private static Span place(Passage passage, int start, int end) {
    Span whole = passage.span();
    return new Span(whole.source(), whole.start() + start, whole.start() + end);
  }
}
