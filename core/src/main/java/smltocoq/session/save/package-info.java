/** The files that a session writes: self-contained Coq, notebooks and the journal. */
package smltocoq.session.save;
