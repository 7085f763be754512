package smltocoq.eval.runtime;

/**
 * An int, or a value of one of the program's datatypes, that tells when it is looked at. Patterns,
 * equality and int arithmetic see through it. Other code may not, so what a run on watched values
 * gives is only a guess.
 */
public final class Watched {
  private final Object value;
  private final Runnable onRead;

  public Watched(Object value, Runnable onRead) {
    this.value = value;
    this.onRead = onRead;
  }

  /** The value itself, whether or not it is watched. */
  public static Object read(Object value) {
    if (value instanceof Watched watched) {
      watched.onRead.run();
      return watched.value;
    }
    return value;
  }

  /** A list that tells when its head or its tail is taken. */
  public static Cons cons(Object head, Object tail, Runnable onHead, Runnable onTail) {
    return new Cons(head, tail) {
      @Override
      public Object head() {
        onHead.run();
        return super.head();
      }

      @Override
      public Object tail() {
        onTail.run();
        return super.tail();
      }
    };
  }
}
