package smltocoq.gallina;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * One of Coq's sentences, or a comment between two, as the printer laid it out. A listing is its
 * pieces' gaps and texts, one after the other.
 *
 * @param gap the white space between the piece before and this one
 */
public record Printed(Part part, String gap, String text) {
  /** Which part of a node of the tree a piece shows. */
  public enum Role {
    /** A whole sentence, or a theorem's statement. */
    SENTENCE,
    /** A sentence of the proof that follows a statement. */
    PROOF,
    MODULE_START,
    MODULE_END,
    COMMENT
  }

  /**
   * What a piece shows.
   *
   * @param sentence the node, without the marks and attributes around it
   * @param derived whether it, or a module around it, is marked as derived
   * @param source the innermost origin that is marked around it
   */
  public record Part(Sentence sentence, Role role, boolean derived, @Nullable Span source) {}
}
