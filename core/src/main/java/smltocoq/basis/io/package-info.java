/** The Basis's text input and output. */
package smltocoq.basis.io;
