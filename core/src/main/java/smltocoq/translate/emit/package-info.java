/**
 * Turns finished definitions into sentences, with the annotations and class constraints that Coq
 * needs and no others.
 */
package smltocoq.translate.emit;
