package smltocoq.basis.io;

import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.sequences.ByteUnit;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Ints;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Slice;

/**
 * {@code TextPrimIO} and {@code BinPrimIO}: the readers and writers that a program makes streams
 * from, as a generated lexer does. No stream has a descriptor, so that type is {@code unit}.
 */
public final class PrimIoUnit implements BasisUnit {
  // The places of the records' fields, which are in the order of their labels.
  private static final int READER_CHUNK_SIZE = 3;
  private static final int READER_CLOSE = 4;
  private static final int READER_NAME = 8;
  private static final int READ_VEC = 11;
  private static final int WRITER_CLOSE = 3;
  private static final int WRITER_NAME = 7;
  private static final int WRITE_VEC = 12;

  private final boolean binary;

  public PrimIoUnit(boolean binary) {
    this.binary = binary;
  }

  @Override
  public String specs() {
    return (binary
            ? """
            type elem = word8
            type vector = Word8Vector.vector
            type vector_slice = Word8VectorSlice.slice
            type array_slice = Word8ArraySlice.slice
            """
            : """
            type elem = char
            type vector = string
            type vector_slice = substring
            type array_slice = CharArraySlice.slice
            """)
        + """
        type pos = int
        datatype reader = RD of {
          avail : unit -> int option, block : (unit -> unit) option,
          canInput : (unit -> bool) option, chunkSize : int, close : unit -> unit,
          endPos : (unit -> pos) option, getPos : (unit -> pos) option, ioDesc : unit option,
          name : string, readArr : (array_slice -> int) option,
          readArrNB : (array_slice -> int option) option, readVec : (int -> vector) option,
          readVecNB : (int -> vector option) option, setPos : (pos -> unit) option,
          verifyPos : (unit -> pos) option}
        datatype writer = WR of {
          block : (unit -> unit) option, canOutput : (unit -> bool) option, chunkSize : int,
          close : unit -> unit, endPos : (unit -> pos) option, getPos : (unit -> pos) option,
          ioDesc : unit option, name : string, setPos : (pos -> unit) option,
          verifyPos : (unit -> pos) option, writeArr : (array_slice -> int) option,
          writeArrNB : (array_slice -> int option) option, writeVec : (vector_slice -> int) option,
          writeVecNB : (vector_slice -> int option) option}
        """;
  }

  @Override
  public Object value(String name) {
    throw BasisUnit.unknown(name);
  }

  /** A stream of the given vector, and then of what the reader's {@code readVec} gives. */
  static InStream input(Data reader, Object first) {
    Object[] fields = (Object[]) reader.argument();
    String name = (String) fields[READER_NAME];
    Object read = RuntimeValues.contents(fields[READ_VEC]);
    return InStream.of(
        text(first),
        new InStream.Origin() {
          @Override
          public String read(Machine machine) {
            return text(call(machine, "input", name, read, fields[READER_CHUNK_SIZE]));
          }

          @Override
          public boolean isReady(Machine machine) {
            return true;
          }

          @Override
          public void close(Machine machine) {
            call(machine, "closeIn", name, fields[READER_CLOSE], RuntimeValues.UNIT);
          }
        });
  }

  /** A stream that gives its text at once to the writer's {@code writeVec}. */
  static OutStream output(Data writer, boolean binary) {
    Object[] fields = (Object[]) writer.argument();
    String name = (String) fields[WRITER_NAME];
    Object write = RuntimeValues.contents(fields[WRITE_VEC]);
    return new OutStream(name) {
      @Override
      void put(Machine machine, String text) {
        for (Slice rest = Slice.full(text); rest.length() > 0; ) {
          Object slice = binary ? ByteUnit.slice(machine, rest.text()) : rest;
          long written = Ints.clamped(call(machine, "output", name, write, slice));
          rest = rest.drop((int) Math.max(0, Math.min(written, rest.length())));
        }
      }

      @Override
      @Nullable SeekableByteChannel channel() {
        return null;
      }

      @Override
      void release(Machine machine) {
        call(machine, "closeOut", name, fields[WRITER_CLOSE], RuntimeValues.UNIT);
      }
    };
  }

  private static String text(Object vector) {
    return vector instanceof Object[] bytes ? ByteUnit.text(Arrays.asList(bytes)) : (String) vector;
  }

  private static Object call(
      Machine machine, String function, String stream, @Nullable Object code, Object argument) {
    if (code == null) {
      throw IoUnit.failure(function, stream, IoUnit.BLOCKING);
    }
    try {
      return machine.apply(code, argument);
    } catch (Raised raised) {
      throw IoUnit.failure(function, stream, raised.exception());
    }
  }
}
