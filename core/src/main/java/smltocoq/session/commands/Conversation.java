package smltocoq.session.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Execution;
import smltocoq.eval.runtime.Exit;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.Event;
import smltocoq.session.Input;
import smltocoq.session.Language;
import smltocoq.session.Outcome;
import smltocoq.session.StandingCause;
import smltocoq.session.document.Claim;
import smltocoq.session.document.Development;
import smltocoq.session.document.Document;
import smltocoq.session.document.Draft;
import smltocoq.session.document.Passage;
import smltocoq.session.proof.CoqInputs;
import smltocoq.session.proof.GoalTests;
import smltocoq.session.proof.PassageRunner;
import smltocoq.session.proof.ProofHints;
import smltocoq.session.proof.Services;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.InputFailure;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.save.Journal;
import smltocoq.session.save.StandaloneFile;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.session.state.SmlInputs;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.translate.Translator;
import smltocoq.translate.modules.FunctorGaps;
import smltocoq.translate.state.Finding;

/** Runs the requests of one input, each on the state that the one before it left. */
public final class Conversation {
  private static final Pattern FIRST_WORD = Pattern.compile("\\s*([^\\s;]*[^\\s;.])[.;]?");

  private final Services services;
  private final EventChannel channel;
  private final Saver saver;
  private final @Nullable Supervisor supervisor;
  private final Submission origin;
  private final PassageRunner passages;
  private final List<Journal.Line> lines = new ArrayList<>();
  private SessionState state;
  private Mode mode;
  private Outcome outcome = Outcome.OK;

  /** The Coq that is known to come after this input. */
  private String sequel = "";

  private boolean replaying;

  /** What a prompt reads next. */
  public enum Mode {
    /** SML, even while a proof is open. */
    SML,
    /** Coq until the open proof ends. */
    PROOF,
    /** Coq until the user says otherwise. */
    COQ
  }

  /** What the session becomes if the input is kept, and what its journal gains. */
  public record Result(SessionState state, Mode mode, List<Journal.Line> lines, Outcome outcome) {}

  public Conversation(
      Services services, Saver saver, Submission origin, SessionState state, Mode mode) {
    this(services, saver, null, origin, state, mode);
  }

  /** A conversation over someone else's inputs. */
  public Conversation(
      Services services, Supervisor supervisor, Submission origin, SessionState state) {
    this(
        services,
        new Saver(services.options(), services.coq()::library),
        supervisor,
        origin,
        state,
        Mode.SML);
  }

  private Conversation(
      Services services,
      Saver saver,
      @Nullable Supervisor supervisor,
      Submission origin,
      SessionState state,
      Mode mode) {
    this.supervisor = supervisor;
    this.services = services;
    this.channel = services.channel();
    this.saver = saver;
    this.origin = origin;
    this.passages = new PassageRunner(services.coq(), channel);
    this.state = state;
    this.mode = mode;
  }

  public Result run(Input input) {
    for (Request request : Request.split(input.source())) {
      SessionCommand command = request.command();
      try {
        catchUp(null);
        Execution before = latestExecution();
        if (command == null) {
          code(input.language(), request);
        } else if (supervisor == null || supervisor.permits(command, request)) {
          action(command).accept(request);
        }
        // An :undo, or an aborted proof, may have brought back a deleted cell's Coq.
        dropDeletedCells();
        catchUp(before);
      } catch (InputFailure failure) {
        throw failure.at(request.whole());
      } catch (SourceError error) {
        throw request.explain(error);
      } catch (Exit exit) {
        if (!exit.isSuccess()) {
          throw new SourceError(
              Diagnostic.Cause.UNCAUGHT_EXCEPTION,
              exit.spanOr(request.whole()),
              "the program exits with a failure",
              "the session goes on; :quit leaves it");
        }
        return new Result(state, mode, lines, Outcome.QUIT);
      }
    }
    return new Result(state, mode, lines, outcome);
  }

