package smltocoq.translate.terms;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;

/**
 * The variables in scope at one place of a sentence, and the way to Gallina from there. A variable
 * keeps its SML name unless that would capture something; when it turns out to, the sentence is
 * built again with the variable primed.
 */
public final class TermScope {
  /** Not {@code H}, {@code I}, {@code O}, {@code P}, {@code S} or {@code Z}, which Coq uses. */
  private static final String TYPE_LETTERS = "ABCDEFGJKLMNRTUVWXY";

  /** What the attempts at one sentence share. */
  private static final class Attempts {
    final Map<Local, Set<String>> forbidden = new HashMap<>();
    final Map<Local, String> renamed = new LinkedHashMap<>();
    boolean again;
    @Nullable String measured;
  }

  private final Output out;
  private final Attempts attempts;
  private final PMap<TyVar, String> typeVariables;
  private final PMap<Local, String> names;
  private final PMap<String, Local> holders;
  private final PSet<String> reserved;

  private TermScope(
      Output out,
      Attempts attempts,
      PMap<TyVar, String> typeVariables,
      PMap<Local, String> names,
      PMap<String, Local> holders,
      PSet<String> reserved) {
    this.out = out;
    this.attempts = attempts;
    this.typeVariables = typeVariables;
    this.names = names;
    this.holders = holders;
    this.reserved = reserved;
  }

  /** Builds something from an empty scope. The builder may be called more than once. */
  public static <T> T build(Output out, Function<TermScope, T> builder) {
    Attempts attempts = new Attempts();
    TermScope empty =
        new TermScope(
            out,
            attempts,
            HashTreePMap.empty(),
            HashTreePMap.empty(),
            HashTreePMap.empty(),
            HashTreePSet.empty());
    T result;
    do {
      attempts.again = false;
      attempts.renamed.clear();
      result = builder.apply(empty);
    } while (attempts.again);
    attempts.renamed.forEach(
        (local, name) ->
            out.note(
                "renaming",
                null,
                "The variable `"
                    + local.name()
                    + "` is called `"
                    + name
                    + "`: Coq would take `"
                    + local.name()
                    + "` for something else here."));
    return result;
  }

  public Output out() {
    return out;
  }

  /** This scope with the type variables named {@code A}, {@code B} and so on. */
  public TermScope withTypeVariables(List<TyVar> variables) {
    PMap<TyVar, String> more = typeVariables;
    PSet<String> taken = reserved;
    int next = 0;
    for (TyVar variable : variables) {
      String name;
      do {
        int round = next / TYPE_LETTERS.length();
        name = TYPE_LETTERS.charAt(next++ % TYPE_LETTERS.length()) + (round == 0 ? "" : "" + round);
      } while (taken.contains(name) || !isUnused(name));
      more = more.plus(variable, name);
      taken = taken.plus(name);
    }
    return new TermScope(out, attempts, more, names, holders, taken);
  }

  /** This scope with names that no variable bound later may have. */
  public TermScope reserving(Collection<String> taken) {
    return new TermScope(out, attempts, typeVariables, names, holders, reserved.plusAll(taken));
  }

  /** Says that the sentence defines {@code function} by a measure; see {@link NamePrefixes}. */
  public void measuring(String function) {
    attempts.measured = function;
  }

  /** This scope with the variables of one pattern or binder list. */
  public TermScope bind(List<Local> locals) {
    return bind(locals, name -> false);
  }

  /** Binds the variables under names that do not pass the test {@code unfit}. */
  TermScope bind(List<Local> locals, Predicate<String> unfit) {
    PMap<Local, String> moreNames = names;
    PMap<String, Local> moreHolders = holders;
    Set<String> siblings = new HashSet<>();
    Set<String> wanted = new HashSet<>();
    locals.stream().filter(local -> !local.generated()).forEach(local -> wanted.add(local.name()));
    for (Local local : locals) {
      String spelt = Spelling.identifier(local.name());
      String base =
          attempts.measured == null ? spelt : NamePrefixes.apart(spelt, attempts.measured);
      String name = base;
      boolean numbered = local.generated() && !Character.isDigit(base.charAt(base.length() - 1));
      for (int tries = 1;
          siblings.contains(name)
              || unfit.test(name)
              || !suits(local, name)
              || ((local.generated() || tries > 1) && (wanted.contains(name) || !isUnused(name)));
          tries++) {
        name = numbered && !unfit.test(base + tries) ? base + tries : base + "'".repeat(tries);
      }
      if (!local.generated() && !name.equals(local.name())) {
        attempts.renamed.put(local, name);
      }
      siblings.add(name);
      moreNames = moreNames.plus(local, name);
      moreHolders = moreHolders.plus(name, local);
    }
    return new TermScope(out, attempts, typeVariables, moreNames, moreHolders, reserved);
  }

  /** The name of a type variable; null if it is not in scope. */
  public @Nullable String name(TyVar variable) {
    return typeVariables.get(variable);
  }

  public String name(Local local) {
    String name = Objects.requireNonNull(names.get(local), () -> local + " is not in scope");
    Local holder = holders.get(name);
    if (holder != local && holder != null) {
      forbid(local.generated() ? local : holder, name);
    }
    return name;
  }

  /** An entity of the program. */
  public Term ref(Entity entity) {
    return global(Names.path(out, entity));
  }

  /** A constant of Coq's library or ours. */
  public Term library(String name) {
    return global(Names.libraryPath(out, name));
  }

  /** {@code (A B : Type)} for type variables that are in scope; no binder for none. */
  public List<Binder> typeBinders(List<TyVar> variables) {
    List<String> names = variables.stream().map(v -> Objects.requireNonNull(name(v))).toList();
    return names.isEmpty() ? List.of() : List.of(Binder.explicit(names, Term.TYPE));
  }

  /** {@code (x : t)} for each of these variables, which are in scope. */
  public List<Binder> binders(List<Local> locals) {
    return locals.stream().map(x -> Binder.of(name(x), type(x.type()))).toList();
  }

  public Term type(Ty type) {
    return type.accept(new TypeTerms(this));
  }

  /** The expression as it stands; see {@link Annotations} for what Coq may need beside it. */
  public Term term(Expr expression) {
    return Terms.of(this, expression);
  }

  /** A pattern whose variables are bound in this scope. */
  public Term pattern(Pat pattern) {
    return pattern.accept(new PatternTerms(this));
  }

  private Term global(String path) {
    Local holder = holders.get(path);
    if (holder != null) {
      forbid(holder, path);
    }
    return Term.ref(path);
  }

  private void forbid(Local local, String name) {
    attempts.again |= attempts.forbidden.computeIfAbsent(local, l -> new HashSet<>()).add(name);
  }

  private boolean suits(Local local, String name) {
    return !reserved.contains(name)
        && !isHypothesis(name)
        && !attempts.forbidden.getOrDefault(local, Set.of()).contains(name)
        && Names.suitsVariable(out, name);
  }

  private boolean isUnused(String name) {
    return !holders.containsKey(name)
        && !Names.isInUse(out, name)
        && Names.suitsVariable(out, name);
  }

  /** Coq calls the class constraints {@code H}, {@code H0} and so on. */
  private static boolean isHypothesis(String name) {
    return name.charAt(0) == 'H' && name.chars().skip(1).allMatch(Character::isDigit);
  }
}
