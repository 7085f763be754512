package smltocoq.basis.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.Machine;

/** A functional input stream: a place in a chain of chunks, each read once and on demand. */
final class InStream {
  private static final int CHUNK_BYTES = 8192;

  /** Where the chunks come from. */
  private static final class Supply {
    final String name;
    final Function<Machine, InputStream> bytes;
    boolean closed;

    Supply(String name, Function<Machine, InputStream> bytes) {
      this.name = name;
      this.bytes = bytes;
    }
  }

  /** The text of one read. After the first, an empty one marks an end of the stream. */
  private static final class Chunk {
    final String text;
    @Nullable Chunk next;

    Chunk(String text) {
      this.text = text;
    }
  }

  /** Some text, and the stream after it. */
  record Read(String text, InStream rest) {}

  private final Supply supply;
  private final Chunk chunk;
  private final int offset;

  private InStream(Supply supply, Chunk chunk, int offset) {
    this.supply = supply;
    this.chunk = chunk;
    this.offset = offset;
  }

  static InStream of(String name, Function<Machine, InputStream> bytes) {
    return new InStream(new Supply(name, bytes), new Chunk(""), 0);
  }

  static InStream ofText(String text) {
    Supply none = new Supply("a string", machine -> InputStream.nullInputStream());
    none.closed = true;
    return new InStream(none, new Chunk(text), 0);
  }

  /** What one read gives, up to a count. Nothing means an end of the stream, which is passed. */
  Read some(Machine machine, int most) {
    InStream at = offset < chunk.text.length() ? this : new InStream(supply, next(machine), 0);
    int end = at.offset + Math.min(most, at.chunk.text.length() - at.offset);
    return new Read(at.chunk.text.substring(at.offset, end), new InStream(supply, at.chunk, end));
  }

  /** So many characters, or fewer if the stream ends first. */
  Read upTo(Machine machine, int count) {
    StringBuilder text = new StringBuilder();
    InStream rest = this;
    while (text.length() < count) {
      Read more = rest.some(machine, count - text.length());
      rest = more.rest();
      if (more.text().isEmpty()) {
        break;
      }
      Bounds.size(text.append(more.text()).length());
    }
    return new Read(text.toString(), rest);
  }

  /** The next line with its line feed, which the last line is given; nothing at the end. */
  Read line(Machine machine) {
    StringBuilder text = new StringBuilder();
    Read next = some(machine, 1);
    if (next.text().isEmpty()) {
      return next;
    }
    InStream rest = this;
    while (!next.text().isEmpty()) {
      rest = next.rest();
      if (next.text().equals("\n")) {
        break;
      }
      Bounds.size(text.append(next.text()).length());
      next = rest.some(machine, 1);
    }
    return new Read(text.append('\n').toString(), rest);
  }

  /** Whether reading would not have to wait. */
  boolean isReady(Machine machine) {
    try {
      return offset < chunk.text.length()
          || chunk.next != null
          || supply.closed
          || supply.bytes.apply(machine) != machine.policy().input()
          || machine.policy().input().available() > 0;
    } catch (IOException e) {
      throw IoUnit.failure("canInput", supply.name, e);
    }
  }

  /** Closes the source; the standard input only seems closed, since others read it too. */
  void close(Machine machine) {
    if (supply.closed) {
      return;
    }
    IoUnit.forbidInTrial(machine);
    supply.closed = true;
    InputStream bytes = supply.bytes.apply(machine);
    try {
      if (bytes != machine.policy().input()) {
        bytes.close();
      }
    } catch (IOException e) {
      throw IoUnit.failure("closeIn", supply.name, e);
    }
  }

  private Chunk next(Machine machine) {
    if (chunk.next == null) {
      chunk.next = new Chunk(supply.closed ? "" : read(machine));
    }
    return chunk.next;
  }

  private String read(Machine machine) {
    IoUnit.forbidInTrial(machine);
    machine.console().flush();
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      int count = Math.max(0, supply.bytes.apply(machine).read(buffer));
      machine.charge(count);
      return new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      machine.check();
      throw IoUnit.failure("input", supply.name, e);
    }
  }
}
