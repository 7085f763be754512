/**
 * The static semantics, with one class of rules for each kind of phrase. Start at {@code
 * Elaborator}.
 */
package smltocoq.elaborate;
