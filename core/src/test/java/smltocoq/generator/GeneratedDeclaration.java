package smltocoq.generator;

/** The text of a declaration and the scope after it. */
record GeneratedDeclaration(String text, NamesInScope scope) {
  /** This and then one that was generated in its scope. */
  GeneratedDeclaration then(GeneratedDeclaration next) {
    return new GeneratedDeclaration(
        text.isEmpty() ? next.text : text + "\n" + next.text, next.scope);
  }
}
