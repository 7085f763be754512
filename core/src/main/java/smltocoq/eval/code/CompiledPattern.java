package smltocoq.eval.code;

import java.util.List;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Data;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Packet;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.eval.runtime.Watched;

/**
 * A compiled pattern. Matching puts the variables into the frame (Definition, rules 132 to 149).
 */
public abstract class CompiledPattern {
  public static final CompiledPattern ANY =
      new CompiledPattern() {
        @Override
        boolean matches(Object value, Object[] frame) {
          return true;
        }
      };

  abstract boolean matches(Object value, Object[] frame);

  /** Matches, sparing the commonest patterns a virtual call. */
  static boolean match(CompiledPattern pattern, Object value, Object[] frame) {
    if (pattern instanceof Bind bind) {
      frame[bind.slot] = value;
      return true;
    }
    return pattern == ANY || pattern.matches(value, frame);
  }

  /** Matches each pattern against the value at its position. */
  static boolean matchAll(
      int[] positions, CompiledPattern[] patterns, Object[] values, Object[] frame) {
    for (int i = 0; i < patterns.length; i++) {
      if (!match(patterns[i], values[positions[i]], frame)) {
        return false;
      }
    }
    return true;
  }

  /** A variable. */
  public static final class Bind extends CompiledPattern {
    private final int slot;

    public Bind(int slot) {
      this.slot = slot;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      frame[slot] = value;
      return true;
    }
  }

  /** {@code variable as pattern}. */
  public static final class Layered extends CompiledPattern {
    private final int slot;
    private final CompiledPattern pattern;

    public Layered(int slot, CompiledPattern pattern) {
      this.slot = slot;
      this.pattern = pattern;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      frame[slot] = value;
      return match(pattern, value, frame);
    }
  }

  /** A special constant, a bool or {@code nil}. */
  public static final class Equal extends CompiledPattern {
    private final Object expected;

    public Equal(Object expected) {
      this.expected = expected;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      if (expected instanceof Long number) {
        return number.equals(Watched.read(value));
      }
      return expected == value || (expected != Cons.NIL && expected.equals(value));
    }
  }

  /** Some fields of a record. */
  public static final class Fields extends CompiledPattern {
    private final int[] positions;
    private final CompiledPattern[] patterns;

    public Fields(int[] positions, CompiledPattern[] patterns) {
      this.positions = positions;
      this.patterns = patterns;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return matchAll(positions, patterns, (Object[]) value, frame);
    }
  }

  /** A datatype's constructor. */
  public static final class Tag extends CompiledPattern {
    private final int tag;
    private final CompiledPattern argument;

    public Tag(int tag, CompiledPattern argument) {
      this.tag = tag;
      this.argument = argument;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      Data data = value instanceof Data plain ? plain : (Data) Watched.read(value);
      return data.tag() == tag && match(argument, data.argument(), frame);
    }
  }

  /** The first elements of a list, and the rest. */
  public static final class Prefix extends CompiledPattern {
    private final CompiledPattern[] heads;
    private final CompiledPattern rest;

    public Prefix(List<CompiledPattern> heads, CompiledPattern rest) {
      this.heads = heads.toArray(new CompiledPattern[0]);
      this.rest = rest;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      Object list = value;
      for (CompiledPattern head : heads) {
        if (!(list instanceof Cons cons) || !match(head, cons.head(), frame)) {
          return false;
        }
        list = cons.tail();
      }
      return match(rest, list, frame);
    }
  }

  /** {@code ::} applied to a pattern for the whole pair. */
  public static final class ConsPair extends CompiledPattern {
    private final CompiledPattern pair;

    public ConsPair(CompiledPattern pair) {
      this.pair = pair;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return value instanceof Cons cons
          && match(pair, RuntimeValues.tuple(cons.head(), cons.tail()), frame);
    }
  }

  /** A vector of some length, whose elements are matched as a record's fields are. */
  public static final class Elements extends CompiledPattern {
    private final int length;
    private final CompiledPattern elements;

    public Elements(int length, CompiledPattern elements) {
      this.length = length;
      this.elements = elements;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return ((Object[]) value).length == length && match(elements, value, frame);
    }
  }

  /** An or-pattern. */
  public static final class AnyOf extends CompiledPattern {
    private final CompiledPattern[] alternatives;

    public AnyOf(List<CompiledPattern> alternatives) {
      this.alternatives = alternatives.toArray(new CompiledPattern[0]);
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      for (CompiledPattern alternative : alternatives) {
        if (match(alternative, value, frame)) {
          return true;
        }
      }
      return false;
    }
  }

  /** {@code ref pattern}. */
  public static final class Contents extends CompiledPattern {
    private final CompiledPattern contents;

    public Contents(CompiledPattern contents) {
      this.contents = contents;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return match(contents, ((Cell) value).get(0), frame);
    }
  }

  /** An exception. */
  public static final class Exn extends CompiledPattern {
    private final Atom name;
    private final CompiledPattern argument;

    public Exn(Atom name, CompiledPattern argument) {
      this.name = name;
      this.argument = argument;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return ExnName.of(value) == name.get(frame)
          && (!(value instanceof Packet packet) || match(argument, packet.argument(), frame));
    }
  }
}
