package smltocoq.elaborate;

import java.util.List;
import smltocoq.source.Diagnostic;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;
import smltocoq.types.LibraryUse;

/**
 * The outcome of elaboration.
 *
 * @param env the given environment with the declarations' bindings added
 * @param uses where the declarations name modules of the library
 */
public record Elaborated(
    List<TopDec> decs, Env env, List<Diagnostic> warnings, List<LibraryUse> uses) {}
