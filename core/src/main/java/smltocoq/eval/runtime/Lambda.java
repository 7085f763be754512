package smltocoq.eval.runtime;

import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;

/**
 * The compiled code of a function. Its frame holds the closure, then the arguments, then the
 * variables and temporaries. A tuple that every clause takes apart is passed as its components.
 */
public final class Lambda {
  /** What a function was compiled from. Running it needs none of that. */
  public interface Origin {}

  private final int[] widths;
  private final Span span;
  private CompiledCode body = new Atom.Constant(RuntimeValues.UNIT);
  private int frameSize;
  private @Nullable Origin origin;

  /** The widths say how many slots each curried argument takes. */
  public Lambda(int[] widths, Span span) {
    this.widths = widths;
    this.span = span;
  }

  /** Supplies the body, which may already refer to this function. */
  public void define(CompiledCode code, int slots) {
    body = code;
    frameSize = slots;
  }

  public void setOrigin(Origin source) {
    origin = source;
  }

  public @Nullable Origin origin() {
    return origin;
  }

  public int arity() {
    return widths.length;
  }

  public int width(int argument) {
    return widths[argument];
  }

  public Object[] newFrame(Object closure) {
    // The JVM allocates an array much faster when its length is a constant.
    Object[] frame =
        frameSize <= 4 ? new Object[4] : frameSize <= 8 ? new Object[8] : new Object[frameSize];
    frame[0] = closure;
    return frame;
  }

  /** Puts a curried argument into the frame at a slot, and returns the next slot. */
  int pass(Object[] frame, int slot, int argument, Object value) {
    int width = widths[argument];
    if (width == 1) {
      frame[slot] = value;
    } else {
      Object[] components = (Object[]) value;
      for (int i = 0; i < width; i++) {
        frame[slot + i] = components[i];
      }
    }
    return slot + width;
  }

  public Object enter(Machine machine, Object[] frame) {
    return machine.enter(body, frame, span);
  }
}
