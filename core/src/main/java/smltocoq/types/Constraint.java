package smltocoq.types;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What inference knows about a type that it has not found yet.
 *
 * @param birth the moment from which the type is in the context: it mentions no later type name,
 *     and only a declaration that began before then can generalise it
 * @param overloads if not empty, the type is one of these, by default the first (appendix E)
 * @param fields if not null, the type is a record with at least these fields
 */
public record Constraint(
    int birth, boolean equality, List<TyName> overloads, @Nullable Map<String, Type> fields) {
  public static Constraint none(int birth) {
    return new Constraint(birth, false, List.of(), null);
  }
}
