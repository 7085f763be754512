package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.coq.Enclosure;
import smltocoq.eval.BoundContract;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.steps.Step;
import smltocoq.typed.ContractId;

/**
 * Something that the translation leaves to be proved, with its proof so far.
 *
 * @param step the theorem or the obligation, as it was translated
 * @param attempt the user's latest inputs from {@code :prove} on, even if they ended in giving up
 * @param copy null unless it stands in a functor's body that was written out for one argument
 * @param helpers lemmas for its proof, which Coq has only while it is proved or being proved
 */
public record Claim(
    Step step,
    ClaimName name,
    Proof proof,
    List<Passage> attempt,
    Statement statement,
    @Nullable Copy copy,
    Helpers helpers,
    Trials trials)
    implements DocumentEntry {
  /**
   * Marks a claim of a functor's body that was written out.
   *
   * @param of the contract that it alone stands for, if there is one
   */
  public record Copy(@Nullable BoundContract of) {}

  /** What the claims have in common that are tested and reported as one. */
  public record Group(ContractId contract, @Nullable Copy copy) {}

  /** Who wrote a proof. */
  public enum Author {
    NOBODY,
    /** One of coq-lib's tactics, which searches each time that it runs. */
    TACTIC,
    /** The inductive prover, whose script replays without search. */
    SEARCH,
    USER,
    /** There can be no proof; the text is the counterexample. */
    REFUTER
  }

  /**
   * What follows the statement.
   *
   * @param text the sentences as they are shown, with the user's layout and comments
   */
  public record Proof(Author author, String text, List<String> sentences) {
    static Proof of(Author author, List<String> sentences) {
      return new Proof(author, String.join(" ", sentences), sentences);
    }
  }

  /** The claim that a step makes about a function, given by its qualified SML name. */
  static Claim admitted(Step step, String functor, String function, @Nullable Copy copy) {
    ClaimName.Kind kind =
        step.kind() == Step.Kind.OBLIGATION
            ? ClaimName.Kind.TERMINATION
            : step.subject().says() == Says.RETURNS
                ? ClaimName.Kind.RETURNS
                : step.subject().says() == Says.PARTIAL
                    ? ClaimName.Kind.PARTIAL
                    : ClaimName.Kind.THEOREM;
    return new Claim(
        step,
        new ClaimName(kind, functor, function, step.subject().contract().isLaw()),
        admission(step),
        List.of(),
        new Statement.SpelledOut(),
        copy,
        Helpers.NONE,
        Trials.NONE);
  }

  private static Proof admission(Step step) {
    int statements = step.kind() == Step.Kind.THEOREM ? 1 : 0;
    return Proof.of(Author.NOBODY, step.commands().stream().skip(statements).toList());
  }

  /** Whether the entry is this claim, with whatever proof. */
  public boolean isSame(DocumentEntry entry) {
    return entry instanceof Claim other && other.step.equals(step);
  }

  /** Whether it has a statement of its own, which obligations do not. */
  public boolean isTheorem() {
    return name.kind() != ClaimName.Kind.TERMINATION;
  }

  /** Whether it is a contract's theorem that holds also of a call that raises or loops. */
  public boolean needsReturning() {
    return step.subject().says() == Says.RESULT || step.subject().says() == Says.PARTIAL;
  }

  /**
   * Whether the two are a contract's {@code f_THM} and {@code f_PARTIAL}, of which one is enough.
   */
  public boolean isAlternativeTo(Claim other) {
    return needsReturning()
        && other.needsReturning()
        && name.kind() != other.name.kind()
        && group().equals(other.group());
  }

  public boolean is(ClaimName.Kind kind, ContractId contract) {
    return name.kind() == kind && contract().equals(contract);
  }

  /** The contract or the law that it comes from. */
  public ContractId contract() {
    return step.subject().contract();
  }

  public Group group() {
    return new Group(contract(), name.law() || (copy != null && copy.of() != null) ? copy : null);
  }

  /** Whether it is the theorem of this contract and of no other. */
  public boolean isCopyFor(BoundContract bound) {
    return copy != null && bound.equals(copy.of());
  }

  /** Whether a counterexample to the contract is one to this. A functor's theorem has premises. */
  public boolean fallsWith(BoundContract bound) {
    return isTheorem()
        && contract().equals(bound.contract().id())
        && (!bound.standsAlone()
            || isCopyFor(bound)
            || (copy == null && bound.hypotheses().isEmpty()));
  }

  /** Whether Coq has it. A module keeps a refuted law admitted, or it would not have its type. */
  public boolean isStated() {
    return !isRefuted() || step.subject().field();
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

  /** The sentences that come before its helpers. */
  public List<String> preparation() {
    return statement.preparation(step);
  }

  /** The sentences that lead up to a theorem's first goal; none for termination. */
  public List<String> opening() {
    List<String> sentences = new ArrayList<>(preparation());
    sentences.addAll(helpers.sentences());
    sentences.addAll(stating());
    return sentences;
  }

  /** The last of those, which state the theorem. */
  public List<String> stating() {
    return isTheorem() ? statement.opening(step) : List.of();
  }

  /** The sentences that follow the proof. */
  public List<String> closing() {
    return statement.closing(step);
  }

  public Claim with(Statement newStatement) {
    return new Claim(step, name, proof, attempt, newStatement, copy, helpers, trials);
  }

  public Claim with(Helpers newHelpers) {
    return new Claim(step, name, proof, attempt, statement, copy, newHelpers, trials);
  }

  public Claim with(Trials newTrials) {
    return new Claim(step, name, proof, attempt, statement, copy, helpers, newTrials);
  }

  /** Whether it is a theorem outside all modules, which can be proved at any later point. */
  public boolean isTopLevelTheorem() {
    return isTheorem() && step.modules().isEmpty();
  }

  /** Whether its proof belongs among the user's sentences, and so outside a shelter. */
  boolean standsWithTheUser() {
    return isTopLevelTheorem()
        && (proof.author() == Author.USER
            ? !(statement instanceof Statement.InSection)
            : isAutomatic() && statement instanceof Statement.InShelter);
  }

  public Claim withoutProof() {
    Claim admitted = with(admission(step)).with(Helpers.NONE);
    return statement instanceof Statement.InSection
        ? admitted.with(new Statement.SpelledOut())
        : admitted;
  }

  public Claim with(Proof newProof, List<Passage> newAttempt) {
    return new Claim(step, name, newProof, newAttempt, statement, copy, helpers, trials);
  }

  public Claim with(Proof newProof) {
    return with(newProof, List.of());
  }

  public Claim provedByTactic(List<String> sentences) {
    return with(Proof.of(Author.TACTIC, sentences));
  }

  public Claim refutedBy(String counterexample) {
    List<String> sentences = step.subject().field() ? admission(step).sentences() : List.of();
    return withoutProof().with(new Proof(Author.REFUTER, counterexample, sentences), List.of());
  }

  public boolean isAdmitted() {
    return proof.author() == Author.NOBODY;
  }

  public boolean isProved() {
    return !isAdmitted() && !isRefuted();
  }

  public boolean isAutomatic() {
    return proof.author() == Author.TACTIC || proof.author() == Author.SEARCH;
  }

  public boolean isRefuted() {
    return proof.author() == Author.REFUTER;
  }

  @Override
  public String text() {
    return textAs(step);
  }

  /** The text with the layout and the indentation of another printing of its step. */
  String textAs(Step printed) {
    String fate = isStated() ? " is admitted only for its module type." : " is left out.";
    String refutation =
        isRefuted()
            ? Printer.text(
                new Sentence.Comment(name.label() + fate + " It is refuted by " + proof.text()))
            : "";
    if (!isStated()) {
      return refutation;
    }
    String indent = "  ".repeat(printed.modules().size());
    List<String> lines = new ArrayList<>(preparation());
    if (isProved()) {
      lines.addAll(helpers.text().lines().toList());
    }
    lines.addAll(isTheorem() ? statement.opening(printed) : List.of());
    if (isRefuted()) {
      lines.add(String.join(" ", proof.sentences()) + " " + refutation);
    } else {
      lines.addAll(isAutomatic() ? proof.text().lines().toList() : List.of(proof.text()));
    }
    lines.addAll(closing());
    return indent + String.join("\n" + indent, lines).strip().replace("\n" + indent + "\n", "\n\n");
  }

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(proof.sentences());
    if (isStated()) {
      sentences.addAll(0, (isProved() ? this : with(Helpers.NONE)).opening());
      sentences.addAll(closing());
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

  /** An attempt that was given up is not in Coq. */
  @Override
  public boolean holdsSetting() {
    return proof.author() == Author.USER && DocumentEntry.super.holdsSetting();
  }

  /** Obligations that the tactic has closed keep their admission, which then admits nothing. */
  @Override
  public boolean mayAssume() {
    return isAdmitted()
        || (isRefuted() && isStated())
        || (!isTheorem() && proof.author() == Author.TACTIC)
        || statement instanceof Statement.InSection
        || DocumentEntry.super.mayAssume();
  }

  @Override
  public List<Name> declared(Enclosure before) {
    List<Name> names = new ArrayList<>(DocumentEntry.super.declared(enclosure()));
    if (isTheorem() && isStated()) {
      names.add(0, new Name(constant(), enclosure()));
      helpers.names().forEach(helper -> names.add(new Name(helper, enclosure())));
    }
    return names;
  }
}
