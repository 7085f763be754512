package smltocoq.session.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePVector;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.session.Standing;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.Replay;
import smltocoq.session.document.TranslationVerifier;
import smltocoq.session.proof.ContractTrials;
import smltocoq.session.proof.Depth;
import smltocoq.session.proof.Services;
import smltocoq.session.run.Environments;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.FailureGuard;
import smltocoq.session.run.ProgramOutput;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.SessionState;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.translate.state.Context;

/**
 * Checks one program. The SML files with which it starts are checked as a whole, and any notebooks
 * and {@code .v} files go on from there as a session.
 */
public final class ProgramCheck {
  private final Services services;
  private final EventChannel channel;
  private final Policy policy;
  private final ValueComparison comparison;
  private final @Nullable SpecificationRun specification;
  private final boolean holdsCoq;
  private final KeptEvents kept;
  private SessionState state = SessionState.INITIAL;
  private List<CheckReport.Theorem> theorems = List.of();
  private boolean translated;

  private ProgramCheck(Services services, boolean holdsCoq) {
    this.services = services;
    this.channel = services.channel();
    this.policy = ProgramOutput.policy(channel).withTimeout(services.options().timeout());
    this.comparison = new ValueComparison(services);
    this.specification =
        services
            .options()
            .specification()
            .map(file -> new SpecificationRun(file, services))
            .orElse(null);
    this.holdsCoq = holdsCoq;
    this.kept = new KeptEvents(holdsCoq);
  }

  /** Whether a program may have Coq of its own, which no other program's Coq should outlive. */
  public static boolean holdsCoq(List<Source> program) {
    return program.stream().anyMatch(file -> FileKind.of(file) != FileKind.SML);
  }

  /** Needs a thread with a deep stack. */
  public static CheckReport run(
      List<Source> program, Options options, EventChannel channel, CoqLink coq) {
    Depth depth = holdsCoq(program) ? Depth.PROVISIONAL : Depth.DEEP;
    ProgramCheck check =
        new ProgramCheck(Services.of(options, channel, coq, depth), holdsCoq(program));
    channel.open(check.kept);
    Span place = new Source(program.get(program.size() - 1).name(), "").span();
    Outcome outcome = FailureGuard.guard(place, channel, () -> check.check(program));
    return check.report(place.source().name(), outcome);
  }

  private CheckReport report(String file, Outcome outcome) {
    List<Event> events = kept.events();
    List<Event.Contract> contracts =
        events.stream()
            .filter(Event.Contract.class::isInstance)
            .map(Event.Contract.class::cast)
            .toList();
    return new CheckReport(
        file,
        outcome,
        translated && events.stream().noneMatch(Event.Verdict.class::isInstance),
        comparison.values(state.declarations()),
        events,
        theorems,
        holdsCoq,
        specification == null ? null : specification.report(contracts));
  }

  private Outcome check(List<Source> program) {
    List<Source> files = withSpecification(program);
    List<Source> sml =
        files.stream()
            .takeWhile(file -> isSpecification(file) || FileKind.of(file) == FileKind.SML)
            .toList();
    checkSml(sml);
    Outcome outcome = holdsCoq ? converse(files.subList(sml.size(), files.size())) : Outcome.OK;
    FinalStandings standings = new FinalStandings(state, services);
    theorems = standings.theorems();
    if (holdsCoq) {
      kept.conclude(standings::events);
    }
    TranslatedDeclaration.unapplied(state.context()).forEach(channel::emit);
    return outcome.worst(judge(report("", Outcome.OK)));
  }

  /**
   * The specification follows all of the SML, so that the {@code .v} files can prove its theorems.
   */
  private List<Source> withSpecification(List<Source> program) {
    List<Source> files = new ArrayList<>(program);
    if (specification != null) {
      int place = files.size();
      while (place > 0 && FileKind.of(files.get(place - 1)) == FileKind.COQ) {
        place--;
      }
      files.add(place, specification.source());
    }
    return files;
  }

  private boolean isSpecification(Source file) {
    return specification != null && specification.source().equals(file);
  }

  private void checkSml(List<Source> files) {
    List<ExecutedDeclaration> executed = new ArrayList<>();
    Environments last = Environments.INITIAL.in(services.options().dialect());
    for (Source file : files) {
      last = evaluate(last, file, executed);
    }
    List<TranslatedDeclaration> planned =
        TranslatedDeclaration.translate(Context.EMPTY, executed, channel);
    services.coq().prover();
    TranslationVerifier.Verified verified =
        new TranslationVerifier(services.coq(), channel)
            .verify(Document.EMPTY, Context.EMPTY, planned, comparison::compare);
    verified.objections().forEach(objection -> channel.emit(new Event.Verdict(false, objection)));
    translated = true;
    List<TranslatedDeclaration> declarations = verified.declarations();
    for (TranslatedDeclaration declaration : declarations) {
      declaration.fallbacks().forEach(channel::emit);
      declaration.rungs().forEach(channel::emit);
      declaration.refusals().forEach(channel::emit);
      declaration.storeProblems().forEach(channel::emit);
    }
    Replay settled =
        new ContractTrials(services, last)
            .settle(Document.EMPTY, verified.document(), declarations);
    Submission origin = new Submission(0, "the program's SML", false, null);
    state =
        new SessionState(
            last,
            declarations.isEmpty()
                ? Context.EMPTY
                : declarations.get(declarations.size() - 1).context(),
            TreePVector.singleton(
                new SessionState.SmlInput(
                    origin, channel.tick(), "", last.dialect(), declarations)),
            Development.of(settled.document()),
            null);
  }

  private Environments evaluate(
      Environments start, Source file, List<ExecutedDeclaration> executed) {
    SmlRunner interpreter = services.interpreter();
    if (specification == null || !isSpecification(file)) {
      interpreter.files().enter(file);
      return interpreter.run(start, file, policy, executed::add).environments();
    }
    List<ExecutedDeclaration> own = new ArrayList<>();
    Environments after =
        interpreter.run(specification.start(start), file, policy, own::add).environments();
    specification.finish(executed, own);
    executed.addAll(own);
    return after;
  }

  private Outcome converse(List<Source> files) {
    try (UnattendedSession session = new UnattendedSession(services, policy, comparison, state)) {
      for (Source file : files) {
        if (specification != null && isSpecification(file)) {
          session.run(specification);
        } else {
          session.run(file);
        }
      }
      session.searchOpen(files.get(files.size() - 1));
      state = session.state();
      return session.outcome();
    } finally {
      // Coq is still to be asked what stands, even if the time has run out.
      channel.open(kept);
    }
  }

  private Outcome judge(CheckReport report) {
    CheckReport.Specification specified = report.specification();
    boolean doubtful =
        report.contracts(Event.Contract.Result.OPEN) > 0
            || !report.admittedTermination().isEmpty()
            || theorems.stream().anyMatch(theorem -> theorem.standing() != Standing.PROVED)
            || (specified != null && !specified.rebound().isEmpty());
    if (!report.compiled()
        || report.values().stream().anyMatch(value -> !value.agrees())
        || report.contracts(Event.Contract.Result.REFUTED) > 0
        || (services.options().strict() && doubtful)) {
      return Outcome.FAILED;
    }
    return report.events(Event.Refusal.class).isEmpty() ? Outcome.OK : Outcome.REFUSED;
  }
}
