package smltocoq.basis.io;

import smltocoq.basis.support.BasisUnit;
import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;

/**
 * {@code TextIO.StreamIO}, which makes streams from readers and writers but cannot take them apart.
 */
public final class StreamIoUnit implements BasisUnit {
  @Override
  public String specs() {
    return """
        type vector = string
        type elem = char
        type instream
        type outstream
        type out_pos
        type reader = TextPrimIO.reader
        type writer = TextPrimIO.writer
        val input : instream -> string * instream
        val input1 : instream -> (char * instream) option
        val inputN : instream * int -> string * instream
        val inputAll : instream -> string * instream
        val inputLine : instream -> (string * instream) option
        val canInput : instream * int -> int option
        val closeIn : instream -> unit
        val endOfStream : instream -> bool
        val output : outstream * string -> unit
        val output1 : outstream * char -> unit
        val outputSubstr : outstream * substring -> unit
        val flushOut : outstream -> unit
        val closeOut : outstream -> unit
        val getPosOut : outstream -> out_pos
        val setPosOut : out_pos -> outstream
        val setBufferMode : outstream * IO.buffer_mode -> unit
        val mkInstream : reader * string -> instream
        val mkOutstream : writer * IO.buffer_mode -> outstream
        val getReader : instream -> reader * string
        val getWriter : outstream -> writer * IO.buffer_mode
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "input" ->
          Primitive.unary((Machine m, InStream s) -> pair(s.some(m, Integer.MAX_VALUE)));
      case "input1" -> Primitive.unary(StreamIoUnit::input1);
      case "inputN" ->
          Primitive.binary((Machine m, InStream s, Object n) -> pair(s.upTo(m, count(n))));
      case "inputAll" ->
          Primitive.unary((Machine m, InStream s) -> pair(s.upTo(m, Integer.MAX_VALUE)));
      case "inputLine" -> Primitive.unary(StreamIoUnit::inputLine);
      case "canInput" -> Primitive.binary(StreamIoUnit::canInput);
      case "closeIn" -> Primitive.unary(StreamIoUnit::closeIn);
      case "endOfStream" ->
          Primitive.unary((Machine m, InStream s) -> s.some(m, 1).text().isEmpty());
      case "output", "output1" ->
          Primitive.binary((Machine m, OutStream s, Object text) -> s.write(m, text.toString()));
      case "outputSubstr" ->
          Primitive.binary((Machine m, OutStream s, Slice text) -> s.write(m, text.text()));
      case "flushOut" -> Primitive.unary(StreamIoUnit::flush);
      case "closeOut" -> Primitive.unary((Machine m, OutStream s) -> s.close(m));
      case "getPosOut" -> Primitive.unary((Machine m, OutStream s) -> s.position(m));
      case "setPosOut" ->
          Primitive.unary((Machine m, OutStream.Position at) -> at.stream().seek(m, at.offset()));
      case "setBufferMode" -> Primitive.unary(any -> RuntimeValues.UNIT);
      case "mkInstream" -> Primitive.binary(PrimIoUnit::input);
      case "mkOutstream" ->
          Primitive.binary((Data writer, Object mode) -> PrimIoUnit.output(writer, false));
      case "getReader", "getWriter" ->
          Primitive.unary(
              stream -> {
                throw new Halt(
                    "`StreamIO." + name + "` cannot be called here",
                    "read and write through the stream itself");
              });
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** A number of characters to read, unless that raises {@code Size}. */
  static int count(Object wanted) {
    return Bounds.size(Ints.clamped(wanted));
  }

  static Object input1(Machine machine, InStream stream) {
    InStream.Read read = stream.some(machine, 1);
    return RuntimeValues.option(
        read.text().isEmpty() ? null : RuntimeValues.tuple(read.text().charAt(0), read.rest()));
  }

  private static Object pair(InStream.Read read) {
    return RuntimeValues.tuple(read.text(), read.rest());
  }

  private static Object inputLine(Machine machine, InStream stream) {
    InStream.Read read = stream.line(machine);
    return RuntimeValues.option(read.text().isEmpty() ? null : pair(read));
  }

  private static Object canInput(Machine machine, InStream stream, Object wanted) {
    int most = count(wanted);
    return stream.isReady(machine)
        ? RuntimeValues.some((long) stream.some(machine, most).text().length())
        : RuntimeValues.NONE;
  }

  private static Object closeIn(Machine machine, InStream stream) {
    stream.close(machine);
    return RuntimeValues.UNIT;
  }

  private static Object flush(Machine machine, OutStream stream) {
    // The console hands text on within moments anyway; a file is read back sooner than that.
    if (stream.channel() != null) {
      machine.console().flush();
    }
    return RuntimeValues.UNIT;
  }
}
