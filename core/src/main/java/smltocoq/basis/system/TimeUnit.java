package smltocoq.basis.system;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Ordering;
import smltocoq.basis.text.Cursor;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;

/** {@code Time}. A time is an int, its number of microseconds. */
public final class TimeUnit implements BasisUnit {
  static final long SECOND = 1_000_000;
  private static final int DECIMALS = 6;
  private static final ExnName TIME = new ExnName("Time", null);

  @Override
  public String specs() {
    return """
        eqtype time
        exception Time
        val zeroTime : time
        val fromReal : real -> time
        val toReal : time -> real
        val toSeconds : time -> LargeInt.int
        val toMilliseconds : time -> LargeInt.int
        val toMicroseconds : time -> LargeInt.int
        val toNanoseconds : time -> LargeInt.int
        val fromSeconds : LargeInt.int -> time
        val fromMilliseconds : LargeInt.int -> time
        val fromMicroseconds : LargeInt.int -> time
        val fromNanoseconds : LargeInt.int -> time
        val + : time * time -> time
        val - : time * time -> time
        val now : unit -> time
        val fmt : int -> time -> string
        val toString : time -> string
        val scan : (char, 'a) StringCvt.reader -> (time, 'a) StringCvt.reader
        val fromString : string -> time option
        """
        + Ordering.specs("time");
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Time" -> TIME;
      case "zeroTime" -> 0L;
      case "fromReal" -> Primitive.unary(TimeUnit::fromReal);
      case "toReal" -> Primitive.unary(t -> Ints.big(t).doubleValue() / SECOND);
      case "toSeconds" -> Primitive.unary(t -> Ints.quot(t, SECOND));
      case "fromSeconds" -> Primitive.unary(n -> Ints.multiply(n, SECOND));
      case "toMilliseconds", "fromNanoseconds" -> Primitive.unary(n -> Ints.quot(n, 1000L));
      case "fromMilliseconds", "toNanoseconds" -> Primitive.unary(n -> Ints.multiply(n, 1000L));
      case "toMicroseconds", "fromMicroseconds" -> Primitive.unary(n -> n);
      case "+" -> Primitive.binary(Ints::add);
      case "-" -> Primitive.binary(Ints::subtract);
      case "now" -> Primitive.unary((m, unit) -> now(m));
      case "fmt" -> Primitive.curried((m, places, t) -> format(t, Ints.clamped(places)));
      case "toString" -> Primitive.unary(t -> format(t, 3));
      case "scan" -> Cursor.scan(TimeUnit::scan);
      case "fromString" -> Cursor.fromString(TimeUnit::scan);
      default -> Ordering.value(name, Ints::compare);
    };
  }

  /** A contract's trial must end in the same way whenever it is run. */
  static void forbidClockInTrial(Machine machine) {
    if (machine.isTrial()) {
      throw new Halt("it reads the clock", "");
    }
  }

  static long now(Machine machine) {
    forbidClockInTrial(machine);
    Instant now = Instant.now();
    return now.getEpochSecond() * SECOND + now.getNano() / 1000;
  }

  private static Object fromReal(double seconds) {
    double nearest = Math.rint(seconds * SECOND);
    if (!Double.isFinite(nearest)) {
      throw TIME.raised();
    }
    return Ints.of(new BigDecimal(nearest).toBigInteger());
  }

  private static String format(Object time, int places) {
    int rounded = Math.min(Bounds.size(places), DECIMALS);
    BigDecimal size = new BigDecimal(Ints.big(time).abs(), DECIMALS);
    return (Ints.clamped(time) < 0 ? "~" : "")
        + size.setScale(rounded, RoundingMode.HALF_UP).toPlainString()
        + "0".repeat(places - rounded);
  }

  private static @Nullable Object scan(Cursor cursor) {
    cursor.skipSpace();
    boolean negative = cursor.acceptSign();
    BigInteger whole = cursor.numeral(10, List.of());
    Object beforePoint = cursor.state();
    String fraction = cursor.accept(".") ? cursor.digits(10) : "";
    if (fraction.isEmpty()) {
      cursor.reset(beforePoint);
      if (whole == null) {
        return null;
      }
    }
    long tenths = Long.parseLong((fraction + "0".repeat(DECIMALS + 1)).substring(0, DECIMALS + 1));
    Object seconds = whole == null ? 0L : Ints.of(whole);
    Object size = Ints.add(Ints.multiply(seconds, SECOND), (tenths + 5) / 10);
    return negative ? Ints.negate(size) : size;
  }
}
