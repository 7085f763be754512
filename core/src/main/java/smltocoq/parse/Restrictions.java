package smltocoq.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Exp;
import smltocoq.syntax.Field;
import smltocoq.syntax.Id;
import smltocoq.syntax.Pat;
import smltocoq.syntax.ValBind;

/** The syntactic restrictions that need no environment (Definition 2.9 and 3.5). */
final class Restrictions {
  private static final Set<String> FIXED = Set.of("true", "false", "nil", "::", "ref", "=");

  private Restrictions() {}

  /** Gives the items back if no two have the same name. */
  static <T> List<T> distinct(List<T> items, Function<T, Id> name, String what) {
    Set<String> seen = new HashSet<>();
    for (T item : items) {
      Id id = name.apply(item);
      if (!seen.add(id.name())) {
        throw new SourceError(
            Cause.SYNTAX, id.span(), "the " + what + " `" + id.name() + "` appears twice");
      }
    }
    return items;
  }

  static <T> List<Field<T>> distinctLabels(List<Field<T>> fields) {
    return distinct(fields, Field::label, "label");
  }

  static Id valueName(Id id) {
    if (FIXED.contains(id.name())) {
      throw new SourceError(Cause.SYNTAX, id.span(), "`" + id.name() + "` cannot be redefined");
    }
    return id;
  }

  static Id constructorName(Id id) {
    if (id.name().equals("it")) {
      throw new SourceError(
          Cause.SYNTAX, id.span(), "`it` cannot be a constructor or an exception");
    }
    return valueName(id);
  }

  static void recursiveBinding(ValBind bind) {
    if (!(withoutTypes(bind.exp()) instanceof Exp.Fn)) {
      throw new SourceError(
          Cause.SYNTAX, bind.exp().span(), "the right side of `val rec` must be `fn ...`");
    }
    if (withoutTypes(bind.pat()) instanceof Pat.Ident ident) {
      valueName(new Id(ident.id().toString(), ident.span()));
    }
  }

  static Pat withoutTypes(Pat pat) {
    return pat instanceof Pat.Typed typed ? withoutTypes(typed.pat()) : pat;
  }

  private static Exp withoutTypes(Exp exp) {
    return exp instanceof Exp.Typed typed ? withoutTypes(typed.exp()) : exp;
  }
}
