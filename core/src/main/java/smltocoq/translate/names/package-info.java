/** Gives out Coq names, and says how to refer to an entity from any place. */
package smltocoq.translate.names;
