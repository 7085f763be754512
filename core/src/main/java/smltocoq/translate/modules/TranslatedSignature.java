package smltocoq.translate.modules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;

/**
 * A signature in Gallina.
 *
 * @param body its fields, spelt out
 * @param named the same by the name of a module type, if it can be said so
 */
record TranslatedSignature(
    ModuleMembers members, List<Sentence> body, @Nullable ModuleExpr named) {}
