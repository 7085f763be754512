package smltocoq.basis.io;

import java.util.Arrays;
import java.util.List;
import smltocoq.basis.sequences.ByteUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;

/**
 * {@code BinIO} and its {@code StreamIO}. A character is a byte, so these are the functions of
 * {@code TextIO} with their elements converted.
 */
public final class BinIoUnit implements BasisUnit {
  private static final String TEXT_ONLY =
      "(?m)^val (inputLine|outputSubstr|openString|std\\w+|print|scanStream) :.*\n(  .*\n)*";

  private final BasisUnit text;

  public BinIoUnit(BasisUnit text) {
    this.text = text;
  }

  @Override
  public String specs() {
    return text.specs()
        .replaceAll(TEXT_ONLY, "")
        .replace("TextPrimIO", "BinPrimIO")
        .replaceAll("(?m)(?<!^val open.{2,6} : )\\bstring\\b", "Word8Vector.vector")
        .replaceAll("\\bchar\\b", "word8");
  }

  @Override
  public Object value(String name) {
    if (text instanceof StreamIoUnit && name.equals("mkOutstream")) {
      return Primitive.binary((Data writer, Object mode) -> PrimIoUnit.output(writer, true));
    }
    Object onText = text.value(name);
    boolean writes = name.startsWith("output");
    boolean reads = name.startsWith("input") || name.equals("lookahead");
    return Primitive.unary(
        (machine, argument) -> {
          try {
            Object result = machine.apply(onText, writes ? toText(argument) : argument);
            return reads ? toBytes(machine, result) : result;
          } catch (Raised raised) {
            throw IoUnit.inBinIo(raised);
          }
        });
  }

  /** Converts a stream paired with a byte or a vector of them. */
  private static Object toText(Object pair) {
    Object written = RuntimeValues.field(pair, 1);
    return RuntimeValues.tuple(
        RuntimeValues.field(pair, 0),
        ByteUnit.text(written instanceof Object[] bytes ? Arrays.asList(bytes) : List.of(written)));
  }

  /** Converts what was read, which may be in an option, and paired with the rest of the stream. */
  private static Object toBytes(Machine machine, Object read) {
    if (read instanceof String characters) {
      return ByteUnit.bytes(machine, characters);
    }
    if (read instanceof Character character) {
      return (long) character;
    }
    if (read instanceof Object[] pair) {
      return RuntimeValues.tuple(toBytes(machine, pair[0]), pair[1]);
    }
    Object contents = RuntimeValues.contents(read);
    return contents == null ? read : RuntimeValues.some(toBytes(machine, contents));
  }
}
