/** Evaluation by rewriting, one step at a time, on the evaluator's own values. */
package smltocoq.eval.step;
