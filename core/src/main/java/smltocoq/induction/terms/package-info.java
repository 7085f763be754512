/** The inductive prover's language: terms, definitions and propositions, and their Coq text. */
@NullMarked
package smltocoq.induction.terms;

import org.jspecify.annotations.NullMarked;
