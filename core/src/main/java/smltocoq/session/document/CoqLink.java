package smltocoq.session.document;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Assumptions;
import smltocoq.coq.Assumptions.Assumption;
import smltocoq.coq.CoqUnavailable;
import smltocoq.coq.Enclosure;
import smltocoq.coq.Launcher;
import smltocoq.coq.LibrarySources;
import smltocoq.coq.Prover;
import smltocoq.coq.Reply;
import smltocoq.coq.Script;
import smltocoq.coq.StepMeter;
import smltocoq.session.Event;
import smltocoq.session.Options;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.TranslatedDeclaration;

/** A session's Coq, which may be switched off or missing. Then documents grow unchecked. */
public final class CoqLink implements AutoCloseable {

  private final EventChannel channel;
  private final Duration limit;
  private final @Nullable Launcher launcher;
  private final @Nullable Prover prover;
  private final Map<String, Optional<List<Assumption>>> answers = new HashMap<>();
  private Duration typedLimit = Prover.UNLIMITED;
  private @Nullable String absence;

  /** Coq did not accept an entry. */
  public static final class Rejection extends Exception {
    private static final long serialVersionUID = 1L;

    private final String answer;
    private final boolean slow;

    public Rejection(String answer) {
      this(answer, false);
    }

    private Rejection(String answer, boolean slow) {
      super(answer, null, false, false);
      this.answer = answer;
      this.slow = slow;
    }

    /** Whether Coq ran out of time. */
    public boolean slow() {
      return slow;
    }

    public String answer() {
      return answer;
    }
  }

  /** A launcher of processes that have loaded coq-lib. */
  public static Launcher launcher(Options options) {
    // Coq's own default leaves the same margin of two columns.
    String width = "\nSet Printing Width " + (options.columns() - 2) + ".";
    return new Launcher(
        options.environment(),
        options.folder(),
        TranslatedDeclaration.header() + width + "\n" + StepMeter.SWITCH_ON);
  }

  public CoqLink(@Nullable Launcher launcher, Duration limit, EventChannel channel) {
    this(launcher, limit, channel, channel::emit);
  }

  /** News of Coq itself, such as that it is being restarted, goes to {@code notices}. */
  public CoqLink(
      @Nullable Launcher launcher, Duration limit, EventChannel channel, Consumer<Event> notices) {
    this.channel = channel;
    this.limit = limit;
    this.launcher = launcher;
    this.absence = launcher == null ? "this session runs without Coq" : null;
    this.prover =
        launcher == null
            ? null
            : new Prover(
                launcher,
                limit,
                channel::isCancelled,
                notice -> notices.accept(Event.Notice.note(notice)));
  }

  /** Waits for Coq to start. If it cannot, says why, once. */
  public boolean isAvailable() {
    if (absence == null) {
      try {
        prover();
      } catch (CoqUnavailable missing) {
        channel.emit(Event.Notice.warning(String.valueOf(absence)));
      }
    }
    return absence == null;
  }

  /** The prover, once it has started; otherwise throws {@link CoqUnavailable}. */
  public Prover prover() {
    if (absence == null && prover != null) {
      try {
        prover.awaitStart();
        return prover;
      } catch (CoqUnavailable missing) {
        absence = missing.getMessage();
      }
    }
    throw new CoqUnavailable(String.valueOf(absence));
  }

  public void rehearse() {
    if (prover != null) {
      prover.rehearse();
    }
  }

  /** The sources of coq-lib, without the optional files that this Coq does not compile. */
  public LibrarySources library() {
    return launcher == null ? LibrarySources.bundled() : launcher.library();
  }

  /** How long a sentence may take that the user has not just typed. */
  public Duration limit() {
    return limit;
  }

  /** How long a sentence may take that the user has just typed. */
  public Duration typedLimit() {
    return typedLimit;
  }

  /** From now on those have the usual limit too, since nobody is there to interrupt them. */
  public void limitingTypedSentences() {
    typedLimit = limit;
  }

  public OptionalLong pid() {
    return prover == null ? OptionalLong.empty() : prover.pid();
  }

  Document append(Document document, DocumentEntry entry) throws Rejection {
    Script script = document.script();
    return document.plus(entry, isAvailable() ? extend(script, entry.sentences(), limit) : script);
  }

  /** Runs sentences without showing Coq's messages. */
  public Script extend(Script start, List<String> sentences, Duration sentenceLimit)
      throws Rejection {
    Script script = start;
    for (String sentence : sentences) {
      Prover.Result result = prover().rerun(script, sentence, sentenceLimit);
      Reply.Failure failure = result.reply().failure();
      if (failure != null) {
        throw new Rejection(failure.message(), failure.slow());
      }
      script = result.script();
    }
    return script;
  }

  /** Rejects a state in which Equations has silently left a function undefined. */
  public void requireNoObligations(Script script) throws Rejection {
    String open = prover().obligations(script);
    if (!open.isEmpty()) {
      throw new Rejection("obligations are left open: " + open);
    }
  }

  /** Whether the name means anything, be it a term or a module. */
  public boolean knowsName(Script script, String name) {
    return knows(script, name)
        || !prover()
            .run(script, "Locate Module " + name + ".", limit)
            .reply()
            .text()
            .startsWith("No ");
  }

  public boolean knows(Script script, String constant) {
    return prover().run(script, "Check @" + constant + ".", limit).reply().accepted();
  }

  /** Puts a question to the kernel, unless the same has been put in the same state. */
  Optional<List<Assumption>> askKernel(
      Script script,
      Enclosure enclosure,
      String about,
      Function<Assumptions, Optional<List<Assumption>>> question) {
    String key = script.digest() + " " + about;
    Optional<List<Assumption>> answer = answers.get(key);
    if (answer == null) {
      answer = question.apply(new Assumptions(prover(), script, enclosure, limit));
      // A Coq that was too slow may answer next time.
      if (!answer.orElse(List.of()).contains(Assumptions.UNREADABLE)) {
        answers.put(key, answer);
      }
    }
    return answer;
  }

  @Override
  public void close() {
    if (prover != null) {
      prover.close();
    }
  }
}
