package smltocoq.session.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import smltocoq.basis.library.SmlLibrary;
import smltocoq.coq.Script;
import smltocoq.eval.BoundContract;
import smltocoq.eval.runtime.Policy;
import smltocoq.gallina.Printer;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.contracts.Effort;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;
import smltocoq.session.document.GallinaPlacement;
import smltocoq.session.document.Helpers;
import smltocoq.session.document.ProofListing;
import smltocoq.session.document.Replay;
import smltocoq.session.document.TranslationVerifier;
import smltocoq.session.draw.Illustrator;
import smltocoq.session.proof.ContractTrials;
import smltocoq.session.proof.CoqInputs;
import smltocoq.session.proof.DeepSearch;
import smltocoq.session.proof.PassageRunner;
import smltocoq.session.proof.Services;
import smltocoq.session.run.Environments;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.ProgramOutput;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Dec;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;

/**
 * Takes an SML input through the whole pipeline. Its Gallina goes in front of any open proof, which
 * then goes on from where it was.
 */
public final class SmlInputs {
  /** Stands in a saved program where an input failed or was undone, and left writes behind. */
  public static final String LEFT_OUT =
      "(* Here an input that was not kept wrote to cells. This program does not. *)";

  private static final String REFUTED = "a refuted theorem";

  private final EventChannel channel;
  private final CoqLink coq;
  private final SmlRunner interpreter;
  private final Services services;
  private final PassageRunner passages;
  private final CoqInputs coqInputs;
  private final Policy policy;
  private final BiConsumer<TranslatedDeclaration, Script> accepted;

  /** An input's Gallina as Coq has taken it, and the document once its contracts are tried. */
  private record Checked(GallinaPlacement.Placed placed, Replay settled) {}

  public SmlInputs(Services services) {
    this(
        services,
        ProgramOutput.policy(services.channel())
            .withInput(services.options().standardInput())
            .withFiles(services.options().folder()),
        (declaration, script) -> {});
  }

  /**
   * Inputs that are evaluated under another policy than the prompt's.
   *
   * @param accepted gets each declaration with the state of Coq just after it
   */
  public SmlInputs(
      Services services, Policy policy, BiConsumer<TranslatedDeclaration, Script> accepted) {
    this.policy = policy;
    this.accepted = accepted;

    this.channel = services.channel();
    this.coq = services.coq();
    this.interpreter = services.interpreter();
    this.services = services;
    this.passages = new PassageRunner(coq, channel);
    this.coqInputs = new CoqInputs(coq, channel, passages);
  }

  public SessionState submit(SessionState state, Submission origin, Source source) {
    List<ExecutedDeclaration> executed = new ArrayList<>();
    Illustrator bindings = new Illustrator(interpreter, origin.cell());
    SmlRunner.Run run =
        interpreter.run(
            state.environmentsFor(origin),
            source,
            isLineAtPrompt(origin, source) ? policy.withExit() : policy,
            each -> {
              executed.add(each);
              bindings.add(each);
            });
    showLoaded(executed);
    bindings.events().forEach(channel::emit);
    return translated(state, origin, run, executed);
  }

  /**
   * Brings Coq's store into step with what has been written since the state's last declaration, by
   * inputs that failed or were undone. It does so as an expression that binds nothing.
   */
  public SessionState catchUp(SessionState state, Submission cause) {
    Span place = new Source(cause.name(), "").in(state.environments().dialect()).span();
    TopDec nothing =
        new TopDec(
            new Dec.Local(List.of(), List.of(), List.of(), place),
            List.of(),
            List.of(),
            true,
            place);
    ExecutedDeclaration executed =
        new ExecutedDeclaration(
            nothing, state.environments(), List.of(), interpreter.evaluator().now(place));
    SessionState next =
        translated(
            state,
            new Submission(cause.run(), cause.name(), false, null),
            new SmlRunner.Run(state.environments(), LEFT_OUT),
            List.of(executed));
    boolean mattered =
        !next.inputs().get(next.inputs().size() - 1).declarations().get(0).storeNotices().isEmpty();
    return mattered ? next : state.with(next.context());
  }

  /** Runs SML for its writes alone, as a journal has it of an input that failed. */
  public void runAndDrop(SessionState state, Source source) {
    try {
      interpreter.run(state.environments(), source, policy, executed -> {});
    } catch (SourceError asBefore) {
      // It failed the first time too.
    }
  }

