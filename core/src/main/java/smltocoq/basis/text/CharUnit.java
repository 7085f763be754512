package smltocoq.basis.text;

import java.util.function.IntPredicate;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Ordering;
import smltocoq.eval.print.Escapes;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** {@code Char}: bytes, of which only ASCII ones are letters, digits or spaces. */
public final class CharUnit implements BasisUnit {
  static final char MAX = 255;

  @Override
  public String specs() {
    return """
        type char = char
        type string = string
        val minChar : char
        val maxChar : char
        val maxOrd : int
        val ord : char -> int
        val chr : int -> char
        val succ : char -> char
        val pred : char -> char
        val contains : string -> char -> bool
        val notContains : string -> char -> bool
        val isAscii : char -> bool
        val toLower : char -> char
        val toUpper : char -> char
        val isAlpha : char -> bool
        val isAlphaNum : char -> bool
        val isCntrl : char -> bool
        val isDigit : char -> bool
        val isGraph : char -> bool
        val isHexDigit : char -> bool
        val isLower : char -> bool
        val isPrint : char -> bool
        val isSpace : char -> bool
        val isPunct : char -> bool
        val isUpper : char -> bool
        val toString : char -> string
        val scan : (char, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
        val fromString : string -> char option
        val toCString : char -> string
        val fromCString : string -> char option
        """
        + Ordering.specs("char");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "minChar" -> '\0';
      case "maxChar" -> MAX;
      case "maxOrd" -> (long) MAX;
      case "ord" -> Primitive.unary((Character c) -> (long) c);
      case "chr" -> Primitive.unary(code -> chr(Ints.clamped(code)));
      case "succ" -> Primitive.unary((Character c) -> chr(c + 1));
      case "pred" -> Primitive.unary((Character c) -> chr(c - 1));
      case "contains" -> Primitive.curried((Machine m, String s, Character c) -> s.indexOf(c) >= 0);
      case "notContains" ->
          Primitive.curried((Machine m, String s, Character c) -> s.indexOf(c) < 0);
      case "toLower" -> Primitive.unary((Character c) -> isUpper(c) ? Character.toLowerCase(c) : c);
      case "toUpper" -> Primitive.unary((Character c) -> isLower(c) ? Character.toUpperCase(c) : c);
      case "isAscii" -> test(c -> c <= 0x7F);
      case "isAlpha" -> test(c -> isUpper(c) || isLower(c));
      case "isAlphaNum" -> test(CharUnit::isAlphaNum);
      case "isCntrl" -> test(c -> c <= 0x7F && !isPrint(c));
      case "isDigit" -> test(c -> Character.digit(c, 10) >= 0);
      case "isGraph" -> test(c -> isPrint(c) && c != ' ');
      case "isHexDigit" -> test(c -> Character.digit(c, 16) >= 0);
      case "isLower" -> test(CharUnit::isLower);
      case "isPrint" -> test(CharUnit::isPrint);
      case "isSpace" -> test(CharUnit::isSpace);
      case "isPunct" -> test(c -> isPrint(c) && c != ' ' && !isAlphaNum(c));
      case "isUpper" -> test(CharUnit::isUpper);
      case "toString" -> Primitive.unary((Character c) -> Escapes.of(c));
      case "scan" -> Cursor.scan(CharSyntax::scanChar);
      case "fromString" -> Cursor.fromString(CharSyntax::scanChar);
      case "toCString" -> Primitive.unary(CharSyntax::toC);
      case "fromCString" -> Cursor.fromString(CharSyntax::scanCChar);
      default -> Ordering.value(name, Character::compare);
    };
  }

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static boolean isPrint(int c) {
    return c >= ' ' && c <= '~';
  }

  private static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  private static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  private static boolean isAlphaNum(int c) {
    return Character.digit(c, Character.MAX_RADIX) >= 0;
  }

  private static Primitive test(IntPredicate predicate) {
    return Primitive.unary((Character c) -> predicate.test(c));
  }

  private static Object chr(int code) {
    if (code < 0 || code > MAX) {
      throw ExnName.CHR.raised();
    }
    return (char) code;
  }
}
