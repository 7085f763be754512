/** The nodes of compiled code: calls, control, patterns and the building of values. */
package smltocoq.eval.code;
