package smltocoq.eval.step;

/**
 * One line of a trace.
 *
 * @param start where the part begins that is rewritten next; the last line has none
 * @param remark what the step to this line printed, and what the cells hold that are new or changed
 */
public record Line(String sml, int start, int end, String remark) {}
