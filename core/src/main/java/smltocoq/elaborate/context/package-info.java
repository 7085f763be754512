/**
 * What the rules share: the context of a phrase, the meaning of names and type expressions in it,
 * and the wording of bindings and mismatches.
 */
package smltocoq.elaborate.context;
