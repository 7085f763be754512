package smltocoq.basis;

import smltocoq.eval.Data;
import smltocoq.eval.Ints;
import smltocoq.eval.Machine;
import smltocoq.eval.Primitive;
import smltocoq.eval.Values;

/** {@code StringCvt}. */
final class StringCvtUnit implements Unit {
  @Override
  public String specs() {
    return """
        datatype radix = BIN | OCT | DEC | HEX
        datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT
        type ('a, 'b) reader = 'b -> ('a * 'b) option
        type cs
        val padLeft : char -> int -> string -> string
        val padRight : char -> int -> string -> string
        val splitl : (char -> bool) -> (char, 'a) reader -> 'a -> string * 'a
        val takel : (char -> bool) -> (char, 'a) reader -> 'a -> string
        val dropl : (char -> bool) -> (char, 'a) reader -> 'a -> 'a
        val skipWS : (char, 'a) reader -> 'a -> 'a
        val scanString : ((char, cs) reader -> ('a, cs) reader) -> string -> 'a option
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "padLeft" ->
          Primitive.curried((Machine m, Character c, Object n, String s) -> padding(c, n, s) + s);
      case "padRight" ->
          Primitive.curried((Machine m, Character c, Object n, String s) -> s + padding(c, n, s));
      case "splitl" -> Primitive.curried(StringCvtUnit::splitl);
      case "takel" -> Primitive.curried((m, p, reader, state) -> splitl(m, p, reader, state)[0]);
      case "dropl" -> Primitive.curried((m, p, reader, state) -> splitl(m, p, reader, state)[1]);
      case "skipWS" -> Primitive.curried(StringCvtUnit::skipSpace);
      case "scanString" -> Primitive.curried(StringCvtUnit::scanString);
      default -> throw Unit.unknown(name);
    };
  }

  /** The number that a {@code radix} stands for. */
  static int radix(Object radix) {
    return switch (((Data) radix).name()) {
      case "BIN" -> 2;
      case "OCT" -> 8;
      case "HEX" -> 16;
      default -> 10;
    };
  }

  private static String padding(char filler, Object width, String text) {
    int total = Bounds.size(Math.max(Ints.clamped(width), text.length()));
    return String.valueOf(filler).repeat(total - text.length());
  }

  private static Object[] splitl(Machine machine, Object predicate, Object reader, Object state) {
    Cursor cursor = new Cursor(machine, reader, state);
    String taken = cursor.takeWhile(c -> machine.test(predicate, (char) c));
    return Values.tuple(taken, cursor.state());
  }

  private static Object skipSpace(Machine machine, Object reader, Object state) {
    Cursor cursor = new Cursor(machine, reader, state);
    cursor.skipSpace();
    return cursor.state();
  }

  private static Object scanString(Machine machine, Object scan, String text) {
    Object found = Values.contents(machine.apply(machine.apply(scan, Cursor.readerOf(text)), 0L));
    return found == null ? Values.NONE : Values.some(Values.field(found, 0));
  }
}
