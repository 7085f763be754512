package smltocoq.translate.emit;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.inductives.Payloads;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.library.Library;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.Precondition;

/**
 * The class constraints on a definition's type variables: {@code Eq} for an equality variable, and
 * {@code Inhabited} only where the body needs it, as it may {@code Encode} and {@code Decode}.
 */
public final class Constraints {
  private static final Table<Global, Set<TyVar>> INHABITED = new Table<>();

  private static final Table<Global, Set<TyVar>> CARRIED = new Table<>();

  /** The globals that carry their variables' values in cells, and not only in exceptions. */
  private static final Table<Global, Boolean> STORING = new Table<>();

  private Constraints() {}

  /** Makes a global that is yet to be defined ask that a cell can hold these variables. */
  public static void requireStored(Output out, Global global, Collection<TyVar> variables) {
    STORING.put(out, global, true);
    requireCarried(out, global, variables);
  }

  /** The variables of the global's type whose values a local exception carries. */
  public static Set<TyVar> carried(Output out, Global global) {
    return Objects.requireNonNullElse(CARRIED.get(out, global), Set.of());
  }

  /** Makes a global that is yet to be defined ask that an exception can carry these variables. */
  public static void requireCarried(Output out, Global global, Collection<TyVar> variables) {
    Set<TyVar> all = new HashSet<>(carried(out, global));
    if (all.addAll(variables)) {
      CARRIED.put(out, global, Set.copyOf(all));
      variables.forEach(variable -> require(out, global, new Ty.Var(variable)));
    }
  }

  /**
   * The variables whose values the expressions put in exceptions. It emits the instances for the
   * rest of those values' types.
   */
  public static Set<TyVar> carried(Output out, List<Expr> expressions) {
    Set<TyVar> variables = new HashSet<>();
    for (Expr expression : expressions) {
      expression.forEach(
          e -> {
            if (e instanceof Expr.Ref ref) {
              for (Ty type : instances(ref, carried(out, ref.global()))) {
                if (STORING.has(out, ref.global())) {
                  Payloads.requireInCell(out, type, ref);
                } else {
                  Payloads.require(out, type, ref);
                }
                variables.addAll(type.variables());
              }
            }
          });
    }
    return variables;
  }

  /** The variables of the global's type of which it asks {@code Inhabited}. */
  public static Set<TyVar> inhabited(Output out, Global global) {
    Set<TyVar> known = INHABITED.get(out, global);
    return known == null ? Set.of() : known;
  }

  /** Makes a global that is yet to be defined ask for what makes {@code type} inhabited. */
  public static void require(Output out, Global global, Ty type) {
    Set<TyVar> all = new HashSet<>(inhabited(out, global));
    if (all.addAll(Inhabitation.needs(out, type))) {
      INHABITED.put(out, global, Set.copyOf(all));
    }
  }

  /** Finds what each member of a group needs, also through the others. */
  public static void infer(Output out, List<? extends Definition> group) {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Definition definition : group) {
        Global global = definition.global();
        int before = inhabited(out, global).size() + carried(out, global).size();
        requireCarried(out, global, carried(out, printedBodies(out, definition)));
        if (!carried(out, global).isEmpty()
            && definition.mentioned().stream().anyMatch(used -> STORING.has(out, used))) {
          STORING.put(out, global, true);
        }
        needs(out, printedBodies(out, definition)).forEach(type -> require(out, global, type));
        grew |= inhabited(out, global).size() + carried(out, global).size() > before;
      }
    }
  }

  /** The bodies but for the one that a precondition rules out. */
  static List<Expr> printedBodies(Output out, Definition definition) {
    List<Expr> bodies = definition.bodies();
    return bodies.subList(
        0, bodies.size() - (Precondition.of(out, definition.global()) == null ? 0 : 1));
  }

  /** The types of which the expressions need {@code Inhabited}. */
  public static Set<Ty> needs(Output out, List<Expr> expressions) {
    Set<Ty> types = new LinkedHashSet<>();
    for (Expr expression : expressions) {
      expression.forEach(
          e -> {
            if (e instanceof Expr.Fail || e instanceof Expr.Raise) {
              types.add(e.type());
            } else if (e instanceof Expr.Ref ref) {
              types.addAll(needs(out, ref));
            }
          });
    }
    return types;
  }

  private static List<Ty> needs(Output out, Expr.Ref ref) {
    Global global = ref.global();
    if (global.home() == Global.Home.BASIS) {
      return global.kind() == Global.Kind.VALUE
          ? Library.value(global.name(), ref.type()).inhabited(ref.type())
          : List.of();
    }
    return instances(ref, inhabited(out, global));
  }

  /** What these variables of the global's type stand for at this use. */
  private static List<Ty> instances(Expr.Ref ref, Set<TyVar> variables) {
    Global global = ref.global();
    if (variables.isEmpty()) {
      return List.of();
    }
    Map<TyVar, Ty> instance = global.type().match(ref.type());
    return global.type().variables().stream()
        .filter(variables::contains)
        .map(variable -> new Ty.Var(variable).substitute(instance))
        .toList();
  }
}
