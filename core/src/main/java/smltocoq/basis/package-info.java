/**
 * The Basis Library for the elaborator and the evaluator. {@code StandardBasis} loads one unit for
 * each structure on first use.
 */
package smltocoq.basis;
