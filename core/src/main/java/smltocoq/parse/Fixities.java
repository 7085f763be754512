package smltocoq.parse;

import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;

/** The immutable infix status of every identifier (Definition 2.6). */
public final class Fixities {
  private final PMap<String, Fixity> infixes;

  private Fixities(PMap<String, Fixity> infixes) {
    this.infixes = infixes;
  }

  /** The Basis Library's top-level infixes. */
  public static Fixities initial() {
    return new Fixities(HashTreePMap.empty())
        .with(new Fixity(Fixity.Kind.INFIX, 7), List.of("*", "/", "div", "mod"))
        .with(new Fixity(Fixity.Kind.INFIX, 6), List.of("+", "-", "^"))
        .with(new Fixity(Fixity.Kind.INFIXR, 5), List.of("::", "@"))
        .with(new Fixity(Fixity.Kind.INFIX, 4), List.of("=", "<>", ">", ">=", "<", "<="))
        .with(new Fixity(Fixity.Kind.INFIX, 3), List.of(":=", "o"))
        .with(new Fixity(Fixity.Kind.INFIX, 0), List.of("before"));
  }

  public Fixity of(String name) {
    return infixes.getOrDefault(name, Fixity.NONFIX);
  }

  /** These fixities with the directives that the declarations export. */
  public Fixities after(List<Dec> decs) {
    Fixities result = this;
    for (Dec dec : decs) {
      if (dec instanceof Dec.FixityDec directive) {
        result = result.with(directive.fixity(), directive.names().stream().map(Id::name).toList());
      } else if (dec instanceof Dec.Local local) {
        result = result.after(local.body());
      } else if (dec instanceof Dec.Abstype abstype) {
        result = result.after(abstype.body());
      }
    }
    return result;
  }

  private Fixities with(Fixity fixity, List<String> names) {
    PMap<String, Fixity> result = infixes;
    for (String name : names) {
      result = fixity.isInfix() ? result.plus(name, fixity) : result.minus(name);
    }
    return new Fixities(result);
  }
}
