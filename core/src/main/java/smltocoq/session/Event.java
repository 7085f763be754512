package smltocoq.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import smltocoq.coq.Goal;
import smltocoq.source.Diagnostic;
import smltocoq.translate.state.Finding.Rung;

/**
 * One thing to show the user. Texts are raw and have no final line feed: a front end escapes them
 * for its medium.
 */
public sealed interface Event {
  <R> R accept(Visitor<R> visitor);

  /** The event as plain text, 80 columns wide, with control characters spelt out. */
  default String plain() {
    return PlainText.of(this, 80);
  }

  /** One method for each kind of event. */
  interface Visitor<R> {
    R output(Output event);

    R binding(Binding event);

    R problem(Problem event);

    R gallina(Gallina event);

    R recursion(Recursion event);

    R refusal(Refusal event);

    R verdict(Verdict event);

    R coqMessage(CoqMessage event);

    R goals(Goals event);

    R contract(Contract event);

    R explanation(Explanation event);

    R stale(Stale event);

    R status(Status event);

    R table(Table event);

    R notice(Notice event);

    /** Unless it is overridden, a trace is a note in plain text. */
    default R steps(Steps event) {
      return notice(Notice.note(event.plain()));
    }

    /** Unless it is overridden, a drawing is a note in box characters. */
    default R drawing(Drawing event) {
      return notice(Notice.note(event.plain()));
    }

    /** Unless it is overridden, advice is a note. */
    default R advice(Advice event) {
      return notice(Notice.note(event.plain()));
    }

    /** Unless it is overridden, a fallback is a warning. */
    default R fallback(Fallback event) {
      return notice(Notice.warning(event.summary()));
    }

    /** Unless it is overridden, progress is a note. */
    default R progress(Progress event) {
      return notice(Notice.note(event.text()));
    }
  }

  /**
   * What the program printed, as it prints it, decoded as UTF-8. It may end in mid-line.
   *
   * @param standardError whether it went to {@code TextIO.stdErr}
   */
  record Output(String text, boolean standardError) implements Event {
    /** Text on standard output. */
    public Output(String text) {
      this(text, false);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.output(this);
    }
  }

  /**
   * SML to show: a binding such as {@code val x = 1 : int}, a type, or a declaration's source.
   *
   * @param picture of a tree that a notebook cell binds, to be shown folded away; the plain text
   *     leaves it out
   */
  record Binding(Code code, Optional<Picture> picture) implements Event {
    /** SML with no picture. */
    public Binding(Code code) {
      this(code, Optional.empty());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binding(this);
    }
  }

  /** The answer to {@code :step}. */
  record Steps(List<Line> lines) implements Event {
    /**
     * An expression, or words in the place of steps that are not shown.
     *
     * @param arrow {@code →} after one step, {@code →*} after several, {@code ⋮} before words, and
     *     empty where evaluation starts
     * @param start where the part of the text begins that is rewritten next; it may be empty
     * @param remark what the step printed and what it did to refs and arrays; or the words
     */
    public record Line(String arrow, Code code, int start, int end, String remark) {
      /** The remark as it follows the code. */
      public String comment() {
        return remark.isEmpty() || code.text().isEmpty() ? remark : "   (* " + remark + " *)";
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.steps(this);
    }
  }

