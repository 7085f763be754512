package smltocoq.eval;

/** A list that is not empty. The tail is another one, or {@link #NIL}. */
public final class Cons {
  public static final Object NIL = new Object();

  private final Object head;
  private final Object tail;

  public Cons(Object head, Object tail) {
    this.head = head;
    this.tail = tail;
  }

  public Object head() {
    return head;
  }

  public Object tail() {
    return tail;
  }
}
