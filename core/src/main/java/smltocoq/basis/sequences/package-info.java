/** The Basis's lists, vectors and arrays. */
package smltocoq.basis.sequences;
