package smltocoq.elaborate;

import java.util.List;
import smltocoq.source.Diagnostic;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;

/**
 * The outcome of elaboration.
 *
 * @param env the given environment with the declarations' bindings added
 */
public record Elaborated(List<TopDec> decs, Env env, List<Diagnostic> warnings) {}
