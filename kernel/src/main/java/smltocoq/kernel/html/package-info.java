/** Renders the session's events as HTML that needs no script. It knows nothing of the protocol. */
package smltocoq.kernel.html;
