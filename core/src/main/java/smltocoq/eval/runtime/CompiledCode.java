package smltocoq.eval.runtime;

/**
 * A compiled expression. Direct code returns a value or throws; other code may also return a {@link
 * Raised} or {@link Machine#SUSPENDED}, so it stands only in tail position, as a step of a {@code
 * Block} or under a handler.
 */
public abstract class CompiledCode {
  private final boolean direct;

  protected CompiledCode(boolean direct) {
    this.direct = direct;
  }

  public final boolean isDirect() {
    return direct;
  }

  public abstract Object run(Machine machine, Object[] frame);

  /** Runs direct code of type bool. */
  public boolean test(Machine machine, Object[] frame) {
    return (Boolean) run(machine, frame);
  }

  /** Runs code, sparing the commonest operands a virtual call. */
  public static Object value(CompiledCode code, Machine machine, Object[] frame) {
    if (code instanceof Atom.Local local) {
      return frame[local.slot];
    }
    return code instanceof Atom.Constant constant ? constant.value : code.run(machine, frame);
  }

  /** Code that has work left when a part of it is suspended. */
  public abstract static class Resumable extends CompiledCode {
    protected Resumable(boolean direct) {
      super(direct);
    }

    /** Goes on from where it was saved, given the part's value or {@link Raised}. */
    public abstract Object resume(Machine machine, Object[] frame, Object result);
  }
}
