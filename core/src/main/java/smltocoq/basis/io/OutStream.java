package smltocoq.basis.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.RuntimeValues;

/** Somewhere to write text. A contract's trial writes nothing to the console or to a file. */
abstract class OutStream {
  private final String name;
  private boolean closed;

  /** An {@code out_pos}. */
  record Position(OutStream stream, long offset) {}

  OutStream(String name) {
    this.name = name;
  }

  /** The standard output or error of whichever evaluation is running. */
  static OutStream standard(boolean errors) {
    return new OutStream(errors ? "stdErr" : "stdOut") {
      @Override
      void put(Machine machine, String text) {
        if (!machine.isTrial() || !machine.policy().isSilent()) {
          machine.console().write(errors, text);
        }
      }

      @Override
      @Nullable SeekableByteChannel channel() {
        return null;
      }
    };
  }

  static OutStream file(String name, SeekableByteChannel channel) {
    OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(channel));
    return new OutStream(name) {
      @Override
      void put(Machine machine, String text) throws IOException {
        if (!machine.isTrial()) {
          machine.console().write(buffered, text);
        }
      }

      @Override
      SeekableByteChannel channel() {
        return channel;
      }
    };
  }

  abstract void put(Machine machine, String text) throws IOException;

  abstract @Nullable SeekableByteChannel channel();

  void release(Machine machine) throws IOException {
    SeekableByteChannel channel = channel();
    if (channel != null) {
      channel.close();
    }
  }

  final Object write(Machine machine, String text) {
    if (closed) {
      throw IoUnit.failure("output", name, IoUnit.CLOSED_STREAM);
    }
    try {
      put(machine, text);
      return RuntimeValues.UNIT;
    } catch (IOException e) {
      throw IoUnit.failure("output", name, e);
    }
  }

  final Object close(Machine machine) {
    IoUnit.forbidInTrial(machine);
    machine.console().flush();
    try {
      if (!closed) {
        closed = true;
        release(machine);
      }
      return RuntimeValues.UNIT;
    } catch (IOException e) {
      throw IoUnit.failure("closeOut", name, e);
    }
  }

  final Position position(Machine machine) {
    try {
      return new Position(this, seekable(machine, "getPosOut").position());
    } catch (IOException e) {
      throw IoUnit.failure("getPosOut", name, e);
    }
  }

  final OutStream seek(Machine machine, long offset) {
    try {
      seekable(machine, "setPosOut").position(offset);
      return this;
    } catch (IOException e) {
      throw IoUnit.failure("setPosOut", name, e);
    }
  }

  private SeekableByteChannel seekable(Machine machine, String function) {
    IoUnit.forbidInTrial(machine);
    SeekableByteChannel channel = channel();
    if (closed || channel == null) {
      throw IoUnit.failure(function, name, closed ? IoUnit.CLOSED_STREAM : IoUnit.NO_RANDOM_ACCESS);
    }
    machine.console().flush();
    return channel;
  }
}
