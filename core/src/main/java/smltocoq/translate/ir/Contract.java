package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function's contract. It has an input for each curried argument that it names.
 *
 * @param capturesCode whether one of the inputs, added when its function was lifted out, stands for
 *     a local function of the program's and not for one that a caller passes
 */
public record Contract(
    List<Pat> inputs,
    Pat output,
    Expr requires,
    Expr ensures,
    @Nullable Expr decreases,
    boolean capturesCode,
    Origin origin) {}
