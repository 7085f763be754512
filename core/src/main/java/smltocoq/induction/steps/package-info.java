/**
 * Goals, the steps of a proof with their effect on a goal, and the script that says them in Coq.
 */
@NullMarked
package smltocoq.induction.steps;

import org.jspecify.annotations.NullMarked;
