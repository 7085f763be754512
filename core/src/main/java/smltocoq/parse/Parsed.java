package smltocoq.parse;

import java.util.List;
import smltocoq.syntax.TopDec;

/** Top-level declarations, and the fixities in force after them. */
public record Parsed(List<TopDec> decs, Fixities fixities) {}
