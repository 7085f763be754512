package smltocoq.basis.io;

import java.io.IOException;
import java.util.Map;
import smltocoq.basis.support.BasisUnit;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.Raised;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** {@code IO}: the exceptions of input and output. */
public final class IoUnit implements BasisUnit {
  static final ExnName CLOSED_STREAM = new ExnName("ClosedStream", null);
  static final ExnName NO_RANDOM_ACCESS = new ExnName("RandomAccessNotSupported", null);
  static final ExnName BLOCKING = new ExnName("BlockingNotSupported", null);

  private static final ExnName NONBLOCKING = new ExnName("NonblockingNotSupported", null);
  private static final ExnName IO =
      new ExnName(
          "Io",
          Type.Rec.of(Map.of("name", Types.STRING, "function", Types.STRING, "cause", Types.EXN)));

  @Override
  public String specs() {
    return """
        exception Io of {name : string, function : string, cause : exn}
        exception BlockingNotSupported
        exception NonblockingNotSupported
        exception RandomAccessNotSupported
        exception ClosedStream
        datatype buffer_mode = NO_BUF | LINE_BUF | BLOCK_BUF
        """;
  }

  @Override
  public Object value(String name) {
    return switch (name) {
      case "Io" -> IO;
      case "BlockingNotSupported" -> BLOCKING;
      case "NonblockingNotSupported" -> NONBLOCKING;
      case "RandomAccessNotSupported" -> NO_RANDOM_ACCESS;
      case "ClosedStream" -> CLOSED_STREAM;
      default -> throw BasisUnit.unknown(name);
    };
  }

  /** The exception {@code Io} for a function of {@code TextIO} on a named stream. */
  static Raised failure(String function, String stream, Object cause) {
    return new Raised(new Packet(IO, RuntimeValues.tuple(cause, "TextIO." + function, stream)));
  }

  static Raised failure(String function, String stream, IOException cause) {
    return failure(function, stream, SystemError.exception(cause));
  }

  /** The same exception, but that an {@code Io} blames {@code BinIO}'s function of that name. */
  static Raised inBinIo(Raised raised) {
    if (raised.exception() instanceof Packet packet && packet.name() == IO) {
      Object[] fields = ((Object[]) packet.argument()).clone();
      fields[1] = fields[1].toString().replace("TextIO.", "BinIO.");
      return new Raised(new Packet(IO, fields));
    }
    return raised;
  }

  /** Ends a contract's trial before it does something that could not be undone. */
  public static void forbidInTrial(Machine machine) {
    if (machine.isTrial()) {
      throw new Halt("it uses a file or the standard input", "");
    }
  }
}
