package smltocoq.eval.runtime;

/** A value of a datatype. A constructor without an argument holds unit. */
public record Data(int tag, String name, Object argument) {}
