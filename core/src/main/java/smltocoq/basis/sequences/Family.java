package smltocoq.basis.sequences;

/**
 * The structures over one type of element, such as {@code CharVector}, {@code CharArray} and their
 * slices. Apart from strings and substrings, their types are instances of the polymorphic ones.
 */
public enum Family {
  ANY("'a", "'a vector", "'a array", "'a VectorSlice.slice"),
  CHAR("char", "string", "char array'", "substring"),
  BYTE("word8", "word8 vector'", "word8 array'", "word8 VectorSlice.slice");

  private final String element;
  private final String vector;
  private final String array;
  private final String vectorSlice;

  Family(String element, String vector, String array, String vectorSlice) {
    this.element = element;
    this.vector = vector;
    this.array = array;
    this.vectorSlice = vectorSlice;
  }

  /** What the specifications of each of its structures start with. */
  String preamble() {
    return this == ANY
        ? ""
        : "type 'a vector' = 'a vector\ntype 'a array' = 'a array\ntype elem = $E\n";
  }

  /**
   * Completes specifications. $E is the element, $V the vector, $A the array, $W the vector's slice
   * and $P the parameter of these types. $R is the vector that a map gives, and $F its element.
   */
  String fill(String specs) {
    boolean any = this == ANY;
    return specs
        .replace("$E", element)
        .replace("$V", vector)
        .replace("$A", array)
        .replace("$W", vectorSlice)
        .replace("$P", any ? "'a" : "")
        .replace("$R", any ? "'b vector" : vector)
        .replace("$F", any ? "'b" : element);
  }
}