  private SessionState translated(
      SessionState state,
      Submission origin,
      SmlRunner.Run run,
      List<ExecutedDeclaration> executed) {
    List<TranslatedDeclaration> planned =
        TranslatedDeclaration.translate(state.context(), executed, channel);
    boolean rerun = origin.cell() && hasRunBefore(state, origin, planned);
    // A theorem is shown with its proof, so Gallina that has one waits for the search.
    boolean waits =
        services.options().coq() && planned.stream().anyMatch(TranslatedDeclaration::hasClaims);
    if (!waits) {
      showGallina(planned, rerun, this::asTranslated);
    }
    Development old = coqInputs.withoutCell(state.development(), origin);
    Supplier<Checked> check =
        () -> {
          GallinaPlacement.Placed placed =
              new GallinaPlacement(coq, channel, accepted)
                  .place(old.document(), state.context(), planned);
          List<TranslatedDeclaration> taken = placed.verified().declarations();
          taken.forEach(each -> each.fallbacks().forEach(channel::emit));
          if (!waits) {
            showGallina(changedByFallbacks(planned, taken), rerun, this::asTranslated);
          }
          return settle(placed, run.environments());
        };
    Checked checked =
        waits ? channel.after(done -> showWithProofs(done, rerun), check) : check.get();
    GallinaPlacement.Placed placed = checked.placed();
    Replay settled = checked.settled();
    List<TranslatedDeclaration> declarations = placed.verified().declarations();

    String cause = settled.setAside().isEmpty() ? "an earlier place in the session" : REFUTED;
    SessionState.SmlInput input =
        new SessionState.SmlInput(
            origin, channel.tick(), run.transcript(), state.environments().dialect(), declarations);
    if (origin.cell()) {
      new StaleResults(channel).after(state.with(old), input);
    }
    return new SessionState(
        run.environments(),
        declarations.isEmpty()
            ? state.context()
            : declarations.get(declarations.size() - 1).context(),
        state.inputs().plus(input),
        reopen(old, placed.front().then(settled).then(placed.rest()), cause),
        state.undo());
  }

  private Checked settle(GallinaPlacement.Placed placed, Environments environments) {
    Document front = placed.front().document();
    TranslationVerifier.Verified verified = placed.verified();
    verified.declarations().forEach(this::showRefusals);
    verified.declarations().forEach(each -> each.storeNotices().forEach(channel::emit));
    showVerdict(front, verified);
    return new Checked(
        placed,
        new ContractTrials(services, environments)
            .settle(front, verified.document(), verified.declarations()));
  }

  /** Only such an input may leave the session: a file or a cell is there for its Gallina. */
  private boolean isLineAtPrompt(Submission origin, Source source) {
    return policy.folder() != null
        && !origin.cell()
        && source.name().equals(origin.name())
        && !source.text().strip().contains("\n");
  }

  /** Runs {@code :draw}. What the expression writes stays written, as after a failed input. */
  public void draw(SessionState state, Source expression) {
    channel.emit(Illustrator.drawing(interpreter, state.environments(), expression, policy));
  }

  /** Runs {@code :test}. */
  public SessionState test(SessionState state, List<BoundContract> contracts) {
    Development old = state.development();
    ContractTrials trials = new ContractTrials(services, state.environments());
    return state.with(
        reopen(old, trials.test(old.document(), contracts, Effort.THOROUGH), REFUTED));
  }

  /** A unit of the library binds nothing, so nothing else tells of it. */
  private void showLoaded(List<ExecutedDeclaration> executed) {
    List<String> names =
        SmlLibrary.outermost(
            executed.stream()
                .filter(each -> each.dec().bindings().isEmpty())
                .map(each -> each.dec().span().source())
                .toList());
    if (!names.isEmpty()) {
      channel.emit(
          Event.Notice.note(
              "Loaded %s from the library; :show %s prints its Gallina."
                  .formatted(String.join(", ", names), names.get(names.size() - 1))));
    }
  }

  /** Runs {@code :auto}: searches for the proofs that some theorems lack, and shows the results. */
  public SessionState search(SessionState state, List<Claim> theorems) {
    SessionState next = searched(state, theorems, new DeepSearch(services)::withAllFacts);
    CurrentClaims claims = new CurrentClaims(next, interpreter);
    List<Claim> current = claims.current();
    Set<Claim.Group> shown = new HashSet<>();
    theorems.stream()
        .filter(claim -> shown.add(claim.group()))
        .forEach(
            claim -> {
              showNewProofs(state, next, claim.group());
              channel.emit(claims.result(coq, claim, current));
            });
    return next;
  }

  private void showNewProofs(SessionState before, SessionState after, Claim.Group contract) {
    List<Claim> old = before.development().document().claims();
    String proofs =
        TranslatedDeclaration.paragraphs(
            after.development().document().claims().stream()
                .filter(each -> each.isTheorem() && each.group().equals(contract))
                .filter(each -> each.isAutomatic() && !old.contains(each))
                .map(each -> each.text().stripIndent()));
    if (!proofs.isEmpty()) {
      channel.emit(new Event.Gallina(List.of(new Event.Gallina.Block(Code.coq(proofs), false))));
    }
  }

  /** Searches in depth for each proof that a checked session has ended without. */
  public SessionState searchOpen(SessionState state) {
    List<Claim> open =
        new CurrentClaims(state, interpreter)
            .current().stream()
                .filter(each -> each.isTheorem() && each.isAdmitted() && !each.trials().deep())
                .filter(each -> !state.development().document().isNeedless(each))
                .toList();
    return searched(state, open, new DeepSearch(services)::inPlace);
  }

