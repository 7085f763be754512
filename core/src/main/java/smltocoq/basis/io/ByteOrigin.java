package smltocoq.basis.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import smltocoq.eval.runtime.Machine;

/** A file or the standard input, as the origin of a stream's text. */
record ByteOrigin(String name, Function<Machine, InputStream> bytes) implements InStream.Origin {
  private static final int CHUNK_BYTES = 8192;

  @Override
  public String read(Machine machine) {
    IoUnit.forbidInTrial(machine);
    machine.console().flush();
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      int count = Math.max(0, bytes.apply(machine).read(buffer));
      machine.charge(count);
      return new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      machine.check();
      throw IoUnit.failure("input", name, e);
    }
  }

  @Override
  public boolean isReady(Machine machine) {
    try {
      return bytes.apply(machine) != machine.policy().input()
          || machine.policy().input().available() > 0;
    } catch (IOException e) {
      throw IoUnit.failure("canInput", name, e);
    }
  }

  /** The standard input only seems closed, since others read it too. */
  @Override
  public void close(Machine machine) {
    IoUnit.forbidInTrial(machine);
    InputStream stream = bytes.apply(machine);
    try {
      if (stream != machine.policy().input()) {
        stream.close();
      }
    } catch (IOException e) {
      throw IoUnit.failure("closeIn", name, e);
    }
  }
}
