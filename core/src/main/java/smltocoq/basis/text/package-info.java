/** The Basis's characters, strings and substrings, and the scanning of text. */
package smltocoq.basis.text;
