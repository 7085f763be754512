/**
 * Finds Coq, keeps coq-lib compiled for it, and talks to a {@code coqtop} process. It also reads
 * the Coq text that users type and the answers that Coq gives.
 */
package smltocoq.coq;
