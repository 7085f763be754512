package smltocoq.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import smltocoq.syntax.Dec;
import smltocoq.syntax.Fixity;
import smltocoq.syntax.Id;

/** The immutable infix status of every identifier (Definition 2.6). */
public final class Fixities {
  private record Directive(int position, Fixity fixity) {}

  private final PMap<String, Directive> directives;
  private final int next;

  private Fixities(PMap<String, Directive> directives, int next) {
    this.directives = directives;
    this.next = next;
  }

  /** The Basis Library's top-level infixes. */
  public static Fixities initial() {
    return new Fixities(HashTreePMap.empty(), 0)
        .with(new Fixity(Fixity.Kind.INFIX, 7), List.of("*", "/", "div", "mod"))
        .with(new Fixity(Fixity.Kind.INFIX, 6), List.of("+", "-", "^"))
        .with(new Fixity(Fixity.Kind.INFIXR, 5), List.of("::", "@"))
        .with(new Fixity(Fixity.Kind.INFIX, 4), List.of("=", "<>", ">", ">=", "<", "<="))
        .with(new Fixity(Fixity.Kind.INFIX, 3), List.of(":=", "o"))
        .with(new Fixity(Fixity.Kind.INFIX, 0), List.of("before"));
  }

  public Fixity of(String name) {
    Directive directive = directives.get(name);
    return directive == null ? Fixity.NONFIX : directive.fixity();
  }

  /** The names that have had a directive. */
  public Set<String> directed() {
    return directives.keySet();
  }

  /** What the directives say that have been given since these were the earlier fixities. */
  public Map<String, Fixity> since(Fixities earlier) {
    Map<String, Fixity> later = new HashMap<>();
    directives.forEach(
        (name, directive) -> {
          if (directive.position() >= earlier.next) {
            later.put(name, directive.fixity());
          }
        });
    return later;
  }

  public Fixities plus(Map<String, Fixity> later) {
    Fixities result = this;
    for (Map.Entry<String, Fixity> each : later.entrySet()) {
      result = result.with(each.getValue(), List.of(each.getKey()));
    }
    return result;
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
    PMap<String, Directive> result = directives;
    for (String name : names) {
      result = result.plus(name, new Directive(next, fixity));
    }
    return new Fixities(result, next + 1);
  }
}