  /** The answer to {@code :draw}. */
  record Drawing(Picture picture) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.drawing(this);
    }
  }

  /** A located error or warning about SML, Coq or a command. */
  record Problem(Diagnostic diagnostic) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.problem(this);
    }
  }

  /** The translation of an input. */
  record Gallina(List<Block> blocks) implements Event {
    /** Some sentences. Derived ones are instances and helpers, to be shown folded away. */
    public record Block(Code code, boolean derived) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.gallina(this);
    }
  }

  /** How a function recurses: its rung and measure, as one line that starts with its name. */
  record Recursion(String function, Rung.Kind rung, String summary) implements Event {
    /** Whether Coq has an induction principle for the function. */
    public boolean inductive() {
      return !general() && rung != Rung.Kind.CORECURSIVE;
    }

    /** Whether the function has no induction principle for want of a measure. */
    public boolean general() {
      return rung == Rung.Kind.GENERAL;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.recursion(this);
    }
  }

  /**
   * Coq would not take some Gallina, so a function has a simpler shape or a helper is left out.
   *
   * @param name the function or the helper
   * @param slow whether Coq took too long, as opposed to rejecting it
   * @param summary one line that starts with the name
   * @param detail what Coq answered
   */
  record Fallback(String name, boolean slow, String summary, String detail) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fallback(this);
    }
  }

  /** Valid SML that has no Gallina: the names that it binds, and where and why. */
  record Refusal(List<String> names, Diagnostic diagnostic) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.refusal(this);
    }
  }

  /** Whether Coq accepted the input's Gallina; if not, the detail says what it answered. */
  record Verdict(boolean accepted, String detail) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.verdict(this);
    }
  }

  /** An answer or a warning from Coq. Its errors are {@link Problem}s. */
  record CoqMessage(Code code, boolean warning) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.coqMessage(this);
    }
  }

  /** The state of the open proof. The summary is {@code 2 goals}, or says what to do next. */
  record Goals(String proof, String summary, List<Goal> goals) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.goals(this);
    }
  }

  /** What a test or a search says of a statement in Coq, or of the goal that is open. */
  record Advice(Kind kind, String headline, List<Part> parts) implements Event {
    public enum Kind {
      /** The parts give a counterexample that Coq has computed. */
      REFUTED,
      /** A test settled nothing. */
      OPEN,
      /** The answer to {@code :hint}, for a goal that was not refuted. */
      HINT
    }

    /** Lines of Coq, or else a sentence in which backquotes set off code. */
    public record Part(String text, boolean code) {
      public static Part code(String text) {
        return new Part(text, true);
      }

      public static Part prose(String text) {
        return new Part(text, false);
      }
    }

    /** The headline, after the mark of its kind. */
    public String title() {
      return switch (kind) {
        case REFUTED -> "✗ " + headline;
        case OPEN -> "? " + headline;
        case HINT -> "hint: " + headline;
      };
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.advice(this);
    }
  }

  /**
   * What became of a function's contract, or of a law.
   *
   * @param detail for a refuted contract, what the function gave; otherwise how it was tested
   * @param counterexample SML to paste back; empty unless the contract is refuted
   * @param partial whether an open contract is proved of every call that returns
   * @param law whether it is a law, of which {@code function} is the name
   * @param effort how it was tested, and how the search for its proof ended
   * @param step the {@code :step} command that shows the counterexample; empty if there is none
   */
  record Contract(
      String function,
      Result result,
      String detail,
      Code counterexample,
      boolean partial,
      boolean law,
      Effort effort,
      String step)
      implements Event {
    /** A result with no {@code :step} command. */
    public Contract(
        String function,
        Result result,
        String detail,
        Code counterexample,
        boolean partial,
        boolean law,
        Effort effort) {
      this(function, result, detail, counterexample, partial, law, effort, "");
    }

    /** A result with nothing said of tests or of a search. */
    public Contract(
        String function,
        Result result,
        String detail,
        Code counterexample,
        boolean partial,
        boolean law) {
      this(
          function,
          result,
          detail,
          counterexample,
          partial,
          law,
          new Effort(0, false, Search.NONE));
    }

    /** The result of a function's contract. */
    public Contract(
        String function, Result result, String detail, Code counterexample, boolean partial) {
      this(function, result, detail, counterexample, partial, false);
    }

    /** A result that is not partial. */
    public Contract(String function, Result result, String detail, Code counterexample) {
      this(function, result, detail, counterexample, false);
    }

    /** What it is about, as in "contract of f" or "law assoc". */
    public String title() {
      return (law ? "law " : "contract of ") + function;
    }

    /**
     * What was done about a contract automatically.
     *
     * @param tests how many inputs met REQUIRES and ENSURES; 0 if it is refuted
     * @param fewTests whether REQUIRES turned away so many inputs that the tests say little
     */
    public record Effort(int tests, boolean fewTests, Search search) {}

    /** How the search for a proof ended. */
    public enum Search {
      /** There was none. */
      NONE,
      FOUND,
      /** It had nothing left to try. */
      GAVE_UP,
      /** It used all of its steps. */
      RAN_OUT,
      /** It met the limit on processor time first, so a faster machine may get further. */
      TIMED_OUT,
      /** The user interrupted it. */
      SKIPPED
    }

    /** Open means that it is neither proved nor refuted. */
    public enum Result {
      PROVED,
      REFUTED,
      OPEN;

      public String label() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.contract(this);
    }
  }

  /**
   * What the session is busy with, to be shown until the next event and then taken away. Its plain
   * text is empty.
   *
   * @param skippable whether an interrupt now skips that work and keeps the input
   */
  record Progress(String text, boolean skippable) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.progress(this);
    }
  }

  /** A declaration and its Gallina, to be shown side by side, with the rules that fired. */
  record Explanation(Code sml, Code gallina, List<Link> links, List<Note> notes) implements Event {
    /** Pieces of the two texts that correspond. On each side, ranges are nested or disjoint. */
    public record Link(int smlStart, int smlEnd, int gallinaStart, int gallinaEnd) {}

    /** A rule of the translation, and why Coq needs it here. */
    public record Note(String rule, String reason) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.explanation(this);
    }
  }

  /** Earlier cells whose results a new run has put out of date. */
  record Stale(List<Cell> cells) implements Event {
    /** A cell by its source's name, the names that it declared, and what happened to it. */
    public record Cell(String name, List<String> declared, String reason) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.stale(this);
    }
  }

  /** The answer to {@code :status}; never empty. */
  record Status(List<Item> items) implements Event {
    /** A theorem or declaration. The detail may be empty. */
    public record Item(String name, Standing standing, String detail, StandingCause cause) {
      /** An item whose standing and detail follow from its cause. */
      public Item(String name, StandingCause cause) {
        this(name, cause.standing(), cause.detail(), cause);
      }

      /** An item with no known cause. */
      public Item(String name, Standing standing, String detail) {
        this(name, new StandingCause.Unspecified(standing, detail));
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.status(this);
    }
  }

  /** Rows of equal length under a title, such as the help or one of the translator's contexts. */
  record Table(String title, List<List<String>> rows) implements Event {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.table(this);
    }
  }

  /** A sentence from the session itself, such as that a file was saved or Coq restarted. */
  record Notice(Diagnostic.Severity severity, String text) implements Event {
    public static Notice note(String text) {
      return new Notice(Diagnostic.Severity.NOTE, text);
    }

    public static Notice warning(String text) {
      return new Notice(Diagnostic.Severity.WARNING, text);
    }

    public static Notice error(String text) {
      return new Notice(Diagnostic.Severity.ERROR, text);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.notice(this);
    }
  }
}
