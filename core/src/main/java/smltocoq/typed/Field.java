package smltocoq.typed;

/** One field of a record expression or pattern. */
public record Field<T>(String label, T value) {}
