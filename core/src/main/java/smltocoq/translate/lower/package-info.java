/**
 * Turns the typed declarations of the core language into closed definitions of the IR, with local
 * functions and types lifted out.
 */
package smltocoq.translate.lower;
