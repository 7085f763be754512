/**
 * Finds candidate lemmas as QuickSpec does: it enumerates terms over the functions of a goal, and
 * takes those that agree in every test for equal.
 */
package smltocoq.induction.conjectures;
