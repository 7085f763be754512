/**
 * Translates typed SML to a Gallina tree, one top-level declaration at a time, without asking Coq.
 * Start at {@link smltocoq.translate.Translator}.
 */
package smltocoq.translate;
