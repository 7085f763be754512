/** Finds and starts the machine's Jupyter, and installs the kernel and the lessons for it. */
package smltocoq.kernel.setup;
