package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function's contract. It has an input for each curried argument that it names. */
public record Contract(
    List<Pat> inputs,
    Pat output,
    Expr requires,
    Expr ensures,
    @Nullable Expr decreases,
    Origin origin) {}
