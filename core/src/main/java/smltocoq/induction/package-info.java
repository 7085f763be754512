/** Proves equations about recursive functions by induction, and finds the lemmas that it needs. */
package smltocoq.induction;
