/**
 * Coq's side of a session: a document of generated steps, claims and the user's passages, and the
 * work still open at its end.
 */
package smltocoq.session.document;
