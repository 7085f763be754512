/** Makes a problem from an open goal, by asking Coq for the definitions that it depends on. */
package smltocoq.induction.reading;
