package smltocoq.basis.text;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.basis.support.Bounds;
import smltocoq.basis.support.Lists;
import smltocoq.eval.runtime.Cons;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Slice;

/** The operations that strings and substrings share, on slices. */
final class Texts {
  private Texts() {}

  /** The part from an index on, of the given length or else to the end. */
  static Slice part(Slice whole, Object start, @Nullable Object length) {
    Slice rest = whole.drop(Bounds.upTo(start, whole.length()));
    return length == null ? rest : rest.take(Bounds.upTo(length, rest.length()));
  }

  static List<Character> characters(Slice slice) {
    return new AbstractList<>() {
      @Override
      public Character get(int index) {
        return slice.charAt(index);
      }

      @Override
      public int size() {
        return slice.length();
      }
    };
  }

  /** The pieces, which are strings, substrings or characters, with a separator between them. */
  static String join(Machine machine, String separator, Object pieces) {
    StringBuilder text = new StringBuilder();
    for (Object rest = pieces; rest instanceof Cons cons; rest = cons.tail()) {
      append(machine, text, cons.head() instanceof Slice s ? s.text() : cons.head().toString());
      append(machine, text, cons.tail() == Cons.NIL ? "" : separator);
    }
    return text.toString();
  }

  /** The images of the characters, which are strings or characters, one after another. */
  static String translate(Machine machine, Slice slice, Function<Character, Object> image) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < slice.length(); i++) {
      append(machine, text, image.apply(slice.charAt(i)).toString());
    }
    return text.toString();
  }

  /** The slices between delimiters. Tokens leave out the empty ones; fields do not. */
  static List<Slice> split(Machine machine, Object isDelimiter, Slice slice, boolean keepEmpty) {
    List<Slice> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= slice.length(); i++) {
      if (i == slice.length() || machine.test(isDelimiter, slice.charAt(i))) {
        if (keepEmpty || i > start) {
          pieces.add(slice.take(i).drop(start));
        }
        start = i + 1;
      }
    }
    return pieces;
  }

  static Object collate(Machine machine, Object compare, Slice left, Slice right) {
    return Lists.collate(machine, compare, characters(left), characters(right));
  }

  private static void append(Machine machine, StringBuilder text, String more) {
    machine.charge(1);
    Bounds.size((long) text.length() + more.length());
    text.append(more);
  }
}
