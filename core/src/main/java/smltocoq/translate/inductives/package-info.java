/** Emits datatypes as {@code Inductive} types, with their induction principles and instances. */
package smltocoq.translate.inductives;
