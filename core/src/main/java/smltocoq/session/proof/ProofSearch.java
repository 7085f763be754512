package smltocoq.session.proof;

import static java.util.stream.Collectors.joining;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.CoqUnavailable;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.Sentences;
import smltocoq.induction.InductiveProver;
import smltocoq.induction.Outcome;
import smltocoq.session.Event;
import smltocoq.session.Event.Contract.Search;
import smltocoq.session.document.Claim;
import smltocoq.session.document.ClaimName;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.Helpers;
import smltocoq.session.document.Trials;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.FailureGuard;
import smltocoq.source.Diagnostic;

/**
 * One search for the proof of a claim: first for a script that a student can read, then by
 * coq-lib's tactic. Whatever is found counts only once Coq has accepted it in the claim's place.
 */
final class ProofSearch {
  private static final Pattern NAME = Pattern.compile("(?<![\\w'.])[\\w']+");

  /** The tactic gets this part of its steps again for a try with laws and lemmas. */
  private static final int SECOND_TRY = 6;

  private static final int POLLS_PER_READING = 256;

  private final CoqLink coq;
  private final EventChannel channel;
  private final Duration backstop;
  private final Depth depth;
  private final Document front;
  private final Claim claim;
  private Search ending = Search.GAVE_UP;
  private @Nullable Result proved;
  private int polls;

  /**
   * What came of a search.
   *
   * @param document the entries before the claim and then the claim, if it is proved
   */
  record Result(Claim claim, @Nullable Document document) {}

  /** The claim is to follow {@code front}. */
  ProofSearch(Services services, Depth depth, Document front, Claim claim) {
    this.coq = services.coq();
    this.channel = services.channel();
    this.backstop = services.options().proofTimeout();
    this.depth = depth;
    this.front = front;
    this.claim = claim.with(Helpers.NONE);
  }

  /**
   * Searches. For a claim that the tactic has proved, it only looks for a script.
   *
   * @param taken names that are declared later, which no helper lemma may have
   */
  Result run(KnownFacts facts, Set<String> taken) {
    Script prepared;
    try {
      prepared = coq.extend(front.script(), claim.preparation(), coq.limit());
    } catch (CoqLink.Rejection cannotBeStated) {
      return new Result(tried(claim, ending), null);
    }
    List<String> callees = facts.contractsOfCallees(front, prepared);
    List<String> all = facts.all(front, prepared);
    if (claim.name().kind() == ClaimName.Kind.THEOREM) {
      findScript(prepared, all, taken);
    }
    if (claim.isProved()) {
      return proved == null ? new Result(claim, null) : proved;
    }
    boolean hadSteps = proved == null && runTactic(callees, depth.tacticSteps);
    if (proved == null
        && (hadSteps || (depth == Depth.DEEP && ending != Search.TIMED_OUT))
        && !callees.containsAll(all)) {
      runTactic(all, Math.max(Depth.INLINE.tacticSteps, depth.tacticSteps / SECOND_TRY));
    }
    return proved == null ? new Result(tried(claim, ending), null) : proved;
  }

  private void findScript(Script state, List<String> facts, Set<String> taken) {

    long deadline = processorTime() + backstop.toNanos();
    try {
      Outcome outcome =
          new InductiveProver(coq.prover(), () -> channel.isCancelled() || isPast(deadline))
              .prove(
                  state,
                  claim.stating(),
                  facts,
                  depth.effort,
                  found -> accept(found, state, taken));
      if (outcome instanceof Outcome.RanOut) {
        end(Search.RAN_OUT);
      }
    } catch (CancellationException stopped) {
      if (channel.isCancelled()) {
        throw stopped;
      }
      end(Search.TIMED_OUT);
    } catch (CoqUnavailable | Prover.ReplayFailure notOurs) {
      throw notOurs;
    } catch (RuntimeException | StackOverflowError bug) {
      String message = "internal error in the proof search (" + FailureGuard.site(bug) + ")";
      channel.emit(
          new Event.Problem(
              Diagnostic.warning(claim.place(), message, "this is a bug in smltocoq")
                  .withCause(Diagnostic.Cause.INTERNAL_ERROR)));
    }
  }

  private boolean accept(Outcome.Found found, Script state, Set<String> taken) {
    UnaryOperator<String> renamed = renaming(found, state, taken);
    String text = "Proof.\n" + renamed.apply(found.script()) + "\nQed.";
    Claim candidate =
        claim
            .with(Helpers.of(renamed.apply(found.lemmaText())))
            .with(new Claim.Proof(Claim.Author.SEARCH, text, Sentences.split(text).texts()));
    try {
      keep(candidate, coq.extend(front.script(), candidate.sentences(), backstop));
      return true;
    } catch (CoqLink.Rejection rejection) {
      if (rejection.slow()) {
        end(Search.TIMED_OUT);
      }
      return false;
    }
  }

  private UnaryOperator<String> renaming(Outcome.Found found, Script state, Set<String> taken) {
    Map<String, String> names = new HashMap<>();
    for (Outcome.Lemma lemma : found.lemmas()) {
      String name = Helpers.name(lemma.name(), claim.constant());
      while (taken.contains(name) || coq.knows(state, name)) {
        name += "'";
      }
      names.put(lemma.name(), name);
    }
    return text ->
        NAME.matcher(text)
            .replaceAll(
                word -> Matcher.quoteReplacement(names.getOrDefault(word.group(), word.group())));
  }

  /** The tactic of coq-lib that is for this kind of theorem. */
  static String tactic(Claim claim) {
    return switch (claim.name().kind()) {
      case RETURNS -> "sml_returns";
      case PARTIAL -> "sml_partial";
      case THEOREM, TERMINATION -> "sml_auto";
    };
  }

  /** Gives whether the tactic came to its end within its steps. */
  private boolean runTactic(List<String> facts, long steps) {
    String tactic =
        tactic(claim)
            + (facts.isEmpty() ? "" : facts.stream().collect(joining(", @", " using (@", ")")))
            + ".";
    List<String> start = new ArrayList<>(claim.opening());
    start.add("Proof.");
    Claim candidate = claim.provedByTactic(List.of("Proof.", tactic, "Qed."));
    try {
      Script stated = coq.extend(front.script(), start, coq.limit());
      Prover.Result result = coq.prover().run(stated, tactic, backstop, steps);
      Reply.Failure failure = result.reply().failure();
      if (failure == null) {
        keep(candidate, coq.extend(front.script(), candidate.sentences(), backstop));
      } else if (failure.slow()) {
        end(failure.outOfSteps() ? Search.RAN_OUT : Search.TIMED_OUT);
        return false;
      }
    } catch (CoqLink.Rejection rejection) {
      end(rejection.slow() ? Search.TIMED_OUT : Search.GAVE_UP);
    }
    return true;
  }

  private void keep(Claim candidate, Script script) {
    Claim done = tried(candidate, Search.FOUND);
    proved = new Result(done, front.plus(done, script));
  }

  private Claim tried(Claim result, Search search) {
    return result.with(
        new Trials(claim.trials().test(), search, depth == Depth.DEEP, channel.tick()));
  }

  /** A search has given up only if each of its parts has. */
  private void end(Search how) {
    ending = ending == Search.TIMED_OUT || how == Search.GAVE_UP ? ending : how;
  }

  private boolean isPast(long deadline) {
    return ++polls % POLLS_PER_READING == 0 && processorTime() > deadline;
  }

  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
