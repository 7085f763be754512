package smltocoq.translate.effects;

import smltocoq.translate.ir.Global;

/** A function that gives an {@code outcome} once it has {@code arity} curried arguments. */
record Twin(Global global, int arity) {}
