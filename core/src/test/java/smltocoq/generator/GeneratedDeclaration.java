package smltocoq.generator;

/** The text of a declaration and the scope after it. */
record GeneratedDeclaration(String text, NamesInScope scope) {}
