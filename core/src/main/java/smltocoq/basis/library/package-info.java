/** The structures, signatures and functors that are written in SML and kept as resources. */
package smltocoq.basis.library;
