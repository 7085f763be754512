/**
 * Writes the types, patterns and expressions of the IR as Gallina terms, and names their variables.
 */
package smltocoq.translate.terms;
