package smltocoq.translate.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Printed;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.SentenceNames;
import smltocoq.source.Span;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.typed.ContractId;

/**
 * One step of a translation: a sentence with its proof if it has one, the start or the end of a
 * module, or a comment. Steps are compared by identity.
 */
public final class Step {
  /** What a step is for. */
  public enum Kind {
    /** What the user declared: a value, function, type or module. */
    DEFINITION,
    /** What the source does not spell out, such as an instance or an induction principle. */
    HELPER,
    /** A contract's theorem, admitted. */
    THEOREM,
    /** The admission of what a {@code DECREASES} clause leaves to prove. */
    OBLIGATION,
    COMMENT
  }

  /** A module or module type that is open. Only a functor has parameters. */
  public record OpenModule(String name, List<String> parameters) {}

  /**
   * The function that a theorem or an obligation is about, or the law that it states.
   *
   * @param name its name in SML, without its structures
   * @param identifier its name in Coq, without its modules
   * @param says which part of the contract a theorem states; null for an obligation
   * @param field whether a module type asks for the theorem, so that it cannot be left out
   * @param hypotheses the Coq names of the laws that the functor around it assumes
   */
  public record Subject(
      String name,
      String identifier,
      @Nullable Says says,
      ContractId contract,
      boolean field,
      List<String> hypotheses) {}

  private final Kind kind;
  private final List<Printed> pieces;
  private final List<OpenModule> modules;
  private final List<OpenModule> modulesAfter;
  private final Span source;
  private final @Nullable Subject subject;
  private final Finding.@Nullable Outdated outdated;

  Step(
      Kind kind,
      List<Printed> pieces,
      List<OpenModule> modules,
      List<OpenModule> modulesAfter,
      Span source,
      @Nullable Subject subject,
      Finding.@Nullable Outdated outdated) {
    this.kind = kind;
    this.pieces = List.copyOf(pieces);
    this.modules = modules;
    this.modulesAfter = modulesAfter;
    this.source = source;
    this.subject = subject;
    this.outdated = outdated;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the step leaves something to be proved. */
  public boolean isClaim() {
    return subject != null;
  }

  /** What the claim is about; only for a step that {@link #isClaim}. */
  public Subject subject() {
    return Objects.requireNonNull(subject);
  }

  /** The constant array that an earlier claim is about, if this step says that it may change. */
  @SuppressWarnings("ReferenceEquality")
  public Optional<String> outdates(Step claim) {
    boolean inFunctor = claim.modules.stream().anyMatch(module -> !module.parameters().isEmpty());
    Predicate<Finding.Outdated.Theorem> isClaim =
        theorem ->
            theorem.sentence() == null
                ? (inFunctor && theorem.contract().equals(claim.subject().contract()))
                : theorem.sentence() == claim.sentence();
    return Optional.ofNullable(outdated)
        .filter(found -> found.theorems().stream().anyMatch(isClaim))
        .map(Finding.Outdated::array);
  }

  /** The node of the Gallina tree. A module's start and end have the same one. */
  public Sentence sentence() {
    return pieces.get(0).part().sentence();
  }

  /** Whether both show the very same node, as a step does in each listing of its translation. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasSentenceOf(Step other) {
    return sentence() == other.sentence();
  }

  /** The SML that it translates; for a claim, the contract. */
  public Span source() {
    return source;
  }

  /** The modules that are open before it, the outermost first. */
  public List<OpenModule> modules() {
    return modules;
  }

  public List<OpenModule> modulesAfter() {
    return modulesAfter;
  }

  /** The names that it declares in the innermost of its {@link #modules}, the main one first. */
  public List<String> declares() {
    return endsModule() ? List.of() : SentenceNames.of(sentence()).declared();
  }

  /** The names that it uses, as {@link SentenceNames#used} gives them. */
  public Set<String> uses() {
    return endsModule() ? Set.of() : SentenceNames.of(sentence()).used();
  }

  /** What to send to Coq, one sentence at a time. A theorem's statement comes first. */
  public List<String> commands() {
    return kind == Kind.COMMENT ? List.of() : pieces.stream().map(Printed::text).toList();
  }

  /** The white space between the step before and this one. */
  public String gap() {
    return pieces.get(0).gap();
  }

  /** The step as it is printed, without its {@link #gap}. */
  public String text() {
    StringBuilder text = new StringBuilder(pieces.get(0).text());
    pieces.stream().skip(1).forEach(piece -> text.append(piece.gap()).append(piece.text()));
    return text.toString();
  }

  private boolean endsModule() {
    return modulesAfter.size() < modules.size();
  }
}
