/** What a unit of the Basis is, and the checks and loops that several units share. */
package smltocoq.basis.support;
