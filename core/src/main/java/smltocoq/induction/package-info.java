/** Proves equations about recursive functions by induction, and finds the lemmas that it needs. */
@NullMarked
package smltocoq.induction;

import org.jspecify.annotations.NullMarked;
