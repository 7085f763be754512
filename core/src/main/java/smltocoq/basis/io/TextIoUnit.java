package smltocoq.basis.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import smltocoq.basis.general.GeneralUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.RuntimeValues;

/** {@code TextIO}. A stream here is a ref that holds one of {@code StreamIO}. */
public final class TextIoUnit implements BasisUnit {
  private static final String NO_FILES = "a program may open no file under translate and check";

  private final BasisUnit functional = new StreamIoUnit();
  private final Cell stdIn =
      new Cell(InStream.of("", new ByteOrigin("stdIn", machine -> machine.policy().input())));
  private final Cell stdOut = new Cell(OutStream.standard(false));
  private final Cell stdErr = new Cell(OutStream.standard(true));

  @Override
  public String specs() {
    return functional.nestedAs("StreamIO")
        + """
        type vector = string
        type elem = char
        type instream
        type outstream
        val input : instream -> string
        val input1 : instream -> char option
        val inputN : instream * int -> string
        val inputAll : instream -> string
        val inputLine : instream -> string option
        val canInput : instream * int -> int option
        val lookahead : instream -> char option
        val closeIn : instream -> unit
        val endOfStream : instream -> bool
        val output : outstream * string -> unit
        val output1 : outstream * char -> unit
        val outputSubstr : outstream * substring -> unit
        val flushOut : outstream -> unit
        val closeOut : outstream -> unit
        val mkInstream : StreamIO.instream -> instream
        val getInstream : instream -> StreamIO.instream
        val setInstream : instream * StreamIO.instream -> unit
        val mkOutstream : StreamIO.outstream -> outstream
        val getOutstream : outstream -> StreamIO.outstream
        val setOutstream : outstream * StreamIO.outstream -> unit
        val getPosOut : outstream -> StreamIO.out_pos
        val setPosOut : outstream * StreamIO.out_pos -> unit
        val openIn : string -> instream
        val openOut : string -> outstream
        val openAppend : string -> outstream
        val openString : string -> instream
        val stdIn : instream
        val stdOut : outstream
        val stdErr : outstream
        val print : string -> unit
        val scanStream :
          ((char, StreamIO.instream) StringCvt.reader -> ('a, StreamIO.instream) StringCvt.reader)
          -> instream -> 'a option
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "input" ->
          Primitive.unary((Machine m, Cell s) -> take(m, s, in(s).some(m, Integer.MAX_VALUE)));
      case "input1" -> Primitive.unary((Machine m, Cell s) -> first(take(m, s, in(s).some(m, 1))));
      case "inputN" ->
          Primitive.binary(
              (Machine m, Cell s, Object n) -> take(m, s, in(s).upTo(m, StreamIoUnit.count(n))));
      case "inputAll" ->
          Primitive.unary((Machine m, Cell s) -> take(m, s, in(s).upTo(m, Integer.MAX_VALUE)));
      case "inputLine" -> Primitive.unary(TextIoUnit::inputLine);
      case "lookahead" -> Primitive.unary((Machine m, Cell s) -> first(in(s).some(m, 1).text()));
      case "closeIn" -> Primitive.unary(TextIoUnit::closeIn);
      case "endOfStream", "flushOut", "closeOut", "getPosOut" -> {
        Object inner = functional.value(name);
        yield Primitive.unary((Machine m, Cell s) -> m.apply(inner, s.get(0)));
      }
      case "canInput", "output", "output1", "outputSubstr" -> {
        Object inner = functional.value(name);
        yield Primitive.binary(
            (Machine m, Cell s, Object x) -> m.apply(inner, RuntimeValues.tuple(s.get(0), x)));
      }
      case "mkInstream", "mkOutstream" -> Primitive.unary(inner -> new Cell(inner));
      case "getInstream", "getOutstream" -> Primitive.unary((Cell s) -> s.get(0));
      case "setInstream", "setOutstream" -> Primitive.binary(GeneralUnit::assign);
      case "setPosOut" ->
          Primitive.binary(
              (Machine m, Cell s, OutStream.Position at) ->
                  GeneralUnit.assign(m, s, at.stream().seek(m, at.offset())));
      case "openIn", "openOut", "openAppend" ->
          Primitive.unary((Machine m, String file) -> new Cell(open(m, name, file)));
      case "openString" -> Primitive.unary((String text) -> new Cell(InStream.ofText(text)));
      case "stdIn" -> stdIn;
      case "stdOut" -> stdOut;
      case "stdErr" -> stdErr;
      case "print" ->
          Primitive.unary((Machine m, String text) -> ((OutStream) stdOut.get(0)).write(m, text));
      case "scanStream" -> Primitive.curried(TextIoUnit::scanStream);
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The name of a file, whose bytes are UTF-8. */
  public static String fileName(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  private static InStream in(Cell stream) {
    return (InStream) stream.get(0);
  }

  private static String take(Machine machine, Cell stream, InStream.Read read) {
    stream.set(machine, 0, read.rest());
    return read.text();
  }

  private static Object first(String text) {
    return text.isEmpty() ? RuntimeValues.NONE : RuntimeValues.some(text.charAt(0));
  }

  private static Object inputLine(Machine machine, Cell stream) {
    String line = take(machine, stream, in(stream).line(machine));
    return RuntimeValues.option(line.isEmpty() ? null : line);
  }

  private static Object closeIn(Machine machine, Cell stream) {
    in(stream).close(machine);
    return GeneralUnit.assign(machine, stream, InStream.ofText(""));
  }

  private static Object scanStream(Machine machine, Object scan, Cell stream) {
    Object reader = machine.apply(scan, Primitive.unary(StreamIoUnit::input1));
    Object found = RuntimeValues.contents(machine.apply(reader, in(stream)));
    if (found == null) {
      return RuntimeValues.NONE;
    }
    stream.set(machine, 0, RuntimeValues.field(found, 1));
    return RuntimeValues.some(RuntimeValues.field(found, 0));
  }

  private static Object open(Machine machine, String function, String name) {
    IoUnit.forbidInTrial(machine);
    Path folder = machine.policy().folder();
    if (folder == null) {
      throw IoUnit.failure(function, name, new Packet(ExnName.FAIL, NO_FILES));
    }
    machine.console().flush();
    try {
      Path path = folder.resolve(fileName(name));
      if (function.equals("openIn")) {
        InputStream bytes = Files.newInputStream(path);
        return InStream.of("", new ByteOrigin(name, running -> bytes));
      }
      StandardOpenOption mode =
          function.equals("openOut")
              ? StandardOpenOption.TRUNCATE_EXISTING
              : StandardOpenOption.APPEND;
      return OutStream.file(
          name,
          Files.newByteChannel(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode));
    } catch (InvalidPathException e) {
      throw IoUnit.failure(function, name, new IOException(e.getReason(), e));
    } catch (IOException e) {
      throw IoUnit.failure(function, name, e);
    }
  }
}
