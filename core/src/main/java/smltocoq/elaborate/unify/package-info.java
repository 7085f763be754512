/** Unification, and the state and budget of inferring the types of one unit. */
package smltocoq.elaborate.unify;
