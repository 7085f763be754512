/**
 * Changes the document: places and runs the user's Coq, opens claims for {@code :prove}, and tests
 * and tries to prove contracts.
 */
package smltocoq.session.proof;
