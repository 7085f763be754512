package smltocoq.translate.emit;

import java.util.HashSet;
import java.util.Set;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * A model of the universe that Coq gives a type, as the set of what it is the greatest of; none for
 * {@code Set}. Each abstract type has a universe, and so has each parameter of a declared type,
 * whatever its argument. Only tuples, arrows and the Basis's types are as small as their parts.
 */
public final class Universes {
  private static final Table<ModuleDef, Boolean> APPLICATIONS = new Table<>();

  private final Output out;
  private final Set<Object> found = new HashSet<>();
  private final Set<TypeDef> seen = new HashSet<>();
  private final boolean withArguments;

  private Universes(Output out, boolean withArguments) {
    this.out = out;
    this.withArguments = withArguments;
  }

  /** Records that the module is a functor's result, whose types keep the functor's universes. */
  public static void recordApplication(Output out, ModuleDef module) {
    APPLICATIONS.put(out, module, true);
  }

  /** What makes up the universe of a type, apart from its type variables. */
  static Set<Object> of(Output out, Ty type) {
    Universes universes = new Universes(out, false);
    universes.add(type, false);
    return universes.found;
  }

  /** All that Coq knows to lie no higher than the type. */
  static Set<Object> beneath(Output out, Ty type) {
    Universes universes = new Universes(out, true);
    universes.add(type, false);
    return universes.found;
  }

  private void add(Ty type, boolean inDeclaration) {
    boolean partsCount = true;
    if (type instanceof Ty.Var variable && inDeclaration) {
      found.add(variable.variable());
    } else if (Cells.isAddress(type)) {
      // It is in Set, whatever its cell holds.
      partsCount = false;
    } else if (type instanceof Ty.Fields record) {
      found.add(record.labels());
      partsCount = withArguments;
    } else if (type instanceof Ty.App app && !app.def().isBasis()) {
      if (app.def().shape() instanceof TypeDef.Alias alias && !Names.reachable(out, app.def())) {
        add(app.instantiate(alias.body()), inDeclaration);
        return;
      }
      addDeclaration(app.def());
      partsCount = withArguments && !(app.def().shape() instanceof TypeDef.Opaque);
    }
    if (partsCount) {
      type.parts().forEach(part -> add(part, inDeclaration));
    }
  }

  private void addDeclaration(TypeDef def) {
    if (!seen.add(def)) {
      return;
    }
    boolean hasContents = true;
    if (def.shape() instanceof TypeDef.Alias alias) {
      add(alias.body(), true);
    } else if (def.shape() instanceof TypeDef.Data data) {
      hasContents = data.constructors().stream().anyMatch(Global::takesArgument);
      for (Global constructor : data.constructors()) {
        if (constructor.type() instanceof Ty.Arrow arrow) {
          add(arrow.parameter(), true);
        }
      }
    }
    if (def.shape() instanceof TypeDef.Opaque || (hasContents && comesFromFunctor(def))) {
      found.add(def);
    }
  }

  private boolean comesFromFunctor(Entity entity) {
    ModuleDef owner = Names.owner(out, entity);
    return owner != null
        && ((APPLICATIONS.has(out, owner) && !out.openModules().contains(owner))
            || comesFromFunctor(owner));
  }
}