  /** Runs a line of a journal. The later lines tell which theorem a {@code :prove} meant. */
  public Result replay(Input input, List<Journal.Line> later) {
    replaying = true;
    sequel =
        later.stream()
            .takeWhile(line -> line.language() == Language.COQ)
            .map(line -> "\n" + line.text())
            .takeWhile(text -> !text.strip().startsWith(":"))
            .collect(Collectors.joining());
    return run(input);
  }

  /** Runs a piece of a {@code .v} file, in which nothing is a command of the session. */
  public Result run(Passage passage) {
    coq(passage, new Request(null, passage.span(), passage.span()));
    return new Result(state, mode, lines, outcome);
  }

  /** Keeps, in Coq and in the journal, the writes of all that has run since an evaluation. */
  public Result keepWrites(@Nullable Execution since) {
    catchUp(since);
    return new Result(state, mode, lines, outcome);
  }

  /** Makes the writes of a journal's line that failed when it was typed. */
  public Result replayFailed(Input input) {
    Execution before = latestExecution();
    smlInputs().runAndDrop(state, input.source());
    return keepWrites(before);
  }

  /**
   * Writes to cells are never taken back, so Coq's store follows them. This is no step to undo. The
   * journal gets what has run since the given evaluation.
   */
  private void catchUp(@Nullable Execution since) {
    if (state.isBehind()) {
      if (since != null) {
        Journal.Line.ofWrites(since.until(null), state.environments().dialect())
            .ifPresent(lines::add);
      }
      state = smlInputs().catchUp(state, origin);
    }
  }

  private @Nullable Execution latestExecution() {
    return services.interpreter().evaluator().latest();
  }

  /** Takes back the Coq of the cells that have been deleted. */
  public Result tidy() {
    dropDeletedCells();
    return new Result(state, mode, lines, outcome);
  }

  private void dropDeletedCells() {
    if (channel.deleted().isEmpty()) {
      return;
    }
    Development kept =
        new CoqInputs(services.coq(), channel, passages)
            .withoutDeleted(state.development(), channel.deleted());
    state = state.with(kept);
    if (mode == Mode.PROOF && kept.draft() == null) {
      mode = Mode.SML;
    }
  }

  private Consumer<Request> action(SessionCommand command) {
    StateQueries questions = new StateQueries(state, services);
    return switch (command) {
      case COQ -> request -> codeOrSwitch(Language.COQ, request);
      case SML -> request -> codeOrSwitch(Language.SML, request);
      case TYPE -> answering(questions::type);
      case STEP -> request -> channel.emit(new StepCommand(state, services, request).answer());
      case DRAW -> this::draw;
      case SHOW -> answering(questions::show);
      case EXPLAIN ->
          answering(request -> questions.explain(request, services.options().columns()));
      case CONTEXT -> answering(questions::context);
      case TEST -> this::test;
      case AUTO -> this::auto;
      case PROVE -> this::prove;
      case HINT -> request -> hint();
      case STATUS -> request -> channel.emit(status());
      case LOAD -> this::load;
      case SAVE -> request -> saver.save(state, request).forEach(channel::emit);
      case DIALECT -> this::dialect;
      case UNDO -> this::undo;
      case RESET -> this::reset;
      case HELP -> request -> channel.emit(Help.answer(request));
      case QUIT -> request -> outcome = Outcome.QUIT;
    };
  }

  /** The status, with what has no Gallina until its functor is applied. */
  private Event status() {
    Event status = StatusReport.of(state, services);
    List<Event.Status.Item> items = new ArrayList<>();
    if (status instanceof Event.Status listed) {
      items.addAll(listed.items());
    }
    for (Finding.Refused gap : FunctorGaps.unfilled(state.context())) {
      StandingCause cause =
          new StandingCause.Untranslated(TranslatedDeclaration.cause(gap), gap.reason());
      gap.names().forEach(name -> items.add(new Event.Status.Item(name, cause)));
    }
    return items.isEmpty() ? status : new Event.Status(items);
  }

