package smltocoq.translate.names;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

  private EntityPaths() {}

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
    if (place.owner() != null) {
      return qualified(out, entity);
    }
    if (open.isEmpty()) {
      throw new IllegalStateException(entity.name() + " has lost its Coq name");
    }
    // A module shadows it, and the top level has no name by which to qualify it.
    Label alias = LabelHolders.numbered(out, place, 1);
    out.atTopLevel(() -> declareAlias(out, entity, alias));
    return alias.name();
  }

  /** The path to a member of a module, by way of that module. */
  private static String qualified(Output out, Entity member) {
    Label place = place(out, member);
    ModuleDef owner = Objects.requireNonNull(place.owner());
    boolean open = out.openModules().contains(owner);
    String prefix = open ? place(out, owner).name() : to(out, owner);
    if (place(out, owner).owner() != null && hasRival(out, prefix, owner, place)) {
      prefix = qualified(out, owner);
    }
    return prefix + "." + place.name();
  }

  /**
   * Whether another module that goes by the prefix has a member of the same name. Coq would take
   * whichever member is the later, even if its module is still open.
   */
  private static boolean hasRival(Output out, String prefix, ModuleDef owner, Label member) {
    return Stream.concat(
            out.openModules().stream().filter(each -> place(out, each).name().equals(prefix)),
            Stream.ofNullable(LabelHolders.resolve(out, true, prefix)))
        .anyMatch(
            each ->
                each != owner
                    && each instanceof ModuleDef rival
                    && LabelHolders.isDeclared(
                        out, new Label(rival, member.ofModule(), member.name())));
  }

  private static boolean means(Output out, String name, Entity entity) {
    return LabelHolders.resolve(out, entity instanceof ModuleDef, name) == entity
        && !LabelHolders.isKeyword(out, name);
  }
}
