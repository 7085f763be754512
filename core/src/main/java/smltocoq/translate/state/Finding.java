package smltocoq.translate.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Sentence;
import smltocoq.source.Diagnostic;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.typed.ContractId;

/** Something that the translator has to say beside the Gallina. */
public sealed interface Finding {
  /** A rule that fired, and why Coq needs it here. Code is quoted in backticks. */
  record Note(String rule, @Nullable Span span, String text) implements Finding {}

  /** The rung of the recursion ladder that a function is on, with its measure in one line. */
  record Rung(Global function, Kind kind, String summary) implements Finding {
    /** The rungs, best first. */
    public enum Kind {
      STRUCTURAL,
      MEASURE,
      STATED,
      CORECURSIVE,
      GENERAL
    }
  }

  /**
   * The admitted theorem of a contract or a law. The sentence is the very object that was emitted.
   *
   * @param subject the SML name of the function or the law
   * @param field whether a module type asks for it, so that it cannot be left out
   * @param hypotheses the Coq names of the laws that the functor around it assumes
   */
  record Claim(
      String subject,
      Sentence.Theorem sentence,
      ContractId contract,
      Says says,
      boolean field,
      List<String> hypotheses)
      implements Finding {
    /** Which part of the contract a theorem states. */
    public enum Says {
      /** All of it: {@code f_THM} of a call that cannot fail. */
      ALL,
      /** What holds if the call returns: {@code f_THM} of a call that may raise or loop. */
      RESULT,
      /**
       * That the call returns: {@code f_RETURNS}. It follows {@code f_THM}, if it can be stated.
       */
      RETURNS,
      /**
       * What holds if the twins return: {@code f_PARTIAL}. It follows {@code f_RETURNS} where
       * general recursion is in the way of {@code f_THM}, and can stand in for that.
       */
      PARTIAL
    }
  }

  /**
   * A constant array may change from here on, and earlier theorems are about its first contents.
   *
   * @param comment the very sentence that was emitted to say so
   */
  record Outdated(Sentence comment, String array, List<Theorem> theorems) implements Finding {
    /**
     * One of the theorems.
     *
     * @param subject the SML name of the function or the law
     * @param sentence null if it is that of a functor, which an application has taken over
     */
    public record Theorem(String subject, ContractId contract, @Nullable Sentence sentence) {}
  }

  /** Coq's store has been brought into step with writes that have no Gallina, or could not be. */
  record Writes(boolean followed, String text, Span place) implements Finding {}

  /** The emitted sentences that admit what a {@code DECREASES} clause leaves to prove. */
  record Obligations(Global function, List<Sentence> sentences) implements Finding {}

  /**
   * Names that have no Gallina, and why.
   *
   * @param cause for what only uses something refused, the cause at the end of that chain
   * @param reason the diagnostic's message without its heading, as in "`g` uses `f`, which uses
   *     `ref` at 1:9"
   */
  record Refused(List<String> names, Cause cause, String reason, Diagnostic diagnostic)
      implements Finding {}
}
