package smltocoq.eval;

import java.util.List;

/** Steps that run in order and fill slots, then the code that gives the result. */
final class Block extends Code.Resumable {
  /** The slot of a step that runs for its effect. */
  static final int NO_SLOT = -1;

  /** Code and the slot that takes its value. */
  record Step(int slot, Code code) {}

  private final int[] slots;
  private final Code[] codes;
  private final Code last;

  private Block(List<Step> steps, Code last, boolean direct) {
    super(direct);
    this.slots = new int[steps.size()];
    this.codes = new Code[steps.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = steps.get(i).slot();
      codes[i] = steps.get(i).code();
    }
    this.last = last;
  }

  static Code of(List<Step> steps, Code last) {
    boolean direct = last.isDirect();
    for (Step step : steps) {
      direct &= step.code().isDirect();
    }
    return steps.isEmpty() ? last : new Block(steps, last, direct);
  }

  @Override
  Object run(Machine machine, Object[] frame) {
    return runFrom(0, machine, frame);
  }

  @Override
  Object resume(Machine machine, Object[] frame, int position, Object result) {
    if (result instanceof Raised) {
      return result;
    }
    store(frame, position, result);
    return runFrom(position + 1, machine, frame);
  }

  private Object runFrom(int start, Machine machine, Object[] frame) {
    for (int i = start; i < codes.length; i++) {
      Object result = codes[i].run(machine, frame);
      if (result == Machine.SUSPENDED) {
        return machine.save(this, frame, i);
      }
      if (result instanceof Raised) {
        return result;
      }
      store(frame, i, result);
    }
    return last.run(machine, frame);
  }

  private void store(Object[] frame, int step, Object value) {
    if (slots[step] != NO_SLOT) {
      frame[slots[step]] = value;
    }
  }
}
