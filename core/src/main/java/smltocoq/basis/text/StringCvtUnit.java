package smltocoq.basis.text;

import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code StringCvt}. */
public final class StringCvtUnit implements BasisUnit {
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
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The number that a {@code radix} stands for. */
  public static int radix(Object radix) {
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
    return RuntimeValues.tuple(taken, cursor.state());
  }

  private static Object skipSpace(Machine machine, Object reader, Object state) {
    Cursor cursor = new Cursor(machine, reader, state);
    cursor.skipSpace();
    return cursor.state();
  }

  private static Object scanString(Machine machine, Object scan, String text) {
    Object found =
        RuntimeValues.contents(machine.apply(machine.apply(scan, Cursor.readerOf(text)), 0L));
    return found == null ? RuntimeValues.NONE : RuntimeValues.some(RuntimeValues.field(found, 0));
  }
}
