/**
 * Looks at the IR after each pass: a printer, a checker of scopes and types, and the dump that
 * {@code -Dsmltocoq.dump} switches on.
 */
package smltocoq.translate.inspect;
