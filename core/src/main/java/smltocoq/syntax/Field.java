package smltocoq.syntax;

/** One {@code label = value} or {@code label : value} of a record, in source order. */
public record Field<T>(Id label, T value) {}
