/** The inductive prover's language: terms, definitions and propositions, and their Coq text. */
package smltocoq.induction.terms;
