package smltocoq.eval.runtime;

/** An exception value that has an argument. */
public record Packet(ExnName name, Object argument) {}
