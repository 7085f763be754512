package smltocoq.basis.io;

import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;

/** The readers of {@code TextPrimIO}, through which a generated lexer takes its input. */
public final class TextPrimIoUnit implements BasisUnit {
  // The places of a reader's fields, which are in the order of their labels.
  private static final int CLOSE = 4;
  private static final int CHUNK_SIZE = 3;
  private static final int NAME = 8;
  private static final int READ_VEC = 11;

  @Override
  public String specs() {
    return """
        type elem = char
        type vector = string
        type pos = int
        eqtype iodesc'
        datatype reader = RD of {
          avail : unit -> int option, block : (unit -> unit) option,
          canInput : (unit -> bool) option, chunkSize : int, close : unit -> unit,
          endPos : (unit -> int) option, getPos : (unit -> int) option, ioDesc : iodesc' option,
          name : string, readArr : (CharArraySlice.slice -> int) option,
          readArrNB : (CharArraySlice.slice -> int option) option,
          readVec : (int -> string) option, readVecNB : (int -> string option) option,
          setPos : (int -> unit) option, verifyPos : (unit -> int) option}
        """;
  }

  @Override
  public Object value(String name) {
    throw BasisUnit.unknown(name);
  }

  /** A stream of the given text, and then of what the reader's {@code readVec} gives. */
  static InStream stream(Data reader, String first) {
    Object[] fields = (Object[]) reader.argument();
    String name = (String) fields[NAME];
    Object read = RuntimeValues.contents(fields[READ_VEC]);
    return InStream.of(
        first,
        new InStream.Origin() {
          @Override
          public String read(Machine machine) {
            if (read == null) {
              throw IoUnit.failure("input", name, IoUnit.BLOCKING);
            }
            return (String) call(machine, "input", read, fields[CHUNK_SIZE]);
          }

          @Override
          public boolean isReady(Machine machine) {
            return true;
          }

          @Override
          public void close(Machine machine) {
            call(machine, "closeIn", fields[CLOSE], RuntimeValues.UNIT);
          }

          private Object call(Machine machine, String function, Object code, Object argument) {
            try {
              return machine.apply(code, argument);
            } catch (Raised raised) {
              throw IoUnit.failure(function, name, raised.exception());
            }
          }
        });
  }
}
