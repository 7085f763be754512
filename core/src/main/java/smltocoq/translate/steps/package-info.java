/**
 * A translation as a list of steps, each of which knows its kind, its names, its source and its
 * text. The session works from these and never reads the printed Gallina.
 */
package smltocoq.translate.steps;
