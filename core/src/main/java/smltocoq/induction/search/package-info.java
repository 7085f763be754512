/** Searches for the steps of a proof and for the lemmas that it needs, without asking Coq. */
@NullMarked
package smltocoq.induction.search;

import org.jspecify.annotations.NullMarked;
