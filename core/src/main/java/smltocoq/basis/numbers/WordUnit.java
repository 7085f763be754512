package smltocoq.basis.numbers;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Ordering;
import smltocoq.basis.text.Cursor;
import smltocoq.basis.text.StringCvtUnit;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.types.NumberTypes;
import smltocoq.types.TyName;

/** {@code Word} and its kin of other sizes. A word is the low bits of a long. */
public final class WordUnit implements BasisUnit {
  private final int size;

  public WordUnit(int size) {
    this.size = size;
  }

  @Override
  public String specs() {
    return "type shift' = word\ntype word = word"
        + (size == NumberTypes.bits(TyName.WORD) ? "" : size)
        + "\n"
        + """
        val wordSize : int
        val toLarge : word -> word64
        val toLargeX : word -> word64
        val toLargeWord : word -> word64
        val toLargeWordX : word -> word64
        val fromLarge : word64 -> word
        val fromLargeWord : word64 -> word
        val toLargeInt : word -> LargeInt.int
        val toLargeIntX : word -> LargeInt.int
        val fromLargeInt : LargeInt.int -> word
        val toInt : word -> int
        val toIntX : word -> int
        val fromInt : int -> word
        val andb : word * word -> word
        val orb : word * word -> word
        val xorb : word * word -> word
        val notb : word -> word
        val << : word * shift' -> word
        val >> : word * shift' -> word
        val ~>> : word * shift' -> word
        val + : word * word -> word
        val - : word * word -> word
        val * : word * word -> word
        val div : word * word -> word
        val mod : word * word -> word
        val ~ : word -> word
        val min : word * word -> word
        val max : word * word -> word
        val fmt : StringCvt.radix -> word -> string
        val toString : word -> string
        val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (word, 'a) StringCvt.reader
        val fromString : string -> word option
        """
        + Ordering.specs("word");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "wordSize" -> (long) size;
      case "toLarge", "toLargeWord", "fromLarge", "fromLargeWord" -> Primitive.unary(this::cut);
      case "toLargeX", "toLargeWordX", "toLargeIntX", "toIntX" -> Primitive.unary(this::signed);
      case "toLargeInt", "toInt" -> Primitive.unary(WordUnit::unsigned);
      case "fromLargeInt", "fromInt" -> Primitive.unary((Number n) -> cut(n.longValue()));
      case "andb" -> Primitive.binary((Long a, Long b) -> a & b);
      case "orb" -> Primitive.binary((Long a, Long b) -> a | b);
      case "xorb" -> Primitive.binary((Long a, Long b) -> a ^ b);
      case "notb" -> Primitive.unary((Long a) -> cut(~a));
      case "<<" -> Primitive.binary((Long a, Long by) -> by < size ? cut(a << by) : 0L);
      case ">>" -> Primitive.binary((Long a, Long by) -> by < size ? a >>> by : 0L);
      case "~>>" -> Primitive.binary((Long a, Long by) -> cut(signed(a) >> Math.min(by, size - 1)));
      case "+" -> Primitive.binary((Long a, Long b) -> cut(a + b));
      case "-" -> Primitive.binary((Long a, Long b) -> cut(a - b));
      case "*" -> Primitive.binary((Long a, Long b) -> cut(a * b));
      case "div" -> Primitive.binary((Long a, Long b) -> Long.divideUnsigned(a, divisor(b)));
      case "mod" -> Primitive.binary((Long a, Long b) -> Long.remainderUnsigned(a, divisor(b)));
      case "~" -> Primitive.unary((Long a) -> cut(-a));
      case "fmt" ->
          Primitive.curried(
              (Machine m, Object radix, Long a) -> format(a, StringCvtUnit.radix(radix)));
      case "toString" -> Primitive.unary((Long a) -> format(a, 16));
      case "scan" -> Primitive.unary(radix -> Cursor.scan(scanner(StringCvtUnit.radix(radix))));
      case "fromString" -> Cursor.fromString(scanner(16));
      default -> Ordering.<Long>value(name, Long::compareUnsigned);
    };
  }

  private long cut(long bits) {
    return bits << (Long.SIZE - size) >>> (Long.SIZE - size);
  }

  private long signed(long word) {
    return word << (Long.SIZE - size) >> (Long.SIZE - size);
  }

  private static Object unsigned(long word) {
    return word >= 0 ? (Object) word : new BigInteger(Long.toUnsignedString(word));
  }

  private static long divisor(long word) {
    if (word == 0) {
      throw ExnName.DIV.raised();
    }
    return word;
  }

  private static String format(long word, int radix) {
    return Long.toUnsignedString(word, radix).toUpperCase(Locale.ROOT);
  }

  private Cursor.Scanner scanner(int radix) {
    return cursor -> {
      cursor.skipSpace();
      BigInteger value = cursor.numeral(radix, radix == 16 ? List.of("0wx", "0x") : List.of("0w"));
      if (value != null && value.bitLength() > size) {
        throw ExnName.OVERFLOW.raised();
      }
      return value == null ? null : value.longValue();
    };
  }
}
