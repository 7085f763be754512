package smltocoq.eval;

import java.util.List;

/**
 * A compiled pattern. Matching puts the variables into the frame (Definition, rules 132 to 149).
 */
abstract class Pattern {
  static final Pattern ANY =
      new Pattern() {
        @Override
        boolean matches(Object value, Object[] frame) {
          return true;
        }
      };

  abstract boolean matches(Object value, Object[] frame);

  /** Matches, sparing the commonest patterns a virtual call. */
  static boolean match(Pattern pattern, Object value, Object[] frame) {
    if (pattern instanceof Bind bind) {
      frame[bind.slot] = value;
      return true;
    }
    return pattern == ANY || pattern.matches(value, frame);
  }

  /** Matches each pattern against the value at its position. */
  static boolean matchAll(int[] positions, Pattern[] patterns, Object[] values, Object[] frame) {
    for (int i = 0; i < patterns.length; i++) {
      if (!match(patterns[i], values[positions[i]], frame)) {
        return false;
      }
    }
    return true;
  }

  /** A variable. */
  static final class Bind extends Pattern {
    private final int slot;

    Bind(int slot) {
      this.slot = slot;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      frame[slot] = value;
      return true;
    }
  }

  /** {@code variable as pattern}. */
  static final class Layered extends Pattern {
    private final int slot;
    private final Pattern pattern;

    Layered(int slot, Pattern pattern) {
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
  static final class Equal extends Pattern {
    private final Object expected;

    Equal(Object expected) {
      this.expected = expected;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      if (expected instanceof Long number) {
        return number.equals(value);
      }
      return expected == value || (expected != Cons.NIL && expected.equals(value));
    }
  }

  /** Some fields of a record. */
  static final class Fields extends Pattern {
    private final int[] positions;
    private final Pattern[] patterns;

    Fields(int[] positions, Pattern[] patterns) {
      this.positions = positions;
      this.patterns = patterns;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return matchAll(positions, patterns, (Object[]) value, frame);
    }
  }

  /** A datatype's constructor. */
  static final class Tag extends Pattern {
    private final int tag;
    private final Pattern argument;

    Tag(int tag, Pattern argument) {
      this.tag = tag;
      this.argument = argument;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      Data data = (Data) value;
      return data.tag() == tag && match(argument, data.argument(), frame);
    }
  }

  /** The first elements of a list, and the rest. */
  static final class Prefix extends Pattern {
    private final Pattern[] heads;
    private final Pattern rest;

    Prefix(List<Pattern> heads, Pattern rest) {
      this.heads = heads.toArray(new Pattern[0]);
      this.rest = rest;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      Object list = value;
      for (Pattern head : heads) {
        if (!(list instanceof Cons cons) || !match(head, cons.head(), frame)) {
          return false;
        }
        list = cons.tail();
      }
      return match(rest, list, frame);
    }
  }

  /** {@code ::} applied to a pattern for the whole pair. */
  static final class ConsPair extends Pattern {
    private final Pattern pair;

    ConsPair(Pattern pair) {
      this.pair = pair;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return value instanceof Cons cons
          && match(pair, Values.tuple(cons.head(), cons.tail()), frame);
    }
  }

  /** {@code ref pattern}. */
  static final class Contents extends Pattern {
    private final Pattern contents;

    Contents(Pattern contents) {
      this.contents = contents;
    }

    @Override
    boolean matches(Object value, Object[] frame) {
      return match(contents, ((Cell) value).get(0), frame);
    }
  }

  /** An exception. */
  static final class Exn extends Pattern {
    private final Atom name;
    private final Pattern argument;

    Exn(Atom name, Pattern argument) {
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
