/** Finds a proof of an open goal in steps that a student would write, each with its reason. */
package smltocoq.induction.hints;
