package smltocoq.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.compile.Environment;

/**
 * The result of evaluating a top-level declaration.
 *
 * @param contracts the contracts and laws that it declared
 * @param uses the files that it passed to {@code use}, which are still to be loaded
 * @param execution null if nothing was evaluated
 */
public record Evaluation(
    Environment environment,
    List<BoundContract> contracts,
    List<String> uses,
    @Nullable Execution execution) {}
