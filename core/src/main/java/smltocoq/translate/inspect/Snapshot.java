package smltocoq.translate.inspect;

import java.util.List;
import java.util.function.Predicate;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Global;

/**
 * The IR after one pass.
 *
 * @param stage the name of the pass
 * @param inScope the program's globals that may be mentioned; it holds only during the observation
 */
public record Snapshot(String stage, List<Definition> definitions, Predicate<Global> inScope) {}
