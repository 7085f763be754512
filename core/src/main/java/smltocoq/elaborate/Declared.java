package smltocoq.elaborate;

import java.util.List;
import smltocoq.types.Binding;

/** A typed phrase and what it adds to the environment, in order. */
record Declared<T>(T tree, List<Binding> bindings) {}
