package smltocoq.translate.inductives;

import java.util.List;
import java.util.stream.Collectors;
import smltocoq.gallina.Sentence;
import smltocoq.translate.datatypes.AdmittedEquality;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.InhabitantConditions;
import smltocoq.translate.datatypes.Positivity;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;

/** Translates {@code datatype}: the inductive types, then what is derived for them. */
public final class Inductives {
  private Inductives() {}

  /**
   * Says that SML gives a datatype no equality, though Coq may see through an abstract type in it.
   */
  public static void denyEquality(Output out, TypeDef def) {
    AdmittedEquality.deny(out, def);
  }

  /**
   * Emits one {@code datatype ... and ...}.
   *
   * @throws Refusal if Coq's positivity check would reject it
   */
  public static void define(Output out, List<TypeDef> datatypes, Origin origin) {
    declare(out, datatypes, origin, false);
  }

  /**
   * Emits the datatypes of a signature. They get no principles, and their instances are only for
   * the module type to take the statements from.
   */
  public static void specify(Output out, List<TypeDef> datatypes) {
    declare(out, datatypes, Origin.NONE, true);
  }

  private static void declare(
      Output out, List<TypeDef> datatypes, Origin origin, boolean specified) {
    List<DatatypeGroup> groups = DatatypeGroup.split(out, datatypes);
    groups.forEach(group -> Positivity.check(out, group, origin.span()));
    origin.comments().forEach(text -> out.emit(new Sentence.Comment(text)));
    if (groups.size() > 1) {
      out.note(
          "datatype group",
          origin.span(),
          "Only types that mention one another are declared together, which keeps their induction"
              + " principles simple. The order is "
              + groups.stream().map(Inductives::quoted).collect(Collectors.joining(", then "))
              + ".");
    }
    for (DatatypeGroup group : groups) {
      OpaqueInstances.record(out, group, specified);
      new InductiveDeclaration(out, group, origin.span()).emit(!specified);
      if (!specified) {
        InhabitantConditions.record(out, group);
        out.derived(() -> OpaqueInstances.deriveContainersAgain(out, group));
      }
      out.derived(() -> new DerivedInstances(new GroupTerms(out, group), origin.span()).emit());
    }
  }

  static String quoted(DatatypeGroup group) {
    return group.members().stream()
        .map(def -> "`" + def.name() + "`")
        .collect(Collectors.joining(" with "));
  }
}
