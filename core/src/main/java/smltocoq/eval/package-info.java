/** Evaluates top-level declarations and modules. Start at {@code Evaluator}. */
package smltocoq.eval;
