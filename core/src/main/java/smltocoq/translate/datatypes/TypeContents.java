package smltocoq.translate.datatypes;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;

/** What a value of some type may hold, also inside the program's datatypes. */
public final class TypeContents {
  private TypeContents() {}

  /** Whether the type, a part of it or a part of a constructor's argument passes the test. */
  public static boolean any(Ty type, Predicate<Ty> test) {
    return any(type, test, new HashSet<>());
  }

  /** The program's datatypes in the type, and in their constructors' arguments. */
  public static Set<TypeDef> datatypes(Ty type) {
    Set<TypeDef> seen = new LinkedHashSet<>();
    boolean unused = any(type, part -> false, seen);
    seen.removeIf(def -> def.constructors().isEmpty());
    return seen;
  }

  private static boolean any(Ty type, Predicate<Ty> test, Set<TypeDef> seen) {
    Ty head = type.head();
    if (test.test(head)) {
      return true;
    }
    for (Ty part : head.parts()) {
      if (any(part, test, seen)) {
        return true;
      }
    }
    return head instanceof Ty.App app
        && !app.def().isBasis()
        && seen.add(app.def())
        && app.def().constructors().stream()
            .anyMatch(c -> c.type() instanceof Ty.Arrow f && any(f.parameter(), test, seen));
  }
}
