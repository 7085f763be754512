/**
 * Keeps Coq's store in step with the evaluator's cells when code that has no Gallina writes to
 * them: a refused declaration, or an input that failed or was undone.
 */
package smltocoq.session.writes;
