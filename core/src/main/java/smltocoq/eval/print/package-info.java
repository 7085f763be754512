/** Writes values as SML. */
package smltocoq.eval.print;
