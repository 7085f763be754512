package smltocoq.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.Execution;
import smltocoq.session.commands.Completer;
import smltocoq.session.commands.Conversation;
import smltocoq.session.commands.Request;
import smltocoq.session.commands.Saver;
import smltocoq.session.commands.StateQueries;
import smltocoq.session.document.CoqLink;
import smltocoq.session.proof.Depth;
import smltocoq.session.proof.Services;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.DeletedCells;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.FailureGuard;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.save.Journal;
import smltocoq.session.state.SessionState;
import smltocoq.source.Diagnostic;
import smltocoq.source.Dialect;
import smltocoq.source.FileErrors;
import smltocoq.source.Source;

/** A conversation in SML and Coq. Only {@link #interrupt} may be called while an input runs. */
public final class Session implements AutoCloseable {
  private final Options options;
  private final EventChannel channel = new EventChannel();
  private final DeepStackThread worker = new DeepStackThread();
  private final CoqLink coq;
  private final Saver saver;
  private @Nullable Services services;
  private @Nullable Journal journal;
  private volatile SessionState state;
  private volatile Conversation.Mode mode = Conversation.Mode.SML;
  private int runs;

  private Session(Options options) {
    this.options = options;
    this.state = SessionState.INITIAL.in(options.dialect());
    this.coq =
        new CoqLink(
            options.coq() ? CoqLink.launcher(options) : null, options.coqTimeout(), channel);
    this.saver = new Saver(options, coq::library);
    this.journal = options.journalFolder().map(Journal::new).orElse(null);
  }

  /** Opens a session at once; Coq starts in the background. */
  public static Session open(Options options) {
    return new Session(options);
  }

  /** Runs an input to its end, all or nothing, and reports events as they happen. */
  public Outcome submit(Input input, Consumer<Event> listener) {
    channel.open(listener);
    return worker.call(() -> run(input));
  }

  /**
   * Takes back what some notebook cells said to Coq, all or nothing, and checks again the cells
   * that used it. What they bound in SML stays. Unknown ids are ignored.
   */
  public Outcome delete(List<String> cellIds, Consumer<Event> listener) {
    channel.open(listener);
    return worker.call(
        () -> {
          DeletedCells before = channel.deleted();
          channel.setDeleted(before.plus(cellIds, runs));
          Outcome outcome =
              run(Input.cell(new Source("deleted cells", ""), null), Conversation::tidy);
          if (!outcome.accepted()) {
            channel.setDeleted(before);
          }
          return outcome;
        });
  }

  /** Brings back the latest journalled session that is no longer running. */
  public Outcome resume(Consumer<Event> listener) {
    List<Journal.Line> lines;
    try {
      lines = journal == null ? List.of() : journal.latest().orElse(List.of());
    } catch (IOException failure) {
      listener.accept(Event.Notice.error("cannot resume: " + FileErrors.reason(failure)));
      return Outcome.UNAVAILABLE;
    }
    if (lines.isEmpty()) {
      listener.accept(Event.Notice.warning("there is no session to resume"));
      return Outcome.OK;
    }
    channel.open(
        event -> {
          if (event instanceof Event.Fallback
              || (event instanceof Event.Problem problem
                  && problem.diagnostic().severity() == Diagnostic.Severity.ERROR)) {
            listener.accept(event);
          }
        });
    int resumed = worker.call(() -> replay(lines));
    listener.accept(Event.Notice.note("Resumed " + resumed + " of " + lines.size() + " inputs."));
    return resumed == lines.size() ? Outcome.OK : Outcome.FAILED;
  }

  /**
   * Says that a person will be typing. If Coq has started before they need it, it uses the time to
   * make its first answers quicker.
   */
  public void expectTyping() {
    coq.rehearse();
  }

  /** Stops the running input, if there is one. Any thread may call this. */
  public void interrupt() {
    channel.cancel();
  }

  /**
   * What has no Gallina so far because its functor has not been applied. No input reports these,
   * since the next may apply it.
   */
  public List<Event.Refusal> pendingRefusals() {
    return TranslatedDeclaration.unapplied(state.context());
  }

