package smltocoq.session.check;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import smltocoq.coq.OutsideAccess;
import smltocoq.coq.Sentences;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.Event;
import smltocoq.session.Input;
import smltocoq.session.Outcome;
import smltocoq.session.commands.Conversation;
import smltocoq.session.commands.Request;
import smltocoq.session.commands.SessionCommand;
import smltocoq.session.commands.Supervisor;
import smltocoq.session.document.Claim;
import smltocoq.session.document.Helpers;
import smltocoq.session.document.Passage;
import smltocoq.session.proof.Services;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.FailureGuard;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.session.state.SmlInputs;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;

/**
 * Runs someone else's cells and Coq as a session would, but away from files and within a time
 * limit. An input that fails changes nothing, and the next is still run.
 */
final class UnattendedSession implements Supervisor, AutoCloseable {
  /** All inputs together may take as long as this many sentences that each meet their limit. */
  private static final int SENTENCE_LIMITS = 10;

  private final Services services;
  private final EventChannel channel;
  private final Policy policy;
  private final SmlInputs smlInputs;
  private final Duration limit;
  private final CompletableFuture<Void> alarm;
  private SessionState state;
  private Outcome outcome = Outcome.OK;
  private boolean outOfTime;
  private int runs;

  UnattendedSession(
      Services services, Policy policy, ValueComparison comparison, SessionState start) {
    this.services = services;
    this.channel = services.channel();
    this.policy = policy;
    this.smlInputs = new SmlInputs(services, policy, comparison::compare);
    this.state = start;
    this.limit = services.options().coqTimeout().multipliedBy(SENTENCE_LIMITS);
    this.alarm =
        CompletableFuture.runAsync(
            channel::cancel, CompletableFuture.delayedExecutor(limit.toMillis(), MILLISECONDS));
  }

  SessionState state() {
    return state;
  }

  /** The gravest outcome of an input that was not accepted. */
  Outcome outcome() {
    return outcome;
  }

  List<Claim> claims() {
    return new CurrentClaims(state, services.interpreter()).current();
  }

  boolean isOutOfTime() {
    return channel.isCancelled();
  }

  void run(Source file) {
    attempt(
        start(file),
        () -> {
          services.interpreter().files().enter(file);
          switch (FileKind.of(file)) {
            case SML -> state = smlInputs.submit(state, origin(file), file);
            case NOTEBOOK -> NotebookCells.of(file).forEach(this::cell);
            case COQ -> new ProofFile(this, origin(file), file).run();
          }
        });
  }

  void run(SpecificationRun specification) {
    Source file = specification.source();
    attempt(
        start(file),
        () -> {
          List<ExecutedDeclaration> program = executed(state.declarations());
          SessionState start =
              new SessionState(
                  specification.start(state.environments()),
                  state.context(),
                  state.inputs(),
                  state.development(),
                  state.undo());
          state = smlInputs.submit(start, origin(file), file);
          List<ExecutedDeclaration> all = executed(state.declarations());
          specification.finish(program, all.subList(program.size(), all.size()));
        });
  }

  /** Ends the session. The searches have budgets of their own, so the alarm does not stop them. */
  void searchOpen(Source last) {
    alarm.cancel(false);
    attempt(start(last), () -> state = smlInputs.searchOpen(state));
  }

  /** Gives a claim the helper lemmas that a file has for it, and takes back its proof. */
  void supply(Claim claim, Helpers helpers, Span place) {
    attempt(
        place,
        () -> {
          admit(Passage.of(origin(place.source()), place, null));
          state = smlInputs.reopened(state, claim, helpers);
        });
  }

  void coq(Passage passage) {
    converse(passage.origin(), passage.span(), conversation -> conversation.run(passage));
  }

  void report(Event event) {
    channel.emit(event);
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public SmlInputs smlInputs() {
    return smlInputs;
  }

  @Override
  public boolean permits(SessionCommand command, Request request) {
    if (command != SessionCommand.SAVE && command != SessionCommand.QUIT) {
      return true;
    }
    String message = "check passes over %" + command.word();
    report(new Event.Problem(Diagnostic.note(request.whole(), message).withCause(Cause.COMMAND)));
    return false;
  }

  @Override
  public void admit(Passage passage) {
    Span whole = passage.span();
    for (Sentences.Sentence sentence : Sentences.split(whole.text()).complete()) {
      Span place =
          new Span(
              whole.source(), whole.start() + sentence.start(), whole.start() + sentence.end());
      OutsideAccess.objection(sentence.text())
          .ifPresent(
              objection -> {
                throw new SourceError(Cause.COMMAND, place, objection + ", so check refuses it");
              });
    }
  }

  @Override
  public void close() {
    alarm.cancel(false);
  }

  /** The ids in the file are not used: two cells with the same one would replace each other. */
  private void cell(Source cell) {
    Submission origin = new Submission(++runs, cell.name(), true, "run " + runs);
    converse(
        origin, cell.span(), conversation -> conversation.run(Input.cell(cell, origin.cellId())));
  }

  private void converse(
      Submission origin, Span place, Function<Conversation, Conversation.Result> work) {
    attempt(
        place, () -> state = work.apply(new Conversation(services, this, origin, state)).state());
  }

  private void attempt(Span place, Runnable work) {
    if (outOfTime) {
      return;
    }
    Outcome result =
        FailureGuard.guard(
            place,
            channel,
            () -> {
              work.run();
              return Outcome.OK;
            });
    outcome = outcome.worst(result == Outcome.INTERRUPTED ? Outcome.FAILED : result);
    if (channel.isCancelled() && !outOfTime) {
      outOfTime = true;
      outcome = outcome.worst(Outcome.FAILED);
      String message =
          "the program is over the limit of " + limit.toSeconds() + " s; the rest is not checked";
      report(new Event.Problem(Diagnostic.error(place, message).withCause(Cause.LIMIT)));
    }
  }

  private Submission origin(Source file) {
    return new Submission(++runs, file.name(), false, null);
  }

  /** A place that quotes nothing, since the file may turn out not to be the program's own. */
  private static Span start(Source file) {
    return new Source(file.name(), "").span();
  }

  private static List<ExecutedDeclaration> executed(List<TranslatedDeclaration> declarations) {
    return declarations.stream().map(TranslatedDeclaration::executed).toList();
  }
}
