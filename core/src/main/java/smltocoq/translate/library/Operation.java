package smltocoq.translate.library;

/**
 * What a Basis member means to the termination analysis. A member may have one only if coq-lib's
 * {@code sml_decreases} knows its Coq constant. The arithmetic and the order are those of ints.
 */
public enum Operation implements Property {
  /** The analysis knows nothing of the member. */
  NONE(""),
  PLUS("+"),
  MINUS("-"),
  NEGATE("~"),
  TIMES("*"),
  DIV("div"),
  MOD("mod"),
  QUOT("Int.quot"),
  REM("Int.rem"),
  ABS("abs"),
  MIN("Int.min"),
  MAX("Int.max"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  COMPARE("Int.compare"),
  EQUAL("="),
  UNEQUAL("<>"),
  NOT("not"),
  NULL("null"),
  IS_SOME("isSome"),
  LENGTH("length"),
  SIZE("size"),
  VECTOR_LENGTH("Vector.length"),
  ARRAY_LENGTH("Array.length"),
  SLICE_LENGTH("ArraySlice.length"),
  ROWS("Array2.nRows"),
  COLUMNS("Array2.nCols");

  private final String smlName;

  Operation(String smlName) {
    this.smlName = smlName;
  }

  /** The shortest SML name of the member that has this meaning. */
  public String smlName() {
    return smlName;
  }

  /** Whether this is a dimension of an array or of a slice. */
  public boolean isDimension() {
    return this == ARRAY_LENGTH || this == SLICE_LENGTH || this == ROWS || this == COLUMNS;
  }

  /** The test of order that holds where this one fails; {@link #NONE} if this is not one. */
  public Operation opposite() {
    return switch (this) {
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      case AT_LEAST -> LESS;
      default -> NONE;
    };
  }
}
