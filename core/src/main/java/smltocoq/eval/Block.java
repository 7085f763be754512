package smltocoq.eval;

import java.util.List;

/** A step that may fill a slot, and then the code that gives the result. */
final class Block extends Code.Resumable {
  /** The slot of a step that runs for its effect. */
  static final int NO_SLOT = -1;

  /** Code and the slot that takes its value. */
  record Step(int slot, Code code) {}

  private final int slot;
  private final Code first;
  private final Code rest;

  private Block(Step step, Code rest) {
    super(step.code().isDirect() && rest.isDirect());
    this.slot = step.slot();
    this.first = step.code();
    this.rest = rest;
  }

  /** The steps in order, then the last code. */
  static Code of(List<Step> steps, Code last) {
    Code rest = last;
    for (int i = steps.size() - 1; i >= 0; i--) {
      rest = new Block(steps.get(i), rest);
    }
    return rest;
  }

  @Override
  Object run(Machine machine, Object[] frame) {
    Object result = first.run(machine, frame);
    return result == Machine.SUSPENDED ? machine.save(this, frame) : resume(machine, frame, result);
  }

  @Override
  Object resume(Machine machine, Object[] frame, Object result) {
    if (result instanceof Raised) {
      return result;
    }
    if (slot != NO_SLOT) {
      frame[slot] = result;
    }
    return rest.run(machine, frame);
  }
}
