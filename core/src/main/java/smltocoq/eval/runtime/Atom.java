package smltocoq.eval.runtime;

/** A variable or constant: code without effect, which may be run at any time. */
public abstract class Atom extends CompiledCode {
  Atom() {
    super(true);
  }

  public abstract Object get(Object[] frame);

  @Override
  public final Object run(Machine machine, Object[] frame) {
    return get(frame);
  }

  /** A value known when compiling, as everything declared at top level or in a structure is. */
  public static final class Constant extends Atom {
    public final Object value;

    public Constant(Object value) {
      this.value = value;
    }

    @Override
    public Object get(Object[] frame) {
      return value;
    }
  }

  /** A slot of the running function's frame. */
  public static final class Local extends Atom {
    public final int slot;

    public Local(int slot) {
      this.slot = slot;
    }

    @Override
    public Object get(Object[] frame) {
      return frame[slot];
    }
  }

  /** A free variable of the running function. */
  public static final class Captured extends Atom {
    private final int index;

    public Captured(int index) {
      this.index = index;
    }

    @Override
    public Object get(Object[] frame) {
      return ((Closure) frame[0]).captured[index];
    }
  }
}
