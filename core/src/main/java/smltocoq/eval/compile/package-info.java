/**
 * Compiles the typed tree to the nodes of {@code eval.code}, giving each variable a slot in a
 * frame.
 */
package smltocoq.eval.compile;
