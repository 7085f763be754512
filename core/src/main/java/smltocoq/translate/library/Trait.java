package smltocoq.translate.library;

/** A yes-or-no property of a Basis member that some pass asks about. */
public enum Trait implements Property {
  /** May fail where its result has a type that the caller chooses, so needs {@code Inhabited}. */
  PARTIAL,
  /** Returns a record, and in Coq first takes the function that builds one from a tuple. */
  BUILDS_RECORD,
  /** Takes a record, and in Coq first takes the function that turns one into a tuple. */
  READS_RECORD,
  /** Its last argument is a record, for which Coq has the tuple of the fields. */
  TUPLED,
  /** Writes to an array, and in Coq returns the new plain array. */
  GIVES_ARRAY,
  /** Its notation is a class method that compares two values of any one type. */
  CLASS_TEST,
  /** Its notation is a class method whose result has the type of its operands. */
  CLASS_ARITHMETIC,

  /** Takes time that grows with the value of an int argument, not with its number of digits. */
  COSTLY,
  /** Is quick and always has a value, so a {@code REQUIRES} made of such members can be tested. */
  SIMPLE,
  /** Coq's {@code simpl} may double the term at each element of a list that is spelled out. */
  UNROLLS,
  /** Is made {@code Opaque} around a definition in which {@code simpl} would unroll too much. */
  SHIELDED,
  /** Turns text into a list, so that a long literal is a list that is spelled out. */
  EXPLODES,
  /** Goes through a text for other members, and is made {@code Opaque} around a long literal. */
  WALKS_TEXT,
  /** Is Coq's {@code existsb}, which goes on after the first element that passes. */
  SOME_PASSES,
  /** Is Coq's {@code forallb}, which goes on after the first element that fails. */
  ALL_PASS,

  /** Its twin's name has no structure in it, as in {@code chr_exn}. */
  BARE_TWIN,
  /** A measure may rest on its result, so a recursive twin calls the plain member too. */
  SHRINKS,
  /** Raises {@code Empty} exactly if its one argument, a list, is empty. */
  TAKES_LIST_APART,
  /** Applies its first argument to the elements of its second, as Coq's guard check can see. */
  MAPS,
  /** Folds its first argument over its third, as Coq's guard check can see. */
  FOLDS,
  /** The guard check is not relied on to see through its twin as it does through the member. */
  OPAQUE_TWIN,
  /** Calls a reader for as long as that gives something, which may be for ever. */
  READS_ON,
  /** Composes a pair of functions. */
  COMPOSES,
  /** Prints its argument, on which no value can depend. */
  PRINTS
}
