/** What the translator remembers between declarations, and the output of the one in hand. */
package smltocoq.translate.state;
