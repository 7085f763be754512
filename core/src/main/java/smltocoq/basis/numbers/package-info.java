/** The Basis's ints, words and reals. */
package smltocoq.basis.numbers;
