package smltocoq.eval.step;

/** An expression in the course of its evaluation. */
sealed interface Term permits Value, Phrase {}
