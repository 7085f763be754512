/** The Basis's clocks, command line and processes. */
package smltocoq.basis.system;
