/**
 * Serves one session over Jupyter's messaging protocol. {@code Kernel} hands each request to the
 * class that answers it, and {@code CellOutput} decides what a cell shows, and when.
 */
package smltocoq.kernel;
