package smltocoq.coq;

import java.util.List;

/** A goal of an open proof. Coq prints the hypotheses of the first goal only. */
public record Goal(List<String> hypotheses, String conclusion) {}
