/** Checks one program: Coq must accept its Gallina and compute the values that SML does. */
package smltocoq.session.check;
