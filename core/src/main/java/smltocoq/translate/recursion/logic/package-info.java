/**
 * Reads expressions as symbolic values and as linear arithmetic, and refutes formulas over them.
 */
package smltocoq.translate.recursion.logic;
