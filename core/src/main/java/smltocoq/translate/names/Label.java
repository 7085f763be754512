package smltocoq.translate.names;

import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** A name in one module, or at top level. Coq keeps modules apart from everything else. */
record Label(@Nullable ModuleDef owner, boolean ofModule, String name) {
  /** The label that {@code entity} would have under this name in the innermost open module. */
  static Label here(Output out, Entity entity, String name) {
    return new Label(out.currentModule(), entity instanceof ModuleDef, name);
  }

  /** The entry for the name in the innermost open module that has one, or else at top level. */
  static <V> @Nullable V nearest(Output out, Table<Label, V> table, boolean ofModule, String name) {
    for (ModuleDef module : out.openModules()) {
      V found = table.get(out, new Label(module, ofModule, name));
      if (found != null) {
        return found;
      }
    }
    return table.get(out, new Label(null, ofModule, name));
  }

  Label named(String other) {
    return new Label(owner, ofModule, other);
  }
}
