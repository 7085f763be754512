package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** {@code tyVars name = ty}. */
public record TypeBind(List<Id> tyVars, Id name, Ty ty, Span span) {}
