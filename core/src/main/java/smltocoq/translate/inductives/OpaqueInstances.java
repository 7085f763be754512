package smltocoq.translate.inductives;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.translate.datatypes.AdmittedEquality;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The instances that the guard check cannot see into: those that a functor's parameter only
 * promises, and those that are built on them. A datatype that is nested through such a container
 * passes its own recursion to them, so they are derived again just before it needs them.
 */
final class OpaqueInstances {
  private static final Table<TypeDef, Boolean> OPAQUE = new Table<>();

  private final Output out;
  private final DatatypeGroup nested;
  private final Set<TypeDef> seen = new HashSet<>();

  private OpaqueInstances(Output out, DatatypeGroup nested) {
    this.out = out;
    this.nested = nested;
  }

  static void record(Output out, DatatypeGroup group, boolean specified) {
    if (specified || group.arguments().anyMatch(argument -> hidesVariable(out, argument))) {
      group.members().forEach(def -> OPAQUE.put(out, def, true));
    }
  }

  private static boolean hidesVariable(Output out, Ty type) {
    Ty head = type.head();
    return (head instanceof Ty.App app && OPAQUE.has(out, app.def()) && !app.variables().isEmpty())
        || head.parts().stream().anyMatch(part -> hidesVariable(out, part));
  }

  /** Emits the instances that the group's own will recurse through, each after those it uses. */
  static void deriveContainersAgain(Output out, DatatypeGroup group) {
    OpaqueInstances containers = new OpaqueInstances(out, group);
    group.arguments().forEach(argument -> containers.around(argument, group::isMember));
  }

  /** Visits the containers that hold a sought type, and says whether there is such a type. */
  private boolean around(Ty written, Predicate<Ty> isSought) {
    Ty type = written.head();
    if (isSought.test(type)) {
      return true;
    }
    boolean holds = false;
    for (Ty part : type.parts()) {
      holds |= around(part, isSought);
    }
    if (holds && type instanceof Ty.App app && OPAQUE.has(out, app.def()) && seen.add(app.def())) {
      DatatypeGroup container = DatatypeGroup.of(out, app.def());
      container.arguments().forEach(argument -> around(argument, Ty.Var.class::isInstance));
      derive(new GroupTerms(out, container));
    }
    return holds;
  }

  private void derive(GroupTerms container) {
    DerivedInstances again = new DerivedInstances(container, null, "_transparent");
    if (Inhabitation.isCoinductive(out, nested)) {
      again.emitInhabited();
    } else if (AdmittedEquality.isAdmitted(out, nested)) {
      again.emitEquality();
    }
  }
}
