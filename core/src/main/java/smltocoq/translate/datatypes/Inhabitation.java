package smltocoq.translate.datatypes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/** Which types have a value in Coq, as a failing computation needs, and on what conditions. */
public final class Inhabitation {
  /**
   * The constructor that gives a datatype its inhabitant.
   *
   * @param needs the parameters and abstract types that must be inhabited
   * @param infinite whether the inhabitant contains itself
   * @param detours the inhabitants that the constructor's argument is built from, innermost first
   */
  public record Witness(
      Global constructor, Set<Ty> needs, boolean infinite, List<Detour> detours) {}

  /**
   * Another constructor for a container whose usual inhabitant would need the one being defined, as
   * {@code Right} in {@code datatype t = T of (t, int) either}.
   */
  public record Detour(Ty.App container, Global constructor) {}

  private static final Table<DatatypeGroup, Map<TypeDef, Witness>> WITNESSES = new Table<>();

  private static final Table<TypeDef, Boolean> ASSUMED = new Table<>();

  /** Needs that still grow after so many rounds come from a type that is not regular. */
  private static final int MOST_ROUNDS = 16;

  /** Containers that still differ at this depth come from a type that is not regular. */
  private static final int DEEPEST_DETOUR = 4;

  private final Output out;
  private final List<TypeDef> open;
  private final Map<TypeDef, Witness> found = new LinkedHashMap<>();

  private final List<Detour> detours = new ArrayList<>();
  private int detoursLeft;

  private Inhabitation(Output out, List<TypeDef> open) {
    this.out = out;
    this.open = open;
  }

  /**
   * The type variables whose {@code Inhabited} makes the type inhabited. A type that a signature
   * specifies counts as inhabited when all its arguments are.
   *
   * @throws Refusal if the type has no value at all
   */
  public static Set<TyVar> needs(Output out, Ty type) {
    Set<Ty> needs = new LinkedHashSet<>();
    TypeDef empty = new Inhabitation(out, List.of()).obstacle(type, needs);
    if (empty != null) {
      throw new Refusal(null, new Cause.FailsAtEmptyType(empty.name()));
    }
    Set<TyVar> variables = new LinkedHashSet<>();
    for (Ty need : needs) {
      if (need instanceof Ty.App abstracted) {
        ASSUMED.put(out, abstracted.def(), true);
        abstracted.parts().forEach(argument -> variables.addAll(needs(out, argument)));
      } else {
        variables.addAll(need.variables());
      }
    }
    return variables;
  }

  /** Whether {@link #needs} has taken this abstract type for inhabited. */
  public static boolean isAssumed(Output out, TypeDef def) {
    return ASSUMED.has(out, def);
  }

  /** Whether {@link #needs} has an answer for the type. */
  public static boolean isPossible(Output out, Ty type) {
    return new Inhabitation(out, List.of()).obstacle(type, new HashSet<>()) == null;
  }

  /** Whether the type is a datatype whose values may be infinite, as a stream's are. */
  public static boolean isCoinductive(Output out, Ty type) {
    return type.head() instanceof Ty.App app
        && isDatatype(app.def())
        && isCoinductive(out, DatatypeGroup.of(out, app.def()));
  }

  public static boolean isCoinductive(Output out, DatatypeGroup group) {
    return witnesses(out, group).values().stream().anyMatch(Witness::infinite);
  }

  /** The members that have an inhabitant; a finite one comes after those it is built from. */
  public static Map<TypeDef, Witness> witnesses(Output out, DatatypeGroup group) {
    Map<TypeDef, Witness> known = WITNESSES.get(out, group);
    if (known == null) {
      Inhabitation search = new Inhabitation(out, group.members());
      search.findFinite(group);
      if (group.arguments().anyMatch(argument -> search.delays(group, argument))) {
        search.findInfinite(group);
      }
      search.detoursLeft = DEEPEST_DETOUR;
      search.findFinite(group);
      known = search.found;
      WITNESSES.put(out, group, known);
    }
    return known;
  }

  public static boolean isDatatype(TypeDef def) {
    return !def.isBasis() && def.shape() instanceof TypeDef.Data;
  }

  private void findFinite(DatatypeGroup group) {
    while (true) {
      Optional<Witness> next =
          cheapest(
              group, group.constructors().filter(c -> !found.containsKey(c.datatype())), false);
      if (next.isEmpty()) {
        return;
      }
      found.put(next.get().constructor().datatype(), next.get());
    }
  }

