package smltocoq.translate.recursion.analysis;

import smltocoq.translate.ir.Global;

/** Names a derived lemma on what a function returns. */
record Lemma(LemmaKind kind, Global function) {}
