package smltocoq.session.check;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.TranslationVerifier;
import smltocoq.session.proof.ContractTrials;
import smltocoq.session.proof.Services;
import smltocoq.session.run.Environments;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.FailureGuard;
import smltocoq.session.run.ProgramOutput;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.translate.state.Context;

/** Checks one program on a Coq that may have checked others before. */
public final class ProgramCheck {
  private static final int MAX_OUTPUT_CHARS = 1 << 20;

  private final Services services;
  private final EventChannel channel;
  private final List<Event> events = new ArrayList<>();
  private final ValueComparison comparison;
  private long printed;
  private boolean compiled;

  private ProgramCheck(Services services) {
    this.services = services;
    this.channel = services.channel();
    this.comparison = new ValueComparison(services);
  }

  /** Needs a thread with a deep stack. */
  public static CheckReport run(
      List<Source> program, Options options, EventChannel channel, CoqLink coq) {
    ProgramCheck check = new ProgramCheck(Services.of(options, channel, coq));
    channel.open(check::keep);
    Span place = FailureGuard.place(program);
    Outcome outcome = FailureGuard.guard(place, channel, () -> check.check(program));
    return check.report(place.source().name(), outcome);
  }

  private CheckReport report(String file, Outcome outcome) {
    return new CheckReport(file, outcome, compiled, comparison.values(), events);
  }

  private void keep(Event event) {
    if (!(event instanceof Event.Output output)) {
      events.add(event);
    } else if (printed <= MAX_OUTPUT_CHARS) {
      printed += output.text().length();
      events.add(
          printed <= MAX_OUTPUT_CHARS ? event : Event.Notice.note("(further output is left out)"));
    }
  }

  private Outcome check(List<Source> program) {
    List<ExecutedDeclaration> executed = new ArrayList<>();
    Policy policy = ProgramOutput.policy(channel).withTimeout(services.options().timeout());
    Environments last = services.interpreter().run(program, policy, executed::add);
    List<TranslatedDeclaration> planned =
        TranslatedDeclaration.translate(Context.EMPTY, executed, channel);
    services.coq().prover();
    TranslationVerifier.Verified verified =
        new TranslationVerifier(services.coq(), channel)
            .verify(Document.EMPTY, Context.EMPTY, planned, comparison::compare);
    verified.objections().forEach(objection -> channel.emit(new Event.Verdict(false, objection)));
    compiled = verified.objections().isEmpty();
    for (TranslatedDeclaration declaration : verified.declarations()) {
      declaration.rungs().forEach(channel::emit);
      declaration.refusals().forEach(channel::emit);
    }
    new ContractTrials(services, last.fixities())
        .settle(Document.EMPTY, verified.document(), verified.declarations());
    return fails() ? Outcome.FAILED : TranslatedDeclaration.outcome(verified.declarations());
  }

  private boolean fails() {
    CheckReport report = report("", Outcome.OK);
    boolean open =
        report.contracts(Event.Contract.Result.OPEN) > 0 || !report.admittedTermination().isEmpty();
    return !compiled
        || report.values().stream().anyMatch(value -> !value.agrees())
        || report.contracts(Event.Contract.Result.REFUTED) > 0
        || (services.options().strict() && open);
  }
}
