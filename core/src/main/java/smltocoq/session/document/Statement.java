package smltocoq.session.document;

import java.util.ArrayList;
import java.util.List;
import smltocoq.coq.Assumptions;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Printer;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.steps.Step;

/**
 * How a contract's theorem is put to Coq. Where the user's settings are in force its text could
 * mean anything, so the theorem states a constant that was defined before them.
 */
public sealed interface Statement {
  /** The sentences that come first, before any helper lemmas. */
  default List<String> preparation(Step step) {
    return List.of();
  }

  /** The sentences that state the theorem and bring it to its first goal. */
  List<String> opening(Step step);

  /** The sentences that follow its proof. */
  default List<String> closing(Step step) {
    return List.of();
  }

  /** Whether the kernel's theorem of that name has the contract's statement. */
  boolean isThatOf(String theorem, Assumptions kernel);

  /** The theorem as it was translated. */
  record SpelledOut() implements Statement {
    @Override
    public List<String> opening(Step step) {
      return List.of(step.commands().get(0));
    }

    @Override
    public boolean isThatOf(String theorem, Assumptions kernel) {
      return true;
    }
  }

  /** The constant is in a part of the {@link Shelter}, and the proof among the user's sentences. */
  record InShelter(String part) implements Statement {
    @Override
    public List<String> opening(Step step) {
      return ofConstant(step);
    }

    @Override
    public List<String> closing(Step step) {
      return implicitArguments(step);
    }

    @Override
    public boolean isThatOf(String theorem, Assumptions kernel) {
      String expected = Assumptions.SESSION + part + "." + constant(theorem);
      return kernel.typeName(theorem).filter(expected::equals).isPresent();
    }
  }

  /**
   * The proof stands in the middle of the Gallina, so a section holds copies of the user's lemmas,
   * notations and imports, and its end takes the last two away again.
   */
  record InSection(List<String> copies) implements Statement {
    @Override
    public List<String> preparation(Step step) {
      List<String> sentences = new ArrayList<>(start(step));
      sentences.addAll(copies);
      return sentences;
    }

    @Override
    public List<String> opening(Step step) {
      return ofConstant(step);
    }

    /** The sentences before the copies. */
    public static List<String> start(Step step) {
      List<String> sentences = new ArrayList<>(definition(step));
      sentences.add("Section Sml_proof.");
      return sentences;
    }

    @Override
    public List<String> closing(Step step) {
      List<String> sentences = new ArrayList<>(List.of("End Sml_proof."));
      sentences.addAll(implicitArguments(step));
      return sentences;
    }

    @Override
    public boolean isThatOf(String theorem, Assumptions kernel) {
      return kernel
          .fullName(theorem)
          .map(Statement::constant)
          .filter(expected -> kernel.typeName(theorem).filter(expected::equals).isPresent())
          .isPresent();
    }
  }

  /**
   * The sentences that define the constant. An {@code id} marks where the theorem's binders end.
   */
  static List<String> definition(Step step) {
    Sentence.Theorem theorem = (Sentence.Theorem) step.sentence();
    Term statement = theorem.statement();
    List<String> sentences = new ArrayList<>();
    if (!theorem.binders().isEmpty()) {
      statement = Term.forall(theorem.binders(), Term.app("Coq.Init.Datatypes.id", statement));
      sentences.add("Local Set Warnings \"-unexpected-implicit-declaration\".");
    }
    sentences.add(
        Printer.text(
            new Sentence.Definition(constant(theorem.name()), List.of(), null, statement)));
    return sentences;
  }

  /** The sentence that makes the theorem's binders implicit again, if it has any. */
  static List<String> implicitArguments(Step step) {
    Sentence.Theorem theorem = (Sentence.Theorem) step.sentence();
    int count = theorem.binders().stream().mapToInt(Statement::arguments).sum();
    return count == 0
        ? List.of()
        : List.of("Arguments " + theorem.name() + " {" + " _".repeat(count).strip() + "}.");
  }

  /** Coq adds the {@code Eq} that an {@code EqReflects} is about. */
  private static int arguments(Binder binder) {
    if (binder.kind() != Binder.Kind.CLASS) {
      return binder.bound().size();
    }
    return binder.type() instanceof Term.App app
            && app.function() instanceof Term.Ref type
            && type.name().endsWith("EqReflects")
        ? 2
        : 1;
  }

  private static List<String> ofConstant(Step step) {
    Sentence.Theorem theorem = (Sentence.Theorem) step.sentence();
    return List.of(
        "Theorem %s : %s.".formatted(theorem.name(), constant(theorem.name())),
        theorem.binders().isEmpty() ? "red." : "red; intros; red.");
  }

  private static String constant(String theorem) {
    return theorem + "_statement";
  }
}
