package smltocoq.eval.code;

import java.util.List;
import smltocoq.eval.runtime.Atom;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Procedure;

/**
 * The function {@code f o g}, run like compiled code so that long chains need no deep stack. Its
 * call of {@code f} is a tail call.
 */
public final class Composition extends Procedure {
  private static final CompiledCode BODY =
      Block.of(
          List.of(new Block.Step(2, new CallCode.Unknown(slot(1), slot(2), null))),
          new CallCode.Unknown(slot(0), slot(2), null));

  private final Object outer;
  private final Object inner;

  public Composition(Object outer, Object inner) {
    this.outer = outer;
    this.inner = inner;
  }

  public Object outer() {
    return outer;
  }

  public Object inner() {
    return inner;
  }

  private static CompiledCode slot(int index) {
    return new Atom.Local(index);
  }

  @Override
  public Object call(Machine machine, Object argument) {
    return machine.enter(BODY, new Object[] {outer, inner, argument}, null);
  }
}
