package smltocoq.eval.code;

import java.util.List;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Raised;

/** A step that may fill a slot, and then the code that gives the result. */
public final class Block extends CompiledCode.Resumable {
  /** The slot of a step that runs for its effect. */
  public static final int NO_SLOT = -1;

  /** Code and the slot that takes its value. */
  public record Step(int slot, CompiledCode code) {}

  private final int slot;
  private final CompiledCode first;
  private final CompiledCode rest;

  private Block(Step step, CompiledCode rest) {
    super(step.code().isDirect() && rest.isDirect());
    this.slot = step.slot();
    this.first = step.code();
    this.rest = rest;
  }

  /** The steps in order, then the last code. */
  public static CompiledCode of(List<Step> steps, CompiledCode last) {
    CompiledCode rest = last;
    for (int i = steps.size() - 1; i >= 0; i--) {
      rest = new Block(steps.get(i), rest);
    }
    return rest;
  }

  @Override
  public Object run(Machine machine, Object[] frame) {
    Object result = first.run(machine, frame);
    return result == Machine.SUSPENDED ? machine.save(this, frame) : resume(machine, frame, result);
  }

  @Override
  public Object resume(Machine machine, Object[] frame, Object result) {
    if (result instanceof Raised) {
      return result;
    }
    if (slot != NO_SLOT) {
      frame[slot] = result;
    }
    return rest.run(machine, frame);
  }
}
