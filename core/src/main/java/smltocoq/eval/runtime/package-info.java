/** SML's values at run time, and the machine that runs compiled code within its limits. */
package smltocoq.eval.runtime;
