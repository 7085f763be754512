package smltocoq.translate.names;

/** Turns SML's identifiers into Coq's. */
public final class Spelling {
  private Spelling() {}

  /** An alphanumeric name stays as it is; symbols are spelt out, as in {@code bar_greater}. */
  public static String identifier(String name) {
    if (name.chars().allMatch(Spelling::isWordCharacter)) {
      return Character.isDigit(name.charAt(0)) ? "x" + name : name;
    }
    StringBuilder text = new StringBuilder();
    boolean afterSymbol = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean symbol = !isWordCharacter(c);
      if ((symbol || afterSymbol) && i > 0 && c != '_' && name.charAt(i - 1) != '_') {
        text.append('_');
      }
      text.append(symbol ? word(c) : String.valueOf(c));
      afterSymbol = symbol;
    }
    return text.toString();
  }

  public static boolean isSymbolic(String name) {
    return !isWordCharacter(name.charAt(0));
  }

  private static boolean isWordCharacter(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
  }

  private static String word(char symbol) {
    return switch (symbol) {
      case '!' -> "bang";
      case '%' -> "percent";
      case '&' -> "and";
      case '$' -> "dollar";
      case '#' -> "hash";
      case '+' -> "plus";
      case '-' -> "minus";
      case '/' -> "slash";
      case ':' -> "colon";
      case '<' -> "less";
      case '=' -> "equal";
      case '>' -> "greater";
      case '?' -> "query";
      case '@' -> "at";
      case '\\' -> "backslash";
      case '~' -> "tilde";
      case '`' -> "tick";
      case '^' -> "hat";
      case '|' -> "bar";
      case '*' -> "star";
      default -> "dot";
    };
  }
}
