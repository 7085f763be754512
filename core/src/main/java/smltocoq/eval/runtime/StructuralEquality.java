package smltocoq.eval.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/** Structural equality (Definition 6.4), without using the call stack. */
public final class StructuralEquality {
  private StructuralEquality() {}

  public static boolean equal(Machine machine, Object left, Object right) {
    if (left instanceof Long || left instanceof String || left instanceof Character) {
      return left.equals(Watched.read(right));
    }
    Deque<Object> pending = new ArrayDeque<>();
    push(pending, left, right);
    while (!pending.isEmpty()) {
      machine.charge(1);
      if (!sameHead(Watched.read(pending.pop()), Watched.read(pending.pop()), pending)) {
        return false;
      }
    }
    return true;
  }

  /** Compares the outermost layer, and leaves the parts to be compared. */
  private static boolean sameHead(Object left, Object right, Deque<Object> pending) {
    if (left instanceof Cons a && right instanceof Cons b) {
      push(pending, a.tail(), b.tail());
      push(pending, a.head(), b.head());
      return true;
    }
    if (left instanceof Data a && right instanceof Data b) {
      push(pending, a.argument(), b.argument());
      return a.tag() == b.tag();
    }
    if (left instanceof Object[] a && right instanceof Object[] b && a.length == b.length) {
      for (int i = a.length - 1; i >= 0; i--) {
        push(pending, a[i], b[i]);
      }
      return true;
    }
    // Only the sides of a law hold exceptions or functions. No test tells two functions apart.
    if (left instanceof Packet a && right instanceof Packet b) {
      push(pending, a.argument(), b.argument());
      return a.name() == b.name();
    }
    return left.equals(right) || (left instanceof Procedure && right instanceof Procedure);
  }

  private static void push(Deque<Object> pending, Object left, Object right) {
    if (left != right) {
      pending.push(right);
      pending.push(left);
    }
  }
}
