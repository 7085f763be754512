package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Enclosure;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;

/**
 * Something that the translation leaves to be proved, with its proof so far.
 *
 * @param attempt the user's latest inputs from {@code :prove} on, even if they ended in giving up
 */
record Claim(Origin origin, Subject subject, Proof proof, List<Passage> attempt) implements Step {

  private static final String TERMINATION_OF = "termination of ";
  private static final Pattern OBLIGATION = Pattern.compile("(.+)_obligations_obligation_\\d+");

  /** A contract's theorem, or the obligations of its {@code DECREASES} clause. */
  enum Kind {
    THEOREM,
    TERMINATION
  }

  /**
   * What is to be proved.
   *
   * @param function the function's SML name, qualified by its structures
   * @param constant the theorem's name in Coq, or for termination the function's
   * @param statement the sentence that states a theorem; empty for termination
   * @param admission the sentences that stand in for a proof
   * @param enclosure the modules that are open around it
   * @param place the contract in the source
   */
  record Subject(
      Kind kind,
      String function,
      String constant,
      String statement,
      String admission,
      Enclosure enclosure,
      Span place) {

    /** The constant's name at a later point, where some modules are open. */
    String constantFrom(Enclosure there) {
      return enclosure.without(there).qualify(constant);
    }

    /** What {@code :status} calls it. */
    String name() {
      return kind == Kind.THEOREM ? function + "_THM" : TERMINATION_OF + function;
    }
  }

  /** Who wrote a proof. */
  enum Author {
    NOBODY,
    TACTIC,
    USER,
    /** There can be no proof; the text is the counterexample. */
    REFUTER
  }

  /**
   * The sentences that follow the statement.
   *
   * @param restsOn the admitted things that it used when it was made
   */
  record Proof(Author author, String text, List<String> restsOn) {}

  static Claim admitted(Origin origin, Subject subject) {
    Proof none = new Proof(Author.NOBODY, subject.admission(), List.of());
    return new Claim(origin, subject, none, List.of());
  }

  Claim withoutProof() {
    return admitted(origin, subject);
  }

  Claim with(Proof newProof, List<Passage> newAttempt) {
    return new Claim(origin, subject, newProof, newAttempt);
  }

  /** What to write after {@code :prove} for the claim of this name. */
  static String argumentFor(String name) {
    return name.startsWith(TERMINATION_OF) ? name.substring(TERMINATION_OF.length()) : name;
  }

  /** Lists admitted constants, each function's obligations as its termination. */
  static String describe(List<String> admitted) {
    return admitted.stream()
        .map(name -> OBLIGATION.matcher(name).replaceFirst(TERMINATION_OF + "$1"))
        .distinct()
        .collect(joining(", "));
  }

  Claim provedByTactic(String text, List<String> restsOn) {
    return with(new Proof(Author.TACTIC, text, restsOn), List.of());
  }

  String replaceAdmissionIn(String gallina) {
    String admitted =
        Pattern.quote(subject.statement()) + "\\s*" + Pattern.quote(subject.admission());
    return gallina.replaceFirst(admitted, Matcher.quoteReplacement(text().strip()));
  }

  boolean isTheoremOf(Span contract) {
    return subject.kind() == Kind.THEOREM && subject.place().equals(contract);
  }

  boolean isProved() {
    return !isAdmitted() && !isRefuted();
  }

  Claim refutedBy(String counterexample) {
    return with(new Proof(Author.REFUTER, counterexample, List.of()), List.of());
  }

  boolean isRefuted() {
    return proof.author() == Author.REFUTER;
  }

  /** The claim's line in {@code :status}, given the admitted things that its proof uses now. */
  Event.Status.Item status(List<String> restsOn) {
    String name = subject.name();
    return switch (proof.author()) {
      case NOBODY -> new Event.Status.Item(name, Standing.ADMITTED, ":prove " + subject.function());
      case REFUTER -> new Event.Status.Item(name, Standing.REFUTED, "by " + proof.text());
      case TACTIC -> Event.Status.Item.proved(name, restsOn, "automatically");
      case USER -> Event.Status.Item.proved(name, restsOn, "");
    };
  }

  boolean isAdmitted() {
    return proof.author() == Author.NOBODY;
  }

  @Override
  public String text() {
    if (isRefuted()) {
      String why = subject.name() + " is left out. It is refuted by " + proof.text();
      return Printer.text(new Sentence.Comment(why));
    }
    String indent = "  ".repeat(subject.enclosure().blocks().size());
    return indent + (subject.statement() + "\n" + indent + proof.text()).strip();
  }

  @Override
  public List<Passage> passages() {
    return attempt;
  }
}
