package smltocoq.translate.names;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Which entity holds each label, and which label a new entity gets. */
final class LabelHolders {
  private static final Table<Label, Entity> HOLDERS = new Table<>();

  /** Labels that Coq has and that the translation never refers to, such as a user's lemma. */
  private static final Table<Label, Boolean> FOREIGN = new Table<>();

  /** Labels that a module's exports will take; true for a type's. */
  private static final Table<Label, Boolean> PROMISED = new Table<>();

  /** Words that a notation has made keywords. */
  private static final Table<Label, Boolean> KEYWORDS = new Table<>();

  /** The last number given after each name, so that a long session need not search for one. */
  private static final Table<Label, Integer> NUMBERS = new Table<>();

  private LabelHolders() {}

  static @Nullable Entity holder(Output out, Label label) {
    return HOLDERS.get(out, label);
  }

  /** What the unqualified name means here. */
  static @Nullable Entity resolve(Output out, boolean ofModule, String name) {
    return Label.nearest(out, HOLDERS, ofModule, name);
  }

  static boolean isDeclared(Output out, Label label) {
    return HOLDERS.has(out, label) || FOREIGN.has(out, label);
  }

  static boolean isForeign(Output out, String name) {
    return Label.nearest(out, FOREIGN, false, name) != null;
  }

  static void hold(Output out, Label label, Entity entity) {
    HOLDERS.put(out, label, entity);
  }

  static void free(Output out, Label label) {
    HOLDERS.remove(out, label);
  }

  static void markForeign(Output out, Label label) {
    FOREIGN.put(out, label, true);
  }

  static void release(Output out, Label label) {
    HOLDERS.remove(out, label);
    markForeign(out, label);
  }

  static void promise(Output out, Label label, boolean toType) {
    PROMISED.put(out, label, toType);
  }

  static void makeKeyword(Output out, String word) {
    KEYWORDS.put(out, new Label(out.currentModule(), false, word), true);
  }

  static boolean isKeyword(Output out, String word) {
    return Library.isKeyword(word) || Label.nearest(out, KEYWORDS, false, word) != null;
  }

  /**
   * Whether Coq would read the label as a word of the command that declares it. A module named
   * {@code Coq} counts too, since Rocq takes a path that starts so to mean its own library.
   */
  static boolean isKeyword(Output out, Label label) {
    String name = label.name();
    return isKeyword(out, name)
        || (label.ofModule()
            ? name.equals("Import") || name.equals("Export") || name.equals("Coq")
            : name.equals("Inline"));
  }

  /** The label for a new entity. If it is declared already, the entity is to take it over. */
  static Label choose(Output out, Entity entity, Set<Label> siblings) {
    Label label = Label.here(out, entity, Spelling.identifier(entity.name()));
    if (!(entity instanceof Helper) && label.name().startsWith("rid_")) {
      label = label.named(label.name() + "'");
    }
    while (true) {
      boolean unfit = isKeyword(out, label) || DerivedNames.clash(out, entity, label);
      if (!unfit && !siblings.contains(label) && isOpenTo(out, entity, label)) {
        return label;
      }
      boolean taken = isDeclared(out, label) || siblings.contains(label);
      label =
          (entity.hidden() || (out.isLibrary() && label.owner() == null)) && !unfit && taken
              ? numbered(out, label, 2)
              : label.named(label.name() + "'");
    }
  }

  /** An unused label like {@code x_2}, with a number of at least {@code first}. */
  static Label numbered(Output out, Label base, int first) {
    Integer last = NUMBERS.get(out, base);
    int number = last == null ? first : last + 1;
    while (!isFree(out, base.named(base.name() + "_" + number))) {
      number++;
    }
    NUMBERS.put(out, base, number);
    return base.named(base.name() + "_" + number);
  }

  static boolean isFree(Output out, Label label) {
    return !isDeclared(out, label)
        && resolve(out, label.ofModule(), label.name()) == null
        && Label.nearest(out, PROMISED, label.ofModule(), label.name()) == null
        && !isKeyword(out, label.name());
  }

  private static boolean isOpenTo(Output out, Entity entity, Label label) {
    Boolean promisedToType = PROMISED.get(out, label);
    if (promisedToType != null
        && (entity.hidden() || (promisedToType && entity instanceof Global))) {
      return false;
    }
    if (!isDeclared(out, label)) {
      return true;
    }
    return label.owner() == null
        && !out.isLibrary()
        && (!entity.hidden() || succeedsHolder(out, entity, label));
  }

  /** When a function is declared again, its lifted {@code f_go} is rebound with it. */
  private static boolean succeedsHolder(Output out, Entity entity, Label label) {
    Entity holder = holder(out, label);
    return entity instanceof Global
        && holder instanceof Global
        && holder.hidden()
        && holder == HOLDERS.get(out.initial(), label);
  }
}
