/** Models of Coq's decision procedures. Each proves no more than the tactic that it stands for. */
@NullMarked
package smltocoq.induction.logic;

import org.jspecify.annotations.NullMarked;
