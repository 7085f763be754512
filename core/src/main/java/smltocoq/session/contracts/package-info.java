/** Searches for a counterexample to a contract, and shrinks it. */
package smltocoq.session.contracts;
