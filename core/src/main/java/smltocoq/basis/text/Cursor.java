package smltocoq.basis.text;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** A place in the characters that an SML reader gives, from which a scanner can back up. */
public final class Cursor {
  static final int END = -1;

  /** Reads a value and leaves the cursor after it, or gives null. */
  @FunctionalInterface
  public interface Scanner {
    @Nullable Object scan(Cursor cursor);
  }

  private final Machine machine;
  private final Object reader;
  private Object state;
  private @Nullable Object read;

  Cursor(Machine machine, Object reader, Object state) {
    this.machine = machine;
    this.reader = reader;
    this.state = state;
  }

  /** The reader of a string, whose state is an offset. */
  static Primitive readerOf(String text) {
    return Primitive.unary(
        (Long at) ->
            at < text.length()
                ? RuntimeValues.some(RuntimeValues.tuple(text.charAt(at.intValue()), at + 1))
                : RuntimeValues.NONE);
  }

  /** The scanner as a {@code scan} function. */
  public static Primitive scan(Scanner scanner) {
    return Primitive.curried(
        (machine, reader, state) -> {
          Cursor cursor = new Cursor(machine, reader, state);
          Object value = scanner.scan(cursor);
          return value == null
              ? RuntimeValues.NONE
              : RuntimeValues.some(RuntimeValues.tuple(value, cursor.state));
        });
  }

  /** The scanner as a {@code fromString} function. */
  public static Primitive fromString(Scanner scanner) {
    return Primitive.unary(
        (Machine machine, String text) ->
            RuntimeValues.option(scanner.scan(new Cursor(machine, readerOf(text), 0L))));
  }

  public Machine machine() {
    return machine;
  }

  public Object state() {
    return state;
  }

  public void reset(Object earlier) {
    state = earlier;
    read = null;
  }

  /** The next character, or {@link #END}. */
  int peek() {
    Object pair = lookAhead();
    return pair == null ? END : (Character) RuntimeValues.field(pair, 0);
  }

  /** Passes the next character and gives it, or {@link #END}. */
  int next() {
    int c = peek();
    Object pair = lookAhead();
    if (pair != null) {
      reset(RuntimeValues.field(pair, 1));
    }
    return c;
  }

  /** Passes the next character if it is one of these. */
  public boolean accept(String choices) {
    return peek() != END && choices.indexOf(peek()) >= 0 && next() != END;
  }

  /** Passes a word, given in lower case, if it comes next in any case. */
  public boolean acceptWord(String word) {
    Object start = state;
    for (int i = 0; i < word.length(); i++) {
      if (Character.toLowerCase(next()) != word.charAt(i)) {
        reset(start);
        return false;
      }
    }
    return true;
  }

  /** Passes an optional sign, and says whether it is a minus. */
  public boolean acceptSign() {
    return !accept("+") && accept("~-");
  }

  String takeWhile(IntPredicate wanted) {
    StringBuilder taken = new StringBuilder();
    while (peek() != END && wanted.test(peek())) {
      taken.append((char) next());
    }
    return taken.toString();
  }

  public void skipSpace() {
    takeWhile(CharUnit::isSpace);
  }

  /** Passes digits, at most so many. */
  String digits(int radix, int most) {
    StringBuilder digits = new StringBuilder();
    while (digits.length() < most && atDigit(radix)) {
      digits.append((char) next());
    }
    return digits.toString();
  }

  public String digits(int radix) {
    return digits(radix, Integer.MAX_VALUE);
  }

  /** The numeral that comes next, after the first of the prefixes that a digit follows. */
  public @Nullable BigInteger numeral(int radix, List<String> prefixes) {
    Object start = state;
    for (String prefix : prefixes) {
      if (acceptWord(prefix) && atDigit(radix)) {
        break;
      }
      reset(start);
    }
    String digits = digits(radix);
    return digits.isEmpty() ? null : parse(digits, radix);
  }

  /** Splits a long numeral, which {@link BigInteger} alone would take quadratic time over. */
  private BigInteger parse(String digits, int radix) {
    int half = digits.length() / 2;
    machine.charge(half);
    if (digits.length() <= Long.SIZE) {
      return new BigInteger(digits, radix);
    }
    Object high = Ints.of(parse(digits.substring(0, half), radix));
    Object scale = Ints.of(BigInteger.valueOf(radix).pow(digits.length() - half));
    return Ints.big(Ints.multiply(high, scale)).add(parse(digits.substring(half), radix));
  }

  private boolean atDigit(int radix) {
    return peek() != END && Character.digit(peek(), radix) >= 0;
  }

  private @Nullable Object lookAhead() {
    if (read == null) {
      read = machine.apply(reader, state);
    }
    return RuntimeValues.contents(read);
  }
}
