/** Prepares the jars for quick starts. The launcher runs this once, and works without it. */
package smltocoq.repl.startup;
