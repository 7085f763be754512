package smltocoq.translate.datatypes;

import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Which datatypes have an {@code Inhabited} instance only on condition that a functor's parameter
 * has one. A module type asks for an instance with no such condition, so theirs does not meet it.
 */
public final class InhabitantConditions {
  private static final Table<TypeDef, Boolean> GRANTED = new Table<>();

  private static final Table<TypeDef, Boolean> CONDITIONAL = new Table<>();

  private InhabitantConditions() {}

  /** Records that a module type has an {@code Inhabited} instance for this abstract type. */
  public static void grant(Output out, TypeDef def) {
    GRANTED.put(out, def, true);
  }

  /** Whether a need of a witness is met wherever the type is known, and so is no condition. */
  public static boolean isGranted(Output out, Ty need) {
    return need instanceof Ty.App app && app.parts().isEmpty() && GRANTED.has(out, app.def());
  }

  /** Records which members of a declared group have an instance with a condition. */
  public static void record(Output out, DatatypeGroup group) {
    Inhabitation.witnesses(out, group)
        .forEach(
            (def, witness) -> {
              if (witness.needs().stream()
                  .anyMatch(need -> need instanceof Ty.App && !isGranted(out, need))) {
                CONDITIONAL.put(out, def, true);
              }
            });
  }

  /** The result of applying a Coq functor has the instances of its body, conditions and all. */
  public static void inherit(Output out, TypeDef inBody, TypeDef inResult) {
    if (isConditional(out, inBody)) {
      CONDITIONAL.put(out, inResult, true);
    }
  }

  public static boolean isConditional(Output out, TypeDef def) {
    return CONDITIONAL.has(out, def);
  }
}
