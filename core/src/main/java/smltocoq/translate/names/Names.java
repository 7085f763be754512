package smltocoq.translate.names;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.types.Binding;

/**
 * Gives entities their Coq names. A plain name always means the latest SML binding. Coq declares a
 * name once in each module, so a later binding is wrapped in a module of its own and exported.
 */
public final class Names {
  /** Modules whose members cannot be named once they are closed: functors and module types. */
  private static final Table<ModuleDef, Boolean> SEALED = new Table<>();

  private static final Table<ModuleDef, Boolean> SHADOWED = new Table<>();

  private Names() {}

  /** Names the entities, then runs {@code body}, which emits the sentences that declare them. */
  public static void define(Output out, List<? extends Entity> entities, Runnable body) {
    Set<Label> labels = new LinkedHashSet<>();
    Label rebound = null;
    for (Entity entity : entities) {
      Label label = LabelHolders.choose(out, entity, labels);
      labels.add(label);
      if (LabelHolders.isDeclared(out, label)) {
        rebound = rebound == null ? label : rebound;
        keepHolderNameable(out, label);
      }
      // Coq will not start a module type beside a constant of the same name.
      if (entity instanceof ModuleDef module
          && module.isSignature()
          && !module.hidden()
          && LabelHolders.isDeclared(out, new Label(label.owner(), false, label.name()))) {
        rebound = label;
      }
      if (label.ofModule()
          && LabelHolders.resolve(out, true, label.name()) instanceof ModuleDef outer) {
        SHADOWED.put(out, outer, true);
      }
      LabelHolders.hold(out, label, entity);
      EntityPaths.place(out, entity, label);
      DerivedNames.declare(out, entity, label);
      explainSpelling(out, entity, label.name());
    }
    if (rebound == null) {
      body.run();
    } else {
      wrap(out, rebound.name(), body);
    }
  }

  /** Defines one entity by the sentence that {@code declaration} makes of its name. */
  public static void define(Output out, Entity entity, Function<String, Sentence> declaration) {
    define(out, List.of(entity), () -> out.emit(declaration.apply(declared(out, entity))));
  }

  /** The entity's name in the sentence that declares it. */
  public static String declared(Output out, Entity entity) {
    return EntityPaths.place(out, entity).name();
  }

  /** A name, perhaps qualified, that means the entity here. It may emit an abbreviation. */
  public static String path(Output out, Entity entity) {
    return EntityPaths.to(out, entity);
  }

  public static Term ref(Output out, Entity entity) {
    return Term.ref(path(out, entity));
  }

  /** A constant of Coq's library or ours, qualified if the program has shadowed it. */
  public static Term library(Output out, String name) {
    return Term.ref(libraryPath(out, name));
  }

  public static String libraryPath(Output out, String name) {
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    boolean shadowed =
        LabelHolders.resolve(out, dot >= 0, first) != null
            || (dot < 0 && LabelHolders.isForeign(out, name))
            || LabelHolders.isKeyword(out, first);
    return shadowed ? Library.qualified(name) : name;
  }

  /** Whether another module has been given its name where it was in sight. */
  public static boolean wasShadowed(Output out, ModuleDef module) {
    return SHADOWED.has(out, module);
  }

  /** Whether the entity has been given a name. */
  public static boolean isNamed(Output out, Entity entity) {
    return EntityPaths.placeOf(out, entity) != null;
  }

  /** Whether the entity has been named, and not inside a sealed module that is now closed. */
  public static boolean reachable(Output out, Entity entity) {
    Label place = EntityPaths.placeOf(out, entity);
    if (place == null) {
      return false;
    }
    ModuleDef owner = place.owner();
    return owner == null
        || out.openModules().contains(owner)
        || (!SEALED.has(out, owner) && reachable(out, owner));
  }

  /** Records that the module is a functor or a module type. */
  public static void seal(Output out, ModuleDef module) {
    SEALED.put(out, module, true);
  }

  /** Frees the name of an entity that is not going to be declared after all. */
  public static void forget(Output out, Entity entity) {
    LabelHolders.free(out, EntityPaths.place(out, entity));
  }

  /** Whether the open module has a submodule under this SML name already. */
  public static boolean hasSubmodule(Output out, String smlName) {
    Label label = new Label(out.currentModule(), true, Spelling.identifier(smlName));
    while (LabelHolders.isKeyword(out, label)) {
      label = label.named(label.name() + "'");
    }
    return LabelHolders.holder(out, label) != null;
  }

  /** The module that declares the entity; null for the top level, or if nothing does. */
  public static @Nullable ModuleDef owner(Output out, Entity entity) {
    Label place = EntityPaths.placeOf(out, entity);
    return place == null ? null : place.owner();
  }