  /** Searches again where an automatic proof used something that the user has now replaced. */
  public SessionState searchLost(SessionState before, SessionState after) {
    if (before.development().document() == after.development().document()) {
      return after;
    }
    List<Claim> old = before.development().document().claims();
    List<Claim> lost =
        after.development().document().claims().stream()
            .filter(each -> each.isTheorem() && each.isAdmitted())
            .filter(each -> old.stream().anyMatch(was -> was.isAutomatic() && was.isSame(each)))
            .toList();
    return lost.isEmpty() ? after : search(after, lost);
  }

  /** The state with a theorem admitted, and with lemmas for whoever next proves it. */
  public SessionState reopened(SessionState state, Claim theorem, Helpers helpers) {
    Development old = state.development();
    Replay replay =
        Replay.edited(
            coq,
            old.document(),
            entry ->
                List.of(
                    theorem.isSame(entry) ? ((Claim) entry).withoutProof().with(helpers) : entry),
            List.of());
    return state.with(reopen(old, replay, "an earlier proof of " + theorem.name().label()));
  }

  /** A short search may have settled for the tactic where a long one finds a script. */
  private static boolean lacksScript(Claim claim) {
    return claim.isAdmitted()
        || (claim.proof().author() == Claim.Author.TACTIC && !claim.trials().deep());
  }

  private SessionState searched(
      SessionState state, List<Claim> theorems, BiFunction<Document, Claim, Document> search) {
    Development old = state.development();
    Document document = old.document();
    for (Claim theorem : theorems) {
      Optional<Claim> open = document.claim(theorem::isSame).filter(SmlInputs::lacksScript);
      document = open.isPresent() ? search.apply(document, open.get()) : document;
    }
    return state.with(reopen(old, Replay.of(coq, document, List.of(), List.of()), ""));
  }

  /** A cell shows the same however often it is run, so a re-run hides that it rebinds. */
  private void showGallina(
      List<TranslatedDeclaration> planned,
      boolean rerun,
      Function<TranslatedDeclaration, String> text) {
    List<TranslatedDeclaration> shown = TranslatedDeclaration.withoutExpressions(planned);
    Event.Gallina gallina =
        TranslatedDeclaration.folded(
            rerun ? shown.stream().map(TranslatedDeclaration::unwrapped).toList() : shown, text);
    if (!gallina.blocks().isEmpty()) {
      channel.emit(gallina);
    }
    planned.forEach(declaration -> declaration.rungs().forEach(channel::emit));
  }

  private String asTranslated(TranslatedDeclaration declaration) {
    return Printer.text(declaration.sentences(), false, services.options().columns());
  }

  private void showWithProofs(Checked checked, boolean rerun) {
    int columns = services.options().columns();
    Document document = checked.settled().document();
    showGallina(
        checked.placed().verified().declarations(),
        rerun,
        each -> new ProofListing(each.translation().steps(false, columns), document).text());
  }

  /** What has to be shown again, if the Gallina was shown before Coq had seen it. */
  private static List<TranslatedDeclaration> changedByFallbacks(
      List<TranslatedDeclaration> planned, List<TranslatedDeclaration> accepted) {
    List<TranslatedDeclaration> changed = new ArrayList<>();
    boolean fellBack = false;
    for (int i = 0; i < accepted.size(); i++) {
      TranslatedDeclaration declaration = accepted.get(i);
      fellBack |= !declaration.fallbacks().isEmpty();
      if (fellBack && !declaration.gallina(false).equals(planned.get(i).gallina(false))) {
        changed.add(declaration);
      }
    }
    return changed;
  }

  private static boolean hasRunBefore(
      SessionState state, Submission origin, List<TranslatedDeclaration> planned) {
    List<String> names = names(planned);
    return state.sinceDeclaring(state.replacedBy(planned)).stream()
        .anyMatch(
            earlier ->
                origin.isSameCell(earlier.origin()) || names(earlier.declarations()).equals(names));
  }

  private static List<String> names(List<TranslatedDeclaration> declarations) {
    return TranslatedDeclaration.bindings(declarations).stream().map(Binding::name).toList();
  }

  /** A bare expression is typed for its value, so it may go without Gallina unless we crashed. */
  private void showRefusals(TranslatedDeclaration declaration) {
    for (Event.Refusal refusal : declaration.refusals()) {
      if (!declaration.dec().isExpression()
          || refusal.diagnostic().cause() == Cause.TRANSLATOR_CRASH) {
        channel.emit(refusal);
      }
    }
  }

  private void showVerdict(Document front, TranslationVerifier.Verified verified) {
    if (!verified.objections().isEmpty()) {
      channel.emit(new Event.Verdict(false, String.join("\n", verified.objections())));
    } else if (verified.document().script() != front.script()
        && !TranslatedDeclaration.withoutExpressions(verified.declarations()).isEmpty()) {
      channel.emit(new Event.Verdict(true, ""));
    }
  }

  private Development reopen(Development old, Replay replay, String cause) {
    if (replay.document() == old.document()) {
      return old;
    }
    Development development =
        passages.restore(Development.of(replay.document()), replay.setAside(), cause);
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