  private SmlInputs smlInputs() {
    return supervisor == null ? new SmlInputs(services) : supervisor.smlInputs();
  }

  private Consumer<Request> answering(Function<Request, List<Event>> question) {
    return request -> question.apply(request).forEach(channel::emit);
  }

  private void codeOrSwitch(Language language, Request request) {
    if (!request.argument().text().isBlank()) {
      code(language, request);
    } else if (language == Language.SML) {
      mode = Mode.SML;
    } else {
      services.coq().prover();
      mode = origin.cell() ? mode : Mode.COQ;
      passages.showGoals(state.development());
    }
  }

  private void code(Language language, Request request) {
    if (language == Language.SML) {
      sml(request.argumentSource(), request);
    } else {
      coq(Passage.of(origin, request.argument(), null), request);
    }
  }

  private void sml(Source source, Request request) {
    SessionState next = smlInputs().submit(state, origin, source);
    SessionState.SmlInput input = next.inputs().get(next.inputs().size() - 1);
    if (!input.declarations().isEmpty()) {
      outcome =
          outcome.worst(
              TranslatedDeclaration.outcome(
                  TranslatedDeclaration.withoutExpressions(input.declarations())));
      advance(next, request, new Journal.Line(Language.SML, input.transcript()));
    }
  }

  private void coq(Passage typed, Request request) {
    services.coq().prover();
    Passage passage = StandaloneFile.withoutLibrary(typed);
    if (supervisor != null) {
      supervisor.admit(passage);
    }
    Development development =
        new CoqInputs(
                services.coq(),
                channel,
                supervisor == null && !replaying ? passages.testing(goalTests()) : passages)
            .submit(state.development(), passage);
    SessionState next =
        state.with(development).with(Translator.reserve(state.context(), passage.declared()));
    mode = mode == Mode.COQ ? mode : development.draft() == null ? Mode.SML : Mode.PROOF;
    if (passage.onlyAsks()) {
      // A question leaves nothing for :undo to take back.
      state = next;
    } else {
      String text = passage.proves() == null ? passage.text() : request.whole().text();
      advance(smlInputs().searchLost(state, next), request, new Journal.Line(Language.COQ, text));
    }
  }

  private void prove(Request request) {
    Span argument = request.required();
    Matcher word = FIRST_WORD.matcher(argument.text());
    if (!word.lookingAt()) {
      throw request.misuse("this is not a function's name");
    }
    int start = argument.start();
    Span name = new Span(argument.source(), start + word.start(1), start + word.end(1));
    Span proof = new Span(argument.source(), start + word.end(), argument.end());
    CurrentClaims claims = new CurrentClaims(state, services.interpreter());
    Claim left = claims.toProve(name, origin, proof.text());
    // A stored proof may be of a theorem that was open then, and that the search proves now.
    String whole = proof.text() + sequel;
    Claim claim =
        claims
            .passedOver(name, left)
            .filter(theorem -> !whole.isBlank() && !suits(whole, left) && suits(whole, theorem))
            .orElse(left);
    coq(Passage.of(origin, proof, claim.name()), request);
  }

  /** Whether Coq takes the sentences as a proof of the claim, or as the start of one. */
  private boolean suits(String proof, Claim claim) {
    Passage passage = Passage.of(origin, new Source(origin.name(), proof).span(), claim.name());
    CoqInputs inputs = new CoqInputs(services.coq(), channel, passages);
    try {
      if (supervisor != null) {
        supervisor.admit(passage);
      }
      channel.silently(() -> inputs.submit(state.development(), passage));
      return true;
    } catch (InputFailure | SourceError rejected) {
      return false;
    }
  }

  private void draw(Request request) {
    request.required();
    // Nothing is bound, so nothing needs to be polymorphic.
    channel.without(
        Cause.VALUE_RESTRICTION, () -> smlInputs().draw(state, request.argumentSource()));
  }

