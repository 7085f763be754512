package smltocoq.session;

import java.util.ArrayList;
import java.util.List;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Policy;
import smltocoq.gallina.Printer;
import smltocoq.session.contracts.Effort;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.types.Binding;

/**
 * Takes an SML input through the whole pipeline. Its Gallina goes in front of any open proof, which
 * then goes on from where it was.
 */
final class SmlInputs {

  private final Channel channel;
  private final CoqLink coq;
  private final Interpreter interpreter;
  private final Services services;
  private final Passages passages;
  private final CoqInputs coqInputs;

  SmlInputs(Services services) {

    this.channel = services.channel();
    this.coq = services.coq();
    this.interpreter = services.interpreter();
    this.services = services;
    this.passages = new Passages(coq, channel);
    this.coqInputs = new CoqInputs(coq, channel, passages);
  }

  State submit(State state, Origin origin, Source source) {
    List<Executed> executed = new ArrayList<>();
    List<String> bindings = new ArrayList<>();
    Interpreter.Run run =
        interpreter.run(
            state.environments(),
            source,
            policy(),
            each -> {
              executed.add(each);
              bindings.addAll(interpreter.bindings(each, true));
            });
    bindings.forEach(text -> channel.emit(new Event.Binding(Code.sml(text))));
    List<Declaration> planned = Declaration.translate(state.context(), executed, channel);
    showGallina(planned, origin.cell() && hasRunBefore(state, origin, planned));

    Development old = coqInputs.withoutCell(state.development(), origin);
    Document front = new Surroundings(coq, channel, passages).forGallina(old.document());
    Verifier.Verified verified =
        new Verifier(coq, channel).verify(front, state.context(), planned, (each, script) -> {});
    List<Declaration> declarations = verified.declarations();
    declarations.forEach(this::showRefusals);
    showVerdict(front, verified);
    Replay settled =
        new ContractTrials(services, run.environments().fixities())
            .settle(front, verified.document(), declarations);

    State.SmlInput input =
        new State.SmlInput(origin, channel.tick(), run.transcript(), declarations);
    if (origin.cell()) {
      new StaleResults(channel).after(state.with(old), input);
    }
    return new State(
        run.environments(),
        declarations.isEmpty()
            ? state.context()
            : declarations.get(declarations.size() - 1).context(),
        state.inputs().plus(input),
        reopen(old, settled),
        state.undo());
  }

  /** Runs {@code :test}. */
  State test(State state, List<BoundContract> contracts) {
    Development old = state.development();
    ContractTrials trials = new ContractTrials(services, state.environments().fixities());
    return state.with(reopen(old, trials.test(old.document(), contracts, Effort.THOROUGH)));
  }

  private Policy policy() {
    return ProgramOutput.policy(channel)
        .withInput(services.options().standardInput())
        .withFiles(services.options().folder());
  }

  /** A cell shows the same however often it is run, so a re-run hides that it rebinds. */
  private void showGallina(List<Declaration> planned, boolean rerun) {
    List<Declaration> shown = Declaration.withoutExpressions(planned);
    Event.Gallina gallina =
        Declaration.folded(
            rerun ? shown.stream().map(Declaration::unwrapped).toList() : shown,
            each -> Printer.text(each.sentences(), false, services.options().columns()));
    if (!gallina.blocks().isEmpty()) {
      channel.emit(gallina);
    }
    planned.forEach(declaration -> declaration.rungs().forEach(channel::emit));
  }

  private static boolean hasRunBefore(State state, Origin origin, List<Declaration> planned) {
    List<String> names = names(planned);
    return state.sinceDeclaring(state.replacedBy(planned)).stream()
        .anyMatch(
            earlier ->
                origin.isSameCell(earlier.origin()) || names(earlier.declarations()).equals(names));
  }

  private static List<String> names(List<Declaration> declarations) {
    return Declaration.bindings(declarations).stream().map(Binding::name).toList();
  }

  /** A bare expression is typed for its value, so it may go without Gallina unless we crashed. */
  private void showRefusals(Declaration declaration) {
    for (Event.Refusal refusal : declaration.refusals()) {
      if (!declaration.dec().isExpression()
          || refusal.diagnostic().cause() == Cause.TRANSLATOR_CRASH) {
        channel.emit(refusal);
      }
    }
  }

  private void showVerdict(Document front, Verifier.Verified verified) {
    if (!verified.objections().isEmpty()) {
      channel.emit(new Event.Verdict(false, String.join("\n", verified.objections())));
    } else if (verified.document().script() != front.script()
        && !Declaration.withoutExpressions(verified.declarations()).isEmpty()) {
      channel.emit(new Event.Verdict(true, ""));
    }
  }

  private Development reopen(Development old, Replay replay) {
    if (replay.document() == old.document()) {
      return old;
    }
    Development development =
        passages.restore(Development.of(replay.document()), replay.setAside(), "a refuted theorem");
    Draft draft = old.draft();
    if (draft == null) {
      return development;
    }
    Development resumed = passages.resume(development, draft.passages());
    channel.emit(
        resumed.openPassages().size() == draft.passages().size()
            ? Event.Notice.note("Coq is still in the middle of " + draft.title() + ".")
            : Event.Notice.warning(
                "what was open of "
                    + draft.title()
                    + " does not hold after this SML; run it again, or :undo to have it back"));
    return resumed;
  }
}
