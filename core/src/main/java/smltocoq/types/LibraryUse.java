package smltocoq.types;

import smltocoq.source.Span;

/** A place that names a module of the library, which must be loaded before it. */
public record LibraryUse(ModuleName module, Span place) {}
