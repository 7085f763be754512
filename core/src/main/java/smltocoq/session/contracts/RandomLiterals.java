package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import smltocoq.eval.runtime.RuntimeValues;
import smltocoq.typed.Exp;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;

/** The seeded source of random ints and texts, which leans towards those that find faults. */
final class RandomLiterals {
  private static final long SEED = 1997;
  private static final int LARGEST_CONSTANT_BITS = 60;
  private static final int LONGEST = 120;
  private static final String COMMON_CHARACTERS = "abcabcab zAZ09,.\n";

  private final Random random = new Random(SEED);
  private final List<Long> integers = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Long> recent = new ArrayList<>();
  private int size;
  private boolean natural;
  private boolean ascending;
  private boolean repeating;
  private long last;
  private int sharedLength;

  /** The constants in the given code are tried too, since they mark its boundaries. */
  RandomLiterals(List<Node> code) {
    Set<Object> constants = new LinkedHashSet<>();
    for (Node root : code) {
      root.forEach(
          node -> {
            if (node instanceof Exp.Constant constant) {
              constants.add(RuntimeValues.of(constant.value()));
            } else if (node instanceof Pat.Constant constant) {
              constants.add(RuntimeValues.of(constant.value()));
            }
          });
    }
    for (Object constant : constants) {
      if (!(constant instanceof Number number)) {
        texts.add(constant.toString());
      } else if (Math.abs(number.doubleValue()) < 1L << LARGEST_CONSTANT_BITS) {
        integers.add(number.longValue());
      }
    }
  }

  /**
   * Starts on a new input. Some inputs have no negative ints, and some have ascending ones, which
   * makes sorted lists and search trees. In some, most lists are equally long.
   */
  void begin(int newSize) {
    size = newSize;
    natural = oneIn(2);
    ascending = oneIn(3);
    repeating = oneIn(2);
    sharedLength = oneIn(4) ? anyLength(size) : -1;
    recent.clear();
    restart();
  }

  /** Starts on a new sequence, whose ints need not be above the earlier ones. */
  void restart() {
    last = natural ? -1 : -1 - below(size + 1);
  }

  int size() {
    return size;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }

  <T> T among(List<T> options) {
    return options.get(below(options.size()));
  }

  long integer() {
    last = ascending ? last + (repeating && oneIn(4) ? 0 : 1 + below(1 + size / 3)) : anyInteger();
    recent.add(last);
    return last;
  }

  /** A unary number. Most are small, since a call may take steps for each of its constructors. */
  long natural() {
    if (ascending) {
      return Math.max(0, integer());
    }
    return oneIn(6) ? Math.abs(integer()) : below(size / 2 + 2);
  }

  /** The length of a list for which there is so much room. */
  int length(int room) {
    if (room < size) {
      return below(room + 1);
    }
    return sharedLength >= 0 && !oneIn(8) ? sharedLength : anyLength(room);
  }

  /** The same for a tree, which needs more nodes to be as deep. */
  int nodes(int room) {
    return room == size && oneIn(3) ? room / 2 + below(room + 1) : length(room);
  }

  private int anyLength(int room) {
    long marked = room > 3 && !integers.isEmpty() && oneIn(6) ? nudged(among(integers)) : -1;
    return 0 <= marked && marked <= LONGEST ? (int) marked : below(room + 1);
  }

  private long anyInteger() {
    if (!recent.isEmpty() && oneIn(5)) {
      return nudged(among(recent));
    }
    if (size > 1 && !integers.isEmpty() && oneIn(5)) {
      return nudged(among(integers) * (oneIn(4) ? 1 + below(size) : 1));
    }
    int reach = size > 3 && oneIn(5) ? size * size * (oneIn(3) ? size : 1) : size + 1;
    return natural ? below(reach + 1) : below(2 * reach + 1) - reach;
  }

  private long nudged(long integer) {
    return Math.max(-(1L << LARGEST_CONSTANT_BITS), Math.min(integer, 1L << LARGEST_CONSTANT_BITS))
        + (oneIn(2) ? 0 : below(3) - 1);
  }

  char character() {
    String known = texts.isEmpty() ? "" : among(texts);
    if (!known.isEmpty() && oneIn(2)) {
      return (char) (known.charAt(below(known.length())) + (oneIn(8) ? below(3) - 1 : 0));
    }
    return oneIn(6)
        ? (char) below(oneIn(4) ? 256 : 128)
        : COMMON_CHARACTERS.charAt(below(Math.min(COMMON_CHARACTERS.length(), 2 + 3 * size)));
  }

  String text(int longest) {
    if (!texts.isEmpty() && oneIn(4)) {
      return among(texts);
    }
    StringBuilder text = new StringBuilder();
    for (int i = below(longest + 1); i > 0; i--) {
      text.append(character());
    }
    return text.toString();
  }

  /** A sequence that is a small step away from the one that made an input. */
  List<Long> varied(Choices input) {
    List<Long> sequence = new ArrayList<>(input.sequence());
    if (!input.integers().isEmpty() && !oneIn(3)) {
      long step = oneIn(2) ? 1 : -1 - below(2);
      for (int i = below(2); i >= 0; i--) {
        int at = among(input.integers());
        sequence.set(at, Choices.encode(Choices.decode(sequence.get(at)) + step));
      }
    } else if (!input.parts().isEmpty()) {
      Choices.Part part = among(input.parts());
      sequence.addAll(part.start(), input.sequence().subList(part.start(), part.end()));
    }
    return sequence;
  }
}