  /** Whether the module, or one inside it, declares the entity. */
  public static boolean isWithin(Output out, Entity entity, ModuleDef module) {
    ModuleDef owner = owner(out, entity);
    return owner != null && (owner == module || isWithin(out, owner, module));
  }

  /** Keeps the names of what a module will export from the hidden entities before them. */
  public static void promise(Output out, ModuleDef module, List<Binding> exports) {
    Set<String> types = new HashSet<>();
    exports.stream().filter(Binding.TypeCon.class::isInstance).forEach(b -> types.add(b.name()));
    for (Binding export : exports) {
      boolean isType = export instanceof Binding.TypeCon;
      String name = Spelling.identifier(export.name());
      boolean sharedWithType = types.contains(name);
      Label label = new Label(module, export instanceof Binding.Structure, name);
      LabelHolders.promise(out, label, isType || (!label.ofModule() && sharedWithType));
    }
  }

  /** The same for the name of a theorem that the open module is to have. */
  public static void promise(Output out, String theorem) {
    LabelHolders.promise(out, new Label(out.currentModule(), false, theorem), false);
  }

  /** Makes {@code smlName} mean the entity here too, as {@code open} and replication do. */
  public static void expose(Output out, String smlName, Entity entity) {
    boolean ofModule = entity instanceof ModuleDef;
    if (LabelHolders.holder(out, Label.here(out, entity, Spelling.identifier(smlName))) == entity) {
      return;
    }
    String path = path(out, entity);
    Entity alias = ofModule ? new ModuleDef(smlName, false) : Helper.rebinding(smlName);
    define(out, alias, name -> EntityPaths.abbreviation(name, entity, path));
    EntityPaths.alias(out, entity, EntityPaths.place(out, alias));
  }

  /** Says that nothing will refer to the entity, which need not even reach Coq. */
  public static void release(Output out, Entity entity) {
    LabelHolders.release(out, EntityPaths.place(out, entity));
  }

  /** Records a name that the user has declared in Coq, at top level. */
  public static void reserve(Output out, String name) {
    LabelHolders.markForeign(out, new Label(null, false, name));
    LabelHolders.markForeign(out, new Label(null, true, name));
  }

  /** Whether a variable of this name would hide something that the program declares. */
  public static boolean isInUse(Output out, String name) {
    return LabelHolders.resolve(out, false, name) != null;
  }

  /** Whether Coq would take this for a variable. Equations takes no abbreviation for one. */
  public static boolean suitsVariable(Output out, String name) {
    if (LabelHolders.isKeyword(out, name)) {
      return false;
    }
    Entity meaning = LabelHolders.resolve(out, false, name);
    return !Library.isConstructor(name)
        && !(meaning instanceof Global global && global.kind() != Global.Kind.VALUE)
        && !(meaning instanceof Helper)
        && !EntityPaths.isAlias(out, name);
  }

  private static void keepHolderNameable(Output out, Label label) {
    Entity older = LabelHolders.holder(out, label);
    if (older == null) {
      return;
    }
    Label alias = LabelHolders.numbered(out, label, 1);
    EntityPaths.declareAlias(out, older, alias);
    if (!older.hidden()) {
      out.note(
          "rebinding",
          null,
          "Coq declares `"
              + label.name()
              + "` only once in a module, so the new one is declared in a module of its own and"
              + " exported. What used the older one still does; it is now called `"
              + alias.name()
              + "`.");
    }
  }

  private static void wrap(Output out, String rebound, Runnable body) {
    Label wrapper = LabelHolders.numbered(out, new Label(out.currentModule(), true, rebound), 2);
    LabelHolders.markForeign(out, wrapper);
    List<Sentence> inside = out.collect(body);
    boolean derived = inside.stream().allMatch(Sentence::isDerived);
    for (Sentence sentence :
        List.of(Sentence.module(wrapper.name(), inside), Sentence.export(wrapper.name()))) {
      out.emit(derived ? sentence.derived() : sentence);
    }
  }

  private static void explainSpelling(Output out, Entity entity, String name) {
    if (entity.hidden() || entity instanceof Helper || name.equals(entity.name())) {
      return;
    }
    String reason =
        Spelling.isSymbolic(entity.name())
            ? "Coq's names cannot be made of symbols"
            : LabelHolders.isKeyword(out, Label.here(out, entity, entity.name()))
                ? "it is a keyword in Coq"
                : "Coq keeps types, values and the lemmas that it derives in one name space";
    out.note("renaming", null, "`" + entity.name() + "` is called `" + name + "`: " + reason + ".");
  }
}
