package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smltocoq.coq.Enclosure;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.session.Event;
import smltocoq.session.StandingCause;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.steps.Step;

/**
 * Something that the translation leaves to be proved, with its proof so far.
 *
 * @param step the theorem or the obligation, as it was translated
 * @param attempt the user's latest inputs from {@code :prove} on, even if they ended in giving up
 */
public record Claim(Step step, ClaimName name, Proof proof, List<Passage> attempt)
    implements DocumentEntry {
  /** How Equations names the obligations of a function. */
  private static final Pattern OBLIGATION = Pattern.compile("(.+)_obligations_obligation_\\d+");

  /** Who wrote a proof. */
  public enum Author {
    NOBODY,
    TACTIC,
    USER,
    /** There can be no proof; the text is the counterexample. */
    REFUTER
  }

  /**
   * What follows the statement.
   *
   * @param text the sentences as they are shown, with the user's layout and comments
   * @param restsOn the admitted things that it used when it was made
   */
  public record Proof(Author author, String text, List<String> sentences, List<String> restsOn) {
    static Proof of(Author author, List<String> sentences, List<String> restsOn) {
      return new Proof(author, String.join(" ", sentences), sentences, restsOn);
    }
  }

  /** The claim that a step makes about a function, given by its qualified SML name. */
  static Claim admitted(Step step, String function) {
    boolean theorem = step.kind() == Step.Kind.THEOREM;
    ClaimName.Kind kind = theorem ? ClaimName.Kind.THEOREM : ClaimName.Kind.TERMINATION;
    ClaimName name =
        new ClaimName(
            step.subject().says() == Says.RETURNS ? ClaimName.Kind.RETURNS : kind, function);
    List<String> admission = step.commands().stream().skip(theorem ? 1 : 0).toList();
    return new Claim(step, name, Proof.of(Author.NOBODY, admission, List.of()), List.of());
  }

  /**
   * Names the admitted constants that Coq has listed, a function's obligations as its termination.
   */
  public static List<String> describe(List<String> admitted) {
    return admitted.stream().map(Claim::describe).distinct().toList();
  }

  private static String describe(String constant) {
    Matcher obligation = OBLIGATION.matcher(constant);
    return obligation.matches()
        ? new ClaimName(ClaimName.Kind.TERMINATION, obligation.group(1)).label()
        : constant;
  }

  /** Whether it has a statement of its own, which obligations do not. */
  public boolean isTheorem() {
    return name.kind() != ClaimName.Kind.TERMINATION;
  }

  /** Whether it is a contract's theorem that holds also of a call that raises or loops. */
  public boolean needsReturning() {
    return step.subject().says() == Says.RESULT;
  }

  public boolean is(ClaimName.Kind kind, Span contract) {
    return name.kind() == kind && place().equals(contract);
  }

  /** The contract in the source. */
  public Span place() {
    return step.source();
  }

  /** The modules that are open around it. */
  public Enclosure enclosure() {
    return Generated.enclosure(step.modules());
  }

  /** The theorem's name in Coq, or for termination the function's. */
  public String constant() {
    return step.sentence() instanceof Sentence.Theorem theorem
        ? theorem.name()
        : step.subject().identifier();
  }

  /** The constant's name at a later point, where some modules are open. */
  public String constantFrom(Enclosure there) {
    return enclosure().without(there).qualify(constant());
  }

  /** The sentence that states a theorem; empty for termination. */
  public String statement() {
    return isTheorem() ? step.commands().get(0) : "";
  }

  public Claim withoutProof() {
    return admitted(step, name.function());
  }

  public Claim with(Proof newProof, List<Passage> newAttempt) {
    return new Claim(step, name, newProof, newAttempt);
  }

  public Claim provedByTactic(List<String> sentences, List<String> restsOn) {
    return with(Proof.of(Author.TACTIC, sentences, restsOn), List.of());
  }

  public Claim refutedBy(String counterexample) {
    return with(new Proof(Author.REFUTER, counterexample, List.of(), List.of()), List.of());
  }

  public boolean isAdmitted() {
    return proof.author() == Author.NOBODY;
  }

  public boolean isProved() {
    return !isAdmitted() && !isRefuted();
  }

  public boolean isRefuted() {
    return proof.author() == Author.REFUTER;
  }

  /** The claim's line in {@code :status}, given the admitted things that its proof uses now. */
  public Event.Status.Item status(List<String> restsOn) {
    StandingCause cause =
        switch (proof.author()) {
          case NOBODY ->
              isTheorem()
                  ? new StandingCause.OpenContract(name.function())
                  : new StandingCause.OpenTermination(name.function());
          case REFUTER -> new StandingCause.Counterexample(proof.text());
          case TACTIC -> new StandingCause.Proof(true, describe(restsOn));
          case USER -> new StandingCause.Proof(false, describe(restsOn));
        };
    return new Event.Status.Item(name.label(), cause);
  }

  @Override
  public String text() {
    if (isRefuted()) {
      String why = name.label() + " is left out. It is refuted by " + proof.text();
      return Printer.text(new Sentence.Comment(why));
    }
    String indent = "  ".repeat(step.modules().size());
    return indent + (statement() + "\n" + indent + proof.text()).strip();
  }

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(proof.sentences());
    if (isTheorem() && !isRefuted()) {
      sentences.add(0, statement());
    }
    return sentences;
  }

  @Override
  public List<String> typed() {
    return proof.author() == Author.USER ? proof.sentences() : List.of();
  }

  @Override
  public List<Passage> passages() {
    return attempt;
  }

  /** Obligations that the tactic has closed keep their admission, which then admits nothing. */
  @Override
  public boolean mayAssume() {
    return isAdmitted()
        || (!isTheorem() && proof.author() == Author.TACTIC)
        || DocumentEntry.super.mayAssume();
  }

  @Override
  public List<Name> declared(Enclosure before) {
    List<Name> names = new ArrayList<>(DocumentEntry.super.declared(enclosure()));
    if (isTheorem() && !isRefuted()) {
      names.add(0, new Name(constant(), enclosure()));
    }
    return names;
  }
}
