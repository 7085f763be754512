package smltocoq.generator;

/** The text of a declaration and the scope after it. */
record Declaration(String text, Scope scope) {}
