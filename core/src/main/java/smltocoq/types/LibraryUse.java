package smltocoq.types;

import smltocoq.source.Source;
import smltocoq.source.Span;

/** A place that names what a file of the library declares. The file must be loaded before it. */
public record LibraryUse(Source file, Span place) {}
