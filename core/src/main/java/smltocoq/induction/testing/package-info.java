/**
 * Evaluates the prover's terms on seeded random values, so that it spends no time on a falsehood.
 */
package smltocoq.induction.testing;
