/**
 * Defines recursive functions on the best rung of the ladder that Coq is sure to accept. Start at
 * {@link smltocoq.translate.recursion.Ladder}.
 */
package smltocoq.translate.recursion;
