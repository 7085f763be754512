package smltocoq.basis.support;

/** One Basis structure: its types as SML specifications, and its values, each made on first use. */
public interface BasisUnit {
  /** The specifications, each on a new line. A type whose name ends in a prime stays private. */
  String specs();

  /** Those of the values that SML/NJ has added to the standard structure, one on each line. */
  default String laterSpecs() {
    return "";
  }

  /** The value or exception that the specifications give this name. */
  Object value(String name);

  /** The specification of this unit as a structure inside another. */
  default String nestedAs(String name) {
    return "structure " + name + " : sig\n" + specs() + "end\n";
  }

  static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException("the Basis has no member " + name);
  }
}
