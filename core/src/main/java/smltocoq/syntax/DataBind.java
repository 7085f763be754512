package smltocoq.syntax;

import java.util.List;
import smltocoq.source.Span;

/** One datatype of a declaration or a specification. */
public record DataBind(List<Id> tyVars, Id name, List<ConBind> constructors, Span span) {}
