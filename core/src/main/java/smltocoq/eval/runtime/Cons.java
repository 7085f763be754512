package smltocoq.eval.runtime;

import java.util.List;

/** A list that is not empty. The tail is another one, or {@link #NIL}. */
public class Cons {
  public static final Object NIL = new Object();

  private final Object head;
  private final Object tail;

  public Cons(Object head, Object tail) {
    this.head = head;
    this.tail = tail;
  }

  /** The items in front of a list. */
  public static Object onto(List<?> items, Object tail) {
    Object list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Cons(items.get(i), list);
    }
    return list;
  }

  public static long length(Object list) {
    long length = 0;
    for (Object rest = list; rest instanceof Cons cons; rest = cons.tail()) {
      length++;
    }
    return length;
  }

  public Object head() {
    return head;
  }

  public Object tail() {
    return tail;
  }
}
