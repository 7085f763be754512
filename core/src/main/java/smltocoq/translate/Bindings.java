package smltocoq.translate;

import java.util.List;
import java.util.Optional;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.lower.Meanings;
import smltocoq.translate.mutation.local.LocalState;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.types.Ref;
import smltocoq.types.TyName;

/** Lets a caller speak in Gallina about what a context holds. */
public final class Bindings {
  private Bindings() {}

  /** The name that means a value at top level, even a shadowed one; empty if it has none. */
  public static Optional<String> name(Context context, Ref value) {
    Global global = Meanings.find(new Output(context), value);
    return global == null ? Optional.empty() : name(context, global);
  }

  /** Whether the program so far has Gallina for refs or arrays. */
  public static boolean hasCells(Context context) {
    return LocalState.hasSeenCells(new Output(context));
  }

  /** A datatype's constructors in the order that Coq has them, which a signature may have set. */
  public static List<String> constructors(Context context, TyName type) {
    TypeDef def = Meanings.find(new Output(context), type);
    return def != null && def.self().head() instanceof Ty.App data
        ? data.def().constructors().stream().map(Global::name).toList()
        : List.of();
  }

  /** The name that means the entity at top level; empty inside a functor, where none does. */
  public static Optional<String> name(Context context, Entity entity) {
    Output out = new Output(context);
    return Names.reachable(out, entity) ? Optional.of(Names.path(out, entity)) : Optional.empty();
  }
}
