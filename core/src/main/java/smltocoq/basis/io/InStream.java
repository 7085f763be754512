package smltocoq.basis.io;

import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.Bounds;
import smltocoq.eval.runtime.Machine;

/** A functional input stream: a place in a chain of chunks, each read once and on demand. */
final class InStream {
  /** Where the chunks come from. */
  interface Origin {
    /** Some text; nothing at an end. */
    String read(Machine machine);

    boolean isReady(Machine machine);

    void close(Machine machine);
  }

  /** What the places of one stream share: its origin, until it is closed. */
  private static final class Supply {
    @Nullable Origin origin;

    Supply(@Nullable Origin origin) {
      this.origin = origin;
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

  static InStream of(String first, @Nullable Origin rest) {
    return new InStream(new Supply(rest), new Chunk(first), 0);
  }

  static InStream ofText(String text) {
    return of(text, null);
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
    return offset < chunk.text.length()
        || chunk.next != null
        || supply.origin == null
        || supply.origin.isReady(machine);
  }

  void close(Machine machine) {
    Origin origin = supply.origin;
    if (origin != null) {
      if (machine.isTrial()) {
        machine.onRollback(() -> supply.origin = origin);
      }
      supply.origin = null;
      origin.close(machine);
    }
  }

  private Chunk next(Machine machine) {
    if (chunk.next == null) {
      Chunk read = new Chunk(supply.origin == null ? "" : supply.origin.read(machine));
      if (machine.isTrial()) {
        machine.onRollback(() -> chunk.next = null);
      }
      chunk.next = read;
    }
    return chunk.next;
  }
}
