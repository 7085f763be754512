package smltocoq.translate.recursion.analysis;

/** The lemmas that can be derived on a function's result; each has a class in Termination.v. */
enum LemmaKind {
  /** On the lists that a function returns, bare or in a tuple. */
  LENGTHS("Shrinks", "_shrinks", "sml_lengths", "length"),
  /** On datatypes and options too, and on what an int or a bool tells of the arguments. */
  SIZES("Sized", "_sizes", "sml_sizes", "size");

  final String typeClass;
  final String suffix;
  final String tactic;
  final String noun;

  LemmaKind(String typeClass, String suffix, String tactic, String noun) {
    this.typeClass = typeClass;
    this.suffix = suffix;
    this.tactic = tactic;
    this.noun = noun;
  }
}
