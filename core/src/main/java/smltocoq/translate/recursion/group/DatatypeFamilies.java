package smltocoq.translate.recursion.group;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;

/** Which datatypes are part of one another's values. */
public enum DatatypeFamilies {
  /** A size counts nothing inside a function. */
  COUNTED,
  /** To Coq's guard check, what a function returns is a part of it. */
  GUARDED;

  /** The datatypes that occur in the values of {@code def}, at any depth. */
  public Set<TypeDef> inside(TypeDef def) {
    Set<TypeDef> found = new LinkedHashSet<>();
    collectArguments(def, found);
    return found;
  }

  /** The datatypes that both hold {@code def} and occur in it; none if it is not recursive. */
  public List<TypeDef> of(TypeDef def) {
    Set<TypeDef> inner = inside(def);
    return inner.contains(def)
        ? inner.stream().filter(other -> other == def || inside(other).contains(def)).toList()
        : List.of();
  }

  /** The type of a constructor's argument in a value of {@code type}. */
  public static Ty argument(Global constructor, Ty type) {
    Ty.Arrow generic = (Ty.Arrow) constructor.type();
    return generic.parameter().substitute(generic.result().match(type));
  }

  private void collectArguments(TypeDef def, Set<TypeDef> found) {
    for (Global constructor : def.constructors()) {
      if (constructor.type() instanceof Ty.Arrow arrow) {
        collect(arrow.parameter(), found);
      }
    }
  }

  private void collect(Ty type, Set<TypeDef> found) {
    Ty head = type.head();
    if (head instanceof Ty.App app && found.add(app.def())) {
      collectArguments(app.def(), found);
    }
    if (this == GUARDED || !(head instanceof Ty.Arrow)) {
      head.parts().forEach(part -> collect(part, found));
    }
  }
}
