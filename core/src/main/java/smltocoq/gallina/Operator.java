package smltocoq.gallina;

/** An infix or prefix notation. As in Coq, a lower level binds tighter. */
public record Operator(String symbol, int level, Associativity associativity) {
  /** The side on which an operand of the operator's own level needs no parentheses. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  public static final Operator ARROW = right("->", 99);
  public static final Operator OR = right("\\/", 85);
  public static final Operator AND = right("/\\", 80);
  public static final Operator EQUALS = none("=", 70);
  public static final Operator EQB = none("=?", 70);
  public static final Operator CONS = right("::", 60);
  public static final Operator APPEND = right("++", 60);
  public static final Operator PLUS = left("+", 50);
  public static final Operator MINUS = left("-", 50);
  public static final Operator ORB = left("||", 50);
  public static final Operator TIMES = left("*", 40);
  public static final Operator ANDB = left("&&", 40);
  public static final Operator NEGATE = right("-", 35);

  public static Operator left(String symbol, int level) {
    return new Operator(symbol, level, Associativity.LEFT);
  }

  public static Operator right(String symbol, int level) {
    return new Operator(symbol, level, Associativity.RIGHT);
  }

  public static Operator none(String symbol, int level) {
    return new Operator(symbol, level, Associativity.NONE);
  }
}
