/**
 * From text to the syntax tree: the ANTLR grammar, infix resolution and the Definition's syntactic
 * restrictions. Start at {@code Parser}.
 */
package smltocoq.parse;
