package smltocoq.translate.datatypes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Datatypes that mention one another, and so make one {@code Inductive}. Its members share one list
 * of parameters, of which each takes as many as it has in SML.
 */
public final class DatatypeGroup {
  private static final Table<TypeDef, DatatypeGroup> OF = new Table<>();

  private final List<TypeDef> members;
  private final List<TyVar> parameters;
  private final int shared;

  private DatatypeGroup(List<TypeDef> members) {
    this.members = members;
    this.parameters =
        members.stream()
            .map(TypeDef::parameters)
            .max(Comparator.comparing(List::size))
            .orElseThrow();
    int uniform = members.stream().mapToInt(def -> def.parameters().size()).min().orElseThrow();
    this.shared = arguments().mapToInt(this::uniformPrefix).reduce(uniform, Math::min);
  }

  /** The group of a datatype of the program, which may be a functor's copy of a declared one. */
  public static DatatypeGroup of(Output out, TypeDef def) {
    if (!OF.has(out, def)) {
      split(out, List.copyOf(reachable(List.of(def), other -> !OF.has(out, other))));
    }
    return Objects.requireNonNull(OF.get(out, def));
  }

  /** The groups among these datatypes, each after those it uses. */
  public static List<DatatypeGroup> split(Output out, List<TypeDef> datatypes) {
    Set<TypeDef> all = Set.copyOf(datatypes);
    Map<TypeDef, Set<TypeDef>> uses = new HashMap<>();
    datatypes.forEach(def -> uses.put(def, reachable(List.of(def), all::contains)));
    // Members of a group reach the same types, and more than any other group that they use.
    Map<Set<TypeDef>, List<TypeDef>> byUses = new LinkedHashMap<>();
    datatypes.forEach(
        def -> byUses.computeIfAbsent(uses.get(def), k -> new ArrayList<>()).add(def));
    List<DatatypeGroup> groups = new ArrayList<>();
    byUses.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().size()))
        .forEach(entry -> groups.add(new DatatypeGroup(entry.getValue())));
    groups.forEach(group -> group.members.forEach(def -> OF.put(out, def, group)));
    return groups;
  }

  private static Set<TypeDef> reachable(List<TypeDef> roots, Predicate<TypeDef> admitted) {
    Set<TypeDef> found = new LinkedHashSet<>();
    Set<TypeDef> seen = new HashSet<>();
    Deque<Ty> pending = new ArrayDeque<>();
    roots.forEach(def -> pending.add(def.self()));
    while (!pending.isEmpty()) {
      Ty type = pending.pop();
      pending.addAll(type.parts());
      if (type instanceof Ty.App app && !app.def().isBasis() && seen.add(app.def())) {
        if (app.def().shape() instanceof TypeDef.Alias alias) {
          pending.add(alias.body());
        } else if (app.def().shape() instanceof TypeDef.Data data && admitted.test(app.def())) {
          found.add(app.def());
          data.constructors().forEach(constructor -> pending.add(constructor.type()));
        }
      }
    }
    return found;
  }

  public List<TypeDef> members() {
    return members;
  }

  public List<TyVar> parameters() {
    return parameters;
  }

  /** How many of the first parameters every recursive occurrence passes on unchanged. */
  public int shared() {
    return shared;
  }

  /** The member's parameters after the shared ones. */
  public List<TyVar> varying(TypeDef member) {
    return parameters.subList(shared, member.parameters().size());
  }

  /** The member at the group's parameters. */
  public Ty.App self(TypeDef member) {
    return new Ty.App(
        member,
        parameters.stream().limit(member.parameters().size()).<Ty>map(Ty.Var::new).toList());
  }

  /** The constructor's argument at the group's parameters; no abbreviation hides a member. */
  public Optional<Ty> argument(Global constructor) {
    return constructor.type() instanceof Ty.Arrow arrow
        ? Optional.of(unfolded(self(constructor.datatype()).instantiate(arrow.parameter())))
        : Optional.empty();
  }

  public Stream<Global> constructors() {
    return members.stream().flatMap(def -> def.constructors().stream());
  }

  public Stream<Ty> arguments() {
    return constructors().flatMap(constructor -> argument(constructor).stream());
  }

  public boolean isMutual() {
    return members.size() > 1;
  }

  public boolean isRecursive() {
    return arguments().anyMatch(this::occursIn);
  }

  public boolean isMember(Ty type) {
    return type instanceof Ty.App app && members.contains(app.def());
  }

  /** Whether the type is written with a member, perhaps behind an abbreviation. */
  public boolean occursIn(Ty type) {
    return isMember(type)
        || type.parts().stream().anyMatch(this::occursIn)
        || (type instanceof Ty.App app
            && app.def().shape() instanceof TypeDef.Alias alias
            && occursIn(alias.body()));
  }

  private Ty unfolded(Ty type) {
    return occursIn(type) ? type.head().map(this::unfolded) : type;
  }

  private int uniformPrefix(Ty type) {
    int prefix = parameters.size();
    if (isMember(type)) {
      prefix = 0;
      while (prefix < type.parts().size()
          && type.parts().get(prefix).equals(new Ty.Var(parameters.get(prefix)))) {
        prefix++;
      }
    }
    return type.parts().stream().mapToInt(this::uniformPrefix).reduce(prefix, Math::min);
  }
}
