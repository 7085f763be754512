package smltocoq.basis.sequences;

import java.util.Arrays;
import java.util.List;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Slice;

/** {@code Byte}. */
public final class ByteUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        val byteToChar : word8 -> char
        val charToByte : char -> word8
        val bytesToString : word8 vector -> string
        val stringToBytes : string -> word8 vector
        val unpackStringVec : word8 VectorSlice.slice -> string
        val unpackString : word8 ArraySlice.slice -> string
        val packString : word8 array * int * substring -> unit
        """;
  }

  @Override
  public Object value(String name) {
    VectorUnit vectors = new VectorUnit(Family.BYTE);
    return switch (name) {
      case "byteToChar" -> Primitive.unary((Long b) -> (char) b.longValue());
      case "charToByte" -> Primitive.unary((Character c) -> (long) c);
      case "bytesToString" -> Primitive.unary(v -> text(vectors.items(v)));
      case "stringToBytes" -> Primitive.unary((Machine m, String s) -> bytes(m, s));
      case "unpackStringVec" -> Primitive.unary(s -> text(new VectorSliceUnit(vectors).items(s)));
      case "unpackString" -> Primitive.unary(s -> text(new ArraySliceUnit(vectors).items(s)));
      case "packString" ->
          Primitive.ternary(
              (Machine m, Cell target, Object at, Slice s) ->
                  ArrayUnit.copy(m, at, target, Arrays.asList(bytes(m, s.text()))));
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The characters whose codes are the bytes. */
  public static String text(List<?> bytes) {
    StringBuilder text = new StringBuilder(bytes.size());
    for (Object each : bytes) {
      text.append((char) (long) (Long) each);
    }
    return text.toString();
  }

  /** The vector of the characters' codes. */
  public static Object[] bytes(Machine machine, String text) {
    machine.charge(text.length());
    Object[] bytes = new Object[text.length()];
    Arrays.setAll(bytes, i -> (long) text.charAt(i));
    return bytes;
  }

  /** The slice of all a text's bytes. */
  public static Object slice(Machine machine, String text) {
    return new Window(bytes(machine, text), 0, text.length());
  }
}
