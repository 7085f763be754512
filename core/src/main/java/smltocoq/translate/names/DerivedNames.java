package smltocoq.translate.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** The names that Coq derives from a function's or a type's, such as {@code f_elim}. */
final class DerivedNames {
  private static final Set<String> OF_TYPE = Set.of("ind", "rec", "rect", "sind");
  private static final Set<String> OF_FUNCTION =
      Set.of("elim", "graph", "unfold", "functional", "ind", "obligations");
  private static final Set<String> OF_FUNCTION_WITH_MORE =
      Set.of("equation", "graph", "unfold", "obligation", "obligations", "clause");

  private record Family(Label base, boolean ofType) {}

  /** True where the family's base is declared, false where only a name like a member is. */
  private static final Table<Family, Boolean> SEEN = new Table<>();

  private DerivedNames() {}

  /** Whether the label is in the family of another, or another is in its family. */
  static boolean clash(Output out, Entity entity, Label label) {
    return (hasFamily(entity) && Boolean.FALSE.equals(SEEN.get(out, own(entity, label))))
        || (mayBeMember(entity)
            && containing(label).stream().anyMatch(f -> Boolean.TRUE.equals(SEEN.get(out, f))));
  }

  static void declare(Output out, Entity entity, Label label) {
    if (mayBeMember(entity)) {
      containing(label).forEach(family -> SEEN.put(out, family, false));
    }
    if (hasFamily(entity)) {
      SEEN.put(out, own(entity, label), true);
    }
  }

  private static boolean hasFamily(Entity entity) {
    return entity instanceof Global || entity instanceof TypeDef;
  }

  /** The abbreviation that {@code open} leaves has no family, but its name is the user's. */
  private static boolean mayBeMember(Entity entity) {
    return hasFamily(entity) || (entity instanceof Helper && !entity.hidden());
  }

  private static Family own(Entity entity, Label label) {
    return new Family(label, entity instanceof TypeDef);
  }

  private static List<Family> containing(Label label) {
    String name = label.name();
    if (name.endsWith("'")) {
      return List.of();
    }
    List<Family> found = new ArrayList<>();
    for (int i = name.indexOf('_'); i > 0; i = name.indexOf('_', i + 1)) {
      Label base = label.named(name.substring(0, i));
      String rest = name.substring(i + 1);
      int more = rest.indexOf('_');
      if (OF_TYPE.contains(rest)) {
        found.add(new Family(base, true));
      }
      if (OF_FUNCTION.contains(rest)
          || (more > 0 && OF_FUNCTION_WITH_MORE.contains(rest.substring(0, more)))) {
        found.add(new Family(base, false));
      }
    }
    return found;
  }
}
