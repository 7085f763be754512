package smltocoq.eval.step;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive lines of an evaluation.
 *
 * @param cut whether there are steps after the last line
 * @param result what a trace that is cut comes to, if that was found
 * @param trouble why the evaluation was not seen to its end; empty if it was
 */
public record Trace(List<Line> lines, boolean cut, @Nullable Line result, String trouble) {}
