package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Retyper;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/**
 * A polymorphic local function may call the function around it, and so be in one recursive group
 * with it. Coq's recursion by a measure and general recursion are not polymorphic, so the group
 * gets a copy of such a function for each type at which it uses it.
 */
final class Monomorphisation {
  private record Instance(Global global, Ty type) {}

  private final Map<Global, Definition> members = new LinkedHashMap<>();
  private final Map<Instance, Global> copies = new HashMap<>();
  private final List<Definition> result = new ArrayList<>();

  private Monomorphisation() {}

  /** The definitions, in which only those that are not {@code own} are lifted ones. */
  static List<Definition> of(List<Definition> definitions, Set<Global> own) {
    List<Definition> all = new ArrayList<>();
    Set<Global> entries = new HashSet<>(own);
    List<List<Definition>> parts = new ArrayList<>(Components.of(definitions));
    Collections.reverse(parts);
    for (List<Definition> part : parts) {
      List<Definition> kept = part.size() == 1 ? part : new Monomorphisation().from(part, entries);
      kept.forEach(definition -> entries.addAll(definition.mentioned()));
      all.addAll(0, kept);
    }
    return all;
  }

  private List<Definition> from(List<Definition> part, Set<Global> entries) {
    part.forEach(definition -> members.put(definition.global(), definition));
    for (Definition definition : part) {
      if (entries.contains(definition.global())) {
        Global unused = at(definition.global(), definition.global().type());
      }
    }
    result.sort(Comparator.comparingInt(d -> Objects.requireNonNull(d.origin().span()).start()));
    return result;
  }

  private Global at(Global member, Ty type) {
    Instance instance = new Instance(member, type.expanded());
    Global known = copies.get(instance);
    if (known != null) {
      return known;
    }
    Global copy = instance.type().equals(member.type().expanded()) ? member : member.retyped(type);
    copies.put(instance, copy);
    Map<TyVar, Ty> substitution = member.type().match(type);
    Rewriter rewriter =
        new Retyper(generic -> generic.substitute(substitution)) {
          @Override
          public Global global(Global global) {
            return global == member ? copy : global;
          }

          @Override
          public Expr expr(Expr expression) {
            return expression instanceof Expr.Ref ref && members.containsKey(ref.global())
                ? new Expr.Ref(at(ref.global(), type(ref.type())), type(ref.type()), ref.origin())
                : expression.rebuild(this);
          }
        };
    result.add(Objects.requireNonNull(members.get(member)).rewrite(rewriter));
    return copy;
  }
}
