package smltocoq.eval;

/**
 * A compiled expression. Direct code returns a value or throws; other code may also return a {@link
 * Raised} or {@link Machine#SUSPENDED}, so it stands only in tail position, as a step of a {@link
 * Block} or under a handler.
 */
abstract class Code {
  private final boolean direct;

  Code(boolean direct) {
    this.direct = direct;
  }

  final boolean isDirect() {
    return direct;
  }

  abstract Object run(Machine machine, Object[] frame);

  /** Runs direct code of type bool. */
  boolean test(Machine machine, Object[] frame) {
    return (Boolean) run(machine, frame);
  }

  /** Runs code, sparing the commonest operands a virtual call. */
  static Object value(Code code, Machine machine, Object[] frame) {
    if (code instanceof Atom.Local local) {
      return frame[local.slot];
    }
    return code instanceof Atom.Constant constant ? constant.value : code.run(machine, frame);
  }

  /** Code that has work left when a part of it is suspended. */
  abstract static class Resumable extends Code {
    Resumable(boolean direct) {
      super(direct);
    }

    /** Goes on from where it was saved, given the part's value or {@link Raised}. */
    abstract Object resume(Machine machine, Object[] frame, Object result);
  }
}
