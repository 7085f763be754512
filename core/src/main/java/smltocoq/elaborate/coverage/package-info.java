/** Finds the redundant rules of a match, and a value that it misses. */
package smltocoq.elaborate.coverage;
