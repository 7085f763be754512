/** Gallina's tree ({@link Term}, {@link Sentence}) and its pretty printer ({@link Printer}). */
package smltocoq.gallina;