  private void test(Request request) {
    Draft draft = state.development().draft();
    if (request.word().matches("\\.?")) {
      if (draft == null || draft.proof() == null) {
        throw request.misuse("this command needs an argument, unless a proof is open");
      } else if (supervisor == null) {
        goalTests().current(state.development().document(), draft);
      }
      return;
    }
    SessionState next =
        smlInputs()
            .test(
                state, new CurrentClaims(state, services.interpreter()).toTest(request.required()));
    if (!next.development().equals(state.development())) {
      advance(next, request, verbatim(request));
    }
  }

  private GoalTests goalTests() {
    return new GoalTests(
        services.coq(),
        channel,
        text -> StepCommand.lastLine(state, services, new Source(origin.name(), text)));
  }

  /** Nobody reads the hints of a session that is being checked. */
  private void hint() {
    Draft draft = state.development().draft();
    if (supervisor != null) {
      return;
    } else if (draft == null || draft.proof() == null) {
      throw new InputFailure(
          Cause.COMMAND,
          "no proof is open",
          "start one with :coq Lemma ..., or with :prove NAME, and then ask for a hint");
    }
    channel.emit(
        new ProofHints(services, goalTests(), state.development().document(), draft).next());
  }

  private void auto(Request request) {
    List<Claim> theorems =
        new CurrentClaims(state, services.interpreter()).toSearch(request.required());
    services.coq().prover();
    SessionState next = smlInputs().search(state, theorems);
    Document document = next.development().document();
    if (theorems.stream()
        .anyMatch(old -> !document.claim(old::isSame).orElse(old).proof().equals(old.proof()))) {
      advance(next, request, verbatim(request));
    } else {
      state = next;
    }
  }

  private void load(Request request) {
    Policy policy = supervisor == null ? Policy.silent() : supervisor.policy();
    Source file = services.interpreter().files().read(request.file(), request.required(), policy);
    if (file.name().endsWith(".v")) {
      coq(Passage.of(origin, file.span(), null), request);
    } else {
      sml(file, request);
    }
  }

  private void dialect(Request request) {
    if (!request.word().isEmpty()) {
      Dialect chosen =
          Dialect.named(request.word())
              .orElseThrow(() -> request.misuse("there is no dialect " + request.word()));
      advance(state.in(chosen), request, verbatim(request));
    }
    channel.emit(
        Event.Notice.note(
            state.environments().dialect() == Dialect.SMLNJ
                ? "The dialect is smlnj: SML/NJ's extensions, and an int of 63 bits."
                : "The dialect is standard: Standard ML '97, and an unbounded int."));
  }

  private void undo(Request request) {
    SessionState.Undo undo = state.undo();
    if (undo == null) {
      throw new InputFailure(Cause.COMMAND, "there is nothing to undo");
    }
    lines.add(verbatim(request).in(state.environments().dialect()));
    state = undo.before();
    List<String> text =
        undo.input().text().replaceFirst("^%%coq", "").strip().lines().limit(2).toList();
    channel.emit(Event.Notice.note("Undone: " + text.get(0) + (text.size() > 1 ? " ..." : "")));
    if (mode != Mode.COQ) {
      mode = state.development().draft() == null ? Mode.SML : Mode.PROOF;
    }
    passages.showGoals(state.development());
  }

  private void reset(Request request) {
    advance(SessionState.INITIAL.in(services.options().dialect()), request, verbatim(request));
    mode = Mode.SML;
    channel.emit(Event.Notice.note("The session starts afresh; :undo brings the old one back."));
  }

  private void advance(SessionState next, Request request, Journal.Line line) {
    lines.add(line.in(state.environments().dialect()));
    state = next.with(new SessionState.Undo(request.whole(), state));
  }

  private static Journal.Line verbatim(Request request) {
    return new Journal.Line(Language.SML, request.whole().text());
  }
}
