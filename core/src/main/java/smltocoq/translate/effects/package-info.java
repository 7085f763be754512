/**
 * Removes handlers and exception patterns. What a handler reaches gets a twin that returns its
 * exception as a value.
 */
package smltocoq.translate.effects;
