package smltocoq.translate.names;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.ModuleExpr;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** How to refer to an entity from the place where the output stands. */
final class EntityPaths {
  private record Aliased(@Nullable ModuleDef within, Entity entity) {}

  private static final Table<Entity, Label> PLACES = new Table<>();
  private static final Table<Aliased, String> ALIASES = new Table<>();

  private static final Table<Label, Boolean> ABBREVIATED = new Table<>();

  /** The modules that have been qualified by an open module, since another had their name. */
  private static final Table<Entity, Boolean> SHADOWED = new Table<>();

  private EntityPaths() {}

  static boolean wasShadowed(Output out, Entity entity) {
    return SHADOWED.has(out, entity);
  }

  static boolean isAlias(Output out, String name) {
    return Label.nearest(out, ABBREVIATED, false, name) != null;
  }

  static void place(Output out, Entity entity, Label label) {
    PLACES.put(out, entity, label);
  }

  static @Nullable Label placeOf(Output out, Entity entity) {
    return PLACES.get(out, entity);
  }

  static Label place(Output out, Entity entity) {
    return Objects.requireNonNull(placeOf(out, entity), () -> entity.name() + " has no Coq name");
  }

  static void alias(Output out, Entity entity, Label label) {
    LabelHolders.hold(out, label, entity);
    ABBREVIATED.put(out, label, true);
    ALIASES.put(out, new Aliased(label.owner(), entity), label.name());
  }

  /** Gives the entity a second name, for when its first will mean something else. */
  static void declareAlias(Output out, Entity entity, Label label) {
    out.emit(abbreviation(label.name(), entity, to(out, entity)).derived());
    alias(out, entity, label);
  }

  static Sentence abbreviation(String name, Entity entity, String path) {
    if (!(entity instanceof ModuleDef module)) {
      return new Sentence.Abbreviation(name, List.of(), Term.ref(path), false);
    }
    return module.isSignature()
        ? new Sentence.ModuleTypeAlias(name, List.of(), ModuleExpr.of(path))
        : new Sentence.ModuleAlias(name, List.of(), null, ModuleExpr.of(path));
  }

  static String to(Output out, Entity entity) {
    Label place = place(out, entity);
    if (means(out, place.name(), entity)) {
      return place.name();
    }
    List<ModuleDef> open = out.openModules();
    for (int i = 0; i <= open.size(); i++) {
      String alias = ALIASES.get(out, new Aliased(i < open.size() ? open.get(i) : null, entity));
      if (alias != null && means(out, alias, entity)) {
        return alias;
      }
    }
    ModuleDef owner = place.owner();
    if (owner != null) {
      if (entity instanceof ModuleDef && open.contains(owner)) {
        SHADOWED.put(out, entity, true);
      }
      return (open.contains(owner) ? place(out, owner).name() : to(out, owner))
          + "."
          + place.name();
    }
    if (open.isEmpty()) {
      throw new IllegalStateException(entity.name() + " has lost its Coq name");
    }
    // A module shadows it, and the top level has no name by which to qualify it.
    Label alias = LabelHolders.numbered(out, place, 1);
    out.atTopLevel(() -> declareAlias(out, entity, alias));
    return alias.name();
  }

  private static boolean means(Output out, String name, Entity entity) {
    return LabelHolders.resolve(out, entity instanceof ModuleDef, name) == entity
        && !LabelHolders.isKeyword(out, name);
  }
}
