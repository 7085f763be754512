package smltocoq.parse;

import java.util.List;
import smltocoq.source.Dialect;
import smltocoq.syntax.TopDec;

/** Top-level declarations, and the fixities and the dialect in force after them. */
public record Parsed(List<TopDec> decs, Fixities fixities, Dialect dialect) {}
