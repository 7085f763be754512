package smltocoq.translate.library;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Operator;
import smltocoq.translate.library.Entry.Kind;

/**
 * The Coq counterparts of one Basis structure's members. A member is listed as {@code name} if
 * coq-lib's module has it under that name, as {@code name:other} if it is {@code other} there, and
 * as {@code name::other} if it is a constant outside the module.
 */
final class Structure {
  private final String prefix;
  private final Map<String, Entry> entries = new HashMap<>();

  /** An empty table for the Coq module {@code module}, or with "" for the top level. */
  Structure(String module) {
    prefix = module.isEmpty() ? "" : module + ".";
  }

  Structure plain(String members) {
    return with(Kind.PLAIN, members);
  }

  Structure cheap(String members) {
    return with(Kind.CHEAP, members);
  }

  Structure with(Kind kind, String members) {
    for (String member : members.split(" ", -1)) {
      int colon = member.indexOf(':');
      String name = colon < 0 ? member : member.substring(0, colon);
      String other = member.substring(colon + 1);
      String coqName = other.startsWith(":") ? other.substring(1) : prefix + other;
      entries.put(name, new Entry(coqName, null, null, kind));
    }
    return this;
  }

  Structure infix(String name, String coqName, Operator operator, Kind kind) {
    return with(name, new Entry(coqName, operator, null, kind));
  }

  /** A cheap member that has a notation, and in the module the name {@code tupled}. */
  Structure operator(String name, String tupled, Operator operator) {
    return infix(name, prefix + tupled, operator, Kind.CHEAP);
  }

  Structure with(String name, Entry entry) {
    entries.put(name, entry);
    return this;
  }

  /** Adds {@code compare} and the four tests of order. */
  Structure ordered() {
    return cheap("compare")
        .operator("<", "lt", Operator.none("<?", 70))
        .operator("<=", "le", Operator.none("<=?", 70))
        .operator(">", "gt", Operator.none(">?", 70))
        .operator(">=", "ge", Operator.none(">=?", 70));
  }

  /** Adds the sum, difference and product, whose symbols start with {@code mark}. */
  Structure ring(String mark) {
    return operator("+", "add", Operator.left(mark + "+", 50))
        .operator("-", "sub", Operator.left(mark + "-", 50))
        .operator("*", "mul", Operator.left(mark + "*", 40));
  }

  @Nullable Entry member(String name) {
    return entries.get(name);
  }

  Set<String> memberNames() {
    return entries.keySet();
  }
}
