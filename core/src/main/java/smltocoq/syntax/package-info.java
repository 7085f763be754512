/** SML's syntax tree as it was written, with its derived forms and with infixes resolved. */
package smltocoq.syntax;