  /** Assumes the remaining members inhabited, and adds to their needs until that is borne out. */
  private void findInfinite(DatatypeGroup group) {
    List<TypeDef> rest = open.stream().filter(def -> !found.containsKey(def)).toList();
    rest.forEach(
        def -> found.put(def, new Witness(def.constructors().get(0), Set.of(), true, List.of())));
    boolean grew = true;
    for (int round = 0; grew; round++) {
      grew = false;
      for (TypeDef def : rest) {
        Optional<Witness> best = cheapest(group, def.constructors().stream(), true);
        if (best.isEmpty() || round > MOST_ROUNDS) {
          rest.forEach(found::remove);
          return;
        }
        Set<Ty> needs = new LinkedHashSet<>(Objects.requireNonNull(found.get(def)).needs());
        grew |= needs.addAll(best.get().needs());
        found.put(def, new Witness(best.get().constructor(), needs, true, List.of()));
      }
    }
  }

  private Optional<Witness> cheapest(
      DatatypeGroup group, Stream<Global> constructors, boolean infinite) {
    return constructors
        .flatMap(constructor -> witness(group, constructor, infinite).stream())
        .min(
            Comparator.comparing(
                    (Witness w) -> w.needs().stream().anyMatch(Ty.App.class::isInstance))
                .thenComparingInt(witness -> witness.needs().size()));
  }

  private Optional<Witness> witness(DatatypeGroup group, Global constructor, boolean infinite) {
    Set<Ty> needs = new LinkedHashSet<>();
    detours.clear();
    return obstacle(group.argument(constructor).orElse(Builtins.UNIT), needs) == null
        ? Optional.of(new Witness(constructor, needs, infinite, List.copyOf(detours)))
        : Optional.empty();
  }

  /** Whether a member occurs under a function, or in another datatype that holds one. */
  private boolean delays(DatatypeGroup group, Ty type) {
    boolean suspends =
        type instanceof Ty.Arrow
            || (type instanceof Ty.App app
                && isDatatype(app.def())
                && !group.isMember(app)
                && !AdmittedEquality.isAdmitted(out, DatatypeGroup.of(out, app.def())));
    return (suspends && group.occursIn(type))
        || type.parts().stream().anyMatch(part -> delays(group, part));
  }

  /** Adds the type's needs to {@code needs}, or returns a datatype in it that has no value. */
  private @Nullable TypeDef obstacle(Ty type, Set<Ty> needs) {
    Ty head = type.head();
    if (detoursLeft == 0
        || !(head instanceof Ty.App app && isDatatype(app.def()) && !open.contains(app.def()))) {
      return usualObstacle(head, needs);
    }
    if (succeeds(needs, more -> usualObstacle(app, more))) {
      return null;
    }
    for (Global constructor : app.def().constructors()) {
      Ty argument =
          constructor.type() instanceof Ty.Arrow arrow
              ? app.instantiate(arrow.parameter())
              : Builtins.UNIT;
      detoursLeft--;
      boolean built = succeeds(needs, more -> obstacle(argument, more));
      detoursLeft++;
      if (built) {
        detours.add(new Detour(app, constructor));
        return null;
      }
    }
    return app.def();
  }

  /** Keeps the needs and the detours of a search only if it meets no obstacle. */
  private boolean succeeds(Set<Ty> needs, Function<Set<Ty>, @Nullable TypeDef> search) {
    Set<Ty> more = new LinkedHashSet<>();
    int taken = detours.size();
    if (search.apply(more) != null) {
      detours.subList(taken, detours.size()).clear();
      return false;
    }
    needs.addAll(more);
    return true;
  }

  private @Nullable TypeDef usualObstacle(Ty head, Set<Ty> needs) {
    List<Ty> required = List.of();
    if (head instanceof Ty.Tuple || head instanceof Ty.Fields) {
      required = head.parts();
    } else if (head instanceof Ty.Arrow arrow) {
      required = List.of(arrow.result());

    } else if (head instanceof Ty.App app && isDatatype(app.def())) {
      TypeDef def = app.def();
      Witness witness =
          (open.contains(def) ? found : witnesses(out, DatatypeGroup.of(out, def))).get(def);
      if (witness == null) {
        return def;
      }
      Map<TyVar, Ty> arguments = DatatypeGroup.of(out, def).self(def).match(app);
      required = witness.needs().stream().map(need -> need.substitute(arguments)).toList();
    } else if (!(head instanceof Ty.App app && app.def().isBasis())) {
      needs.add(head);
    }
    for (Ty part : required) {
      TypeDef empty = obstacle(part, needs);
      if (empty != null) {
        return empty;
      }
    }
    return null;
  }
}
