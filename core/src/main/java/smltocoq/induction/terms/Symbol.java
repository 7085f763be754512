package smltocoq.induction.terms;

/**
 * A constructor or a constant, by the name that means it in the Coq state at hand. The constants
 * here have these names whatever the program shadows, and are printed as Coq's notations.
 */
public record Symbol(String name, boolean constructor) {
  public static final Symbol TRUE = new Symbol("true", true);
  public static final Symbol FALSE = new Symbol("false", true);
  public static final Symbol PAIR = new Symbol("(,)", true);
  public static final Symbol NIL = new Symbol("[]", true);
  public static final Symbol CONS = new Symbol("::", true);

  /** These four have a {@link Function}, as any other definition has. */
  public static final Symbol APPEND = function("++");

  public static final Symbol AND = function("&&");
  public static final Symbol OR = function("||");
  public static final Symbol NOT = function("negb");

  /** SML's equality at any type. The rest are primitive too: they have no rules. */
  public static final Symbol EQUAL = function("=?");

  public static final Symbol UNEQUAL = function("<>?");
  public static final Symbol LESS = function("<?");
  public static final Symbol AT_MOST = function("<=?");
  public static final Symbol GREATER = function(">?");
  public static final Symbol AT_LEAST = function(">=?");
  public static final Symbol ADD = function("+");
  public static final Symbol SUBTRACT = function("-");
  public static final Symbol MULTIPLY = function("*");
  public static final Symbol DIVIDE = function("/");
  public static final Symbol MODULO = function("mod");
  public static final Symbol NEGATE = function("Z.opp");
  public static final Symbol MAX = function("Z.max");
  public static final Symbol MIN = function("Z.min");
  public static final Symbol ABS = function("Z.abs");

  /** Relations of type {@link Type#PROP}, which only the user's own lemmas hold. */
  public static final Symbol IS_LESS = function("<");

  public static final Symbol IS_AT_MOST = function("<=");
  public static final Symbol IS_GREATER = function(">");
  public static final Symbol IS_AT_LEAST = function(">=");
  public static final Symbol DIFFERS = function("<>");

  public static Symbol function(String name) {
    return new Symbol(name, false);
  }

  @Override
  public String toString() {
    return name;
  }
}