  /** The language that a prompt should read next. */
  public Language mode() {
    return mode == Conversation.Mode.SML ? Language.SML : Language.COQ;
  }

  /** Whether the text is ready to be submitted. */
  public Completeness completeness(Language language, String text) {
    return worker.call(() -> Request.completeness(language, text));
  }

  /**
   * Whether no further lines could make the text parse: it has a syntax error in SML, or a command
   * that is unknown or misused. Coq's grammar can be extended, so only Coq judges its sentences.
   */
  public boolean isInvalid(Language language, String text) {
    return worker.call(() -> Request.isInvalid(language, text));
  }

  /** The ways to finish the word before the cursor, which is a {@code char} offset. */
  public Completion complete(Language language, String text, int cursor) {
    return worker.call(() -> new Completer(state, services()).complete(language, text, cursor));
  }

  /** The type, SML and Gallina of the name at the cursor; empty if it is unknown. */
  public List<Event> inspect(Language language, String text, int cursor) {
    String name = Completer.nameAt(text, cursor);
    List<Event> events = new ArrayList<>();
    if (!name.isEmpty()) {
      // A standing may need a question to Coq, which can fail. Then there is nothing to show.
      channel.open(event -> {});
      Supplier<Outcome> describing =
          () -> {
            events.addAll(new StateQueries(state, services()).describe(name, false));
            return Outcome.OK;
          };
      worker.call(
          () -> FailureGuard.guard(new Source("inspect", text).span(), channel, describing));
    }
    return events;
  }

  /** Stops Coq. */
  @Override
  public void close() {
    channel.cancel();
    coq.close();
    worker.close();
    closeJournal();
  }

  OptionalLong coqPid() {
    return coq.pid();
  }

  private Outcome run(Input input) {
    return run(input, conversation -> conversation.run(input));
  }

  private Outcome run(Input input, Function<Conversation, Conversation.Result> work) {
    Submission origin = new Submission(++runs, input.source().name(), input.cell(), input.cellId());
    Execution before = services == null ? null : services.interpreter().evaluator().latest();
    Outcome outcome = attempt(input, origin, work);
    if (!outcome.accepted() && state.isBehind()) {
      channel.carryOn();
      attempt(input, origin, conversation -> conversation.keepWrites(before));
    }
    return outcome;
  }

  private Outcome attempt(
      Input input, Submission origin, Function<Conversation, Conversation.Result> work) {
    return FailureGuard.guard(
        input.source().span(),
        channel,
        () -> {
          Conversation.Result result =
              work.apply(new Conversation(services(), saver, origin, state, mode));
          state = result.state();
          mode = result.mode();
          keep(result.lines());
          channel.emitStale();
          return result.outcome();
        });
  }

  /** Stops at the first input that fails, since a later {@code :undo} would miss its mark. */
  private int replay(List<Journal.Line> lines) {
    int done = 0;
    for (Journal.Line line : lines) {
      state = state.in(line.dialect());
      Input input = Input.of(line.language(), new Source("journal", line.text()));
      List<Journal.Line> later = lines.subList(done + 1, lines.size());
      if (!run(
              input,
              conversation ->
                  line.failed()
                      ? conversation.replayFailed(input)
                      : conversation.replay(input, later))
          .accepted()) {
        break;
      }
      done++;
    }
    if (options.dialect() != Dialect.STANDARD) {
      state = state.in(options.dialect());
    }
    return done;
  }

  private void keep(List<Journal.Line> lines) {
    try {
      for (Journal.Line line : lines) {
        if (journal != null) {
          journal.append(line);
        }
      }
    } catch (IOException failure) {
      closeJournal();
      channel.emit(
          Event.Notice.warning(
              "cannot write the journal for --resume: " + FileErrors.reason(failure)));
    }
  }

  private void closeJournal() {
    try {
      if (journal != null) {
        journal.close();
      }
    } catch (IOException alreadyWritten) {
      // Each line was written through as it came, so nothing is lost.
    }
    journal = null;
  }

  /** Made on first need, so that the first prompt does not wait for the Basis. */
  private Services services() {
    if (services == null) {
      services = Services.of(options, channel, coq, Depth.INLINE);
    }
    return services;
  }
}
