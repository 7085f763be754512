package smltocoq.eval;

/** An exception value that has an argument. */
public record Packet(ExnName name, Object argument) {}
