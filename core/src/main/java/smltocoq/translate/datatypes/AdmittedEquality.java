package smltocoq.translate.datatypes;

import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Which datatypes admit equality (the Definition, section 4.4). */
public final class AdmittedEquality {
  private static final Table<DatatypeGroup, Boolean> ADMITTED = new Table<>();

  private static final Table<TypeDef, Boolean> DENIED = new Table<>();

  private AdmittedEquality() {}

  public static void deny(Output out, TypeDef def) {
    DENIED.put(out, def, true);
  }

  public static boolean isAdmitted(Output out, DatatypeGroup group) {
    Boolean known = ADMITTED.get(out, group);
    if (known == null) {
      known =
          !DENIED.has(out, group.members().get(0))
              && group.arguments().allMatch(argument -> admits(out, group, argument));
      ADMITTED.put(out, group, known);
    }
    return known;
  }

  private static boolean admits(Output out, DatatypeGroup group, Ty type) {
    Ty head = type.head();
    if (Cells.isCell(head)) {
      // Cells are equal if they are one and the same, which a plain array cannot tell.
      return Cells.isAddress(head) && !head.is(Builtins.STORED_SLICE);
    }
    boolean itself = !(head instanceof Ty.Arrow);
    if (head instanceof Ty.App app && !group.isMember(app)) {
      TypeDef def = app.def();
      itself =
          def.shape() instanceof TypeDef.Opaque opaque
              ? opaque.equality()
              : def.isBasis() || isAdmitted(out, DatatypeGroup.of(out, def));
    }
    return itself && head.parts().stream().allMatch(part -> admits(out, group, part));
  }
}
