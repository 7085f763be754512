package smltocoq.eval;

/** A variable or constant: code without effect, which may be run at any time. */
abstract class Atom extends Code {
  Atom() {
    super(true);
  }

  abstract Object get(Object[] frame);

  @Override
  final Object run(Machine machine, Object[] frame) {
    return get(frame);
  }

  /** A value known when compiling, as everything declared at top level or in a structure is. */
  static final class Constant extends Atom {
    final Object value;

    Constant(Object value) {
      this.value = value;
    }

    @Override
    Object get(Object[] frame) {
      return value;
    }
  }

  /** A slot of the running function's frame. */
  static final class Local extends Atom {
    final int slot;

    Local(int slot) {
      this.slot = slot;
    }

    @Override
    Object get(Object[] frame) {
      return frame[slot];
    }
  }

  /** A free variable of the running function. */
  static final class Captured extends Atom {
    private final int index;

    Captured(int index) {
      this.index = index;
    }

    @Override
    Object get(Object[] frame) {
      return ((Closure) frame[0]).captured[index];
    }
  }
}
