package smltocoq.translate.inspect;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Definition;

/** Checks that the IR is well scoped and well typed. */
public final class IrChecker {
  private IrChecker() {}

  /** All that is wrong in the definitions; nothing if the pass has done its work properly. */
  public static List<Fault> faults(Snapshot snapshot) {
    List<Fault> faults = new ArrayList<>();
    for (Definition definition : snapshot.definitions()) {
      ScopeChecker.check(
          definition,
          snapshot.inScope(),
          detail -> faults.add(new Fault(Fault.Kind.ILL_SCOPED, definition.global(), detail)));
      TypeChecker.check(
          definition,
          detail -> faults.add(new Fault(Fault.Kind.ILL_TYPED, definition.global(), detail)));
    }
    return faults;
  }
}
