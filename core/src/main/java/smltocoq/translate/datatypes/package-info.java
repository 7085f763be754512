/**
 * Answers questions about datatypes: which belong together, have values, admit equality, or pass
 * the positivity check. It emits nothing.
 */
package smltocoq.translate.datatypes;
