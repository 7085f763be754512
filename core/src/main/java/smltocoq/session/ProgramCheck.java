package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.Policy;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.translate.state.Context;

/** Checks one program on a Coq that may have checked others before. */
final class ProgramCheck {
  private static final int MAX_OUTPUT_CHARS = 1 << 20;

  private final Services services;
  private final Channel channel;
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
  static CheckReport run(List<Source> program, Options options, Channel channel, CoqLink coq) {
    ProgramCheck check = new ProgramCheck(Services.of(options, channel, coq));
    channel.open(check::keep);
    Span place = Batch.place(program);
    Outcome outcome = Failures.guard(place, channel, () -> check.check(program));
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
    List<Executed> executed = new ArrayList<>();
    Policy policy = ProgramOutput.policy(channel).withTimeout(services.options().timeout());
    Environments last = services.interpreter().run(program, policy, executed::add);
    List<Declaration> planned = Declaration.translate(Context.EMPTY, executed, channel);
    services.coq().prover();
    Verifier.Verified verified =
        new Verifier(services.coq(), channel)
            .verify(Document.EMPTY, Context.EMPTY, planned, comparison::compare);
    verified.objections().forEach(objection -> channel.emit(new Event.Verdict(false, objection)));
    compiled = verified.objections().isEmpty();
    for (Declaration declaration : verified.declarations()) {
      declaration.rungs().forEach(channel::emit);
      declaration.refusals().forEach(channel::emit);
    }
    new ContractTrials(services, last.fixities())
        .settle(Document.EMPTY, verified.document(), verified.declarations());
    return fails() ? Outcome.FAILED : Declaration.outcome(verified.declarations());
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
