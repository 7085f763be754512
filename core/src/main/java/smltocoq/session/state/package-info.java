/** A session's immutable state, and how an SML input takes it to the next. */
package smltocoq.session.state;
