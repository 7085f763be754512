package smltocoq.syntax;

import smltocoq.source.Span;

/** An unqualified identifier, a record label or a type variable with its primes. */
public record Id(String name, Span span) {}
