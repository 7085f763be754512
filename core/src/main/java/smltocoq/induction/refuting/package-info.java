/** Looks for a counterexample to a goal, by having Coq compute the goal at many values. */
package smltocoq.induction.refuting;
