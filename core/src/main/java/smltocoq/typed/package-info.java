/** The tree after elaboration, with every name resolved and every use instantiated. */
package smltocoq.typed;
