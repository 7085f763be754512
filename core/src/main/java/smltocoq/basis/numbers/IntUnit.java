package smltocoq.basis.numbers;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Ordering;
import smltocoq.basis.text.Cursor;
import smltocoq.basis.text.StringCvtUnit;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code Int} and {@code LargeInt}, on unbounded ints. */
public class IntUnit implements BasisUnit {
  private final String type;

  /** The type is {@code int} or {@code large}. */
  public IntUnit(String type) {
    this.type = type;
  }

  @Override
  public String specs() {
    return "type plain' = int\ntype int = "
        + type
        + "\n"
        + """
        val toLarge : int -> large
        val fromLarge : large -> int
        val toInt : int -> plain'
        val fromInt : plain' -> int
        val precision : plain' option
        val minInt : int option
        val maxInt : int option
        val + : int * int -> int
        val - : int * int -> int
        val * : int * int -> int
        val div : int * int -> int
        val mod : int * int -> int
        val quot : int * int -> int
        val rem : int * int -> int
        val ~ : int -> int
        val abs : int -> int
        val min : int * int -> int
        val max : int * int -> int
        val sign : int -> plain'
        val sameSign : int * int -> bool
        val fmt : StringCvt.radix -> int -> string
        val toString : int -> string
        val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader
        val fromString : string -> int option
        """
        + Ordering.specs("int");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "toLarge", "fromLarge", "toInt", "fromInt" -> Primitive.unary(n -> n);
      case "precision", "minInt", "maxInt" -> RuntimeValues.NONE;
      case "+" -> Primitive.binary(Ints::add);
      case "-" -> Primitive.binary(Ints::subtract);
      case "*" -> Primitive.binary(Ints::multiply);
      case "div" -> Primitive.binary(Ints::div);
      case "mod" -> Primitive.binary(Ints::mod);
      case "quot" -> Primitive.binary(Ints::quot);
      case "rem" -> Primitive.binary(Ints::rem);
      case "~" -> Primitive.unary(Ints::negate);
      case "abs" -> Primitive.unary(n -> sign(n) < 0 ? Ints.negate(n) : n);
      case "sign" -> Primitive.unary(n -> (long) sign(n));
      case "sameSign" -> Primitive.binary((a, b) -> sign(a) == sign(b));
      case "fmt" -> Primitive.curried((m, radix, n) -> format(n, StringCvtUnit.radix(radix)));
      case "toString" -> Primitive.unary(Ints::show);
      case "scan" -> Primitive.unary(radix -> Cursor.scan(scanner(StringCvtUnit.radix(radix))));
      case "fromString" -> Cursor.fromString(scanner(10));
      default -> Ordering.value(name, Ints::compare);
    };
  }

  static int sign(Object n) {
    return Integer.signum(Ints.clamped(n));
  }

  private static String format(Object n, int radix) {
    return Ints.big(n).toString(radix).toUpperCase(Locale.ROOT).replace('-', '~');
  }

  static Cursor.Scanner scanner(int radix) {
    return cursor -> {
      cursor.skipSpace();
      boolean negative = cursor.acceptSign();
      BigInteger size = cursor.numeral(radix, radix == 16 ? List.of("0x") : List.of());
      return size == null ? null : Ints.of(negative ? size.negate() : size);
    };
  }
}
