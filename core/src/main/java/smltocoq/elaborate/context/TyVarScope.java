package smltocoq.elaborate.context;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcollections.PMap;
import smltocoq.elaborate.unify.InferenceState;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.syntax.Id;
import smltocoq.types.Constraint;
import smltocoq.types.Scheme;
import smltocoq.types.Type;
import smltocoq.types.TypePrinter;
import smltocoq.types.Types;

/** The scope of a value declaration's type variables, and its closure (Definition 4.6 and 4.8). */
public final class TyVarScope {
  private final StaticContext context;
  private final int start;
  private final List<Type.Var> explicit = new ArrayList<>();

  /** Scopes the listed variables, and those unguarded ones that are not in scope yet. */
  public TyVarScope(StaticContext outer, List<Id> listed, Set<String> unguarded) {
    Set<String> names = new LinkedHashSet<>();
    for (Id id : listed) {
      if (outer.tyVars().containsKey(id.name())) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            id.span(),
            "the type variable `" + id.name() + "` is already bound by a surrounding declaration");
      }
      names.add(id.name());
    }
    names.addAll(unguarded);
    start = outer.inference().tick();
    PMap<String, Type.Var> scoped = outer.tyVars();
    for (String name : names) {
      if (!scoped.containsKey(name)) {
        Type.Var variable = new Type.Var(name);
        outer.inference().declare(variable);
        explicit.add(variable);
        scoped = scoped.plus(name, variable);
      }
    }
    context = outer.withTyVars(scoped);
  }

  public StaticContext context() {
    return context;
  }

  /** The variables written in the source that this declaration scopes. */
  public List<Type.Var> explicit() {
    return List.copyOf(explicit);
  }

  /**
   * Turns the unknowns that the context does not mention into variables. Gives this scope's
   * variables, those in the types first.
   */
  public List<Type.Var> generalise(List<Type> types) {
    Type all = Type.Rec.tuple(types);
    List<Type.Unknown> unknowns = InferenceState.unknowns(all);
    Set<Type.Unknown> held = new HashSet<>();
    unknowns.forEach(unknown -> holdIfFlexible(unknown, held));
    Set<Type.Var> own = new HashSet<>(explicit);
    int letters = 0;
    for (Type.Unknown unknown : unknowns) {
      Constraint known = unknown.constraint();
      if (known.birth() >= start && known.overloads().isEmpty() && !held.contains(unknown)) {
        while (isWritten(TypePrinter.letter(letters))) {
          letters++;
        }
        Type.Var variable =
            new Type.Var((known.equality() ? "''" : "'") + TypePrinter.letter(letters++));
        own.add(variable);
        unknown.solve(variable);
      }
    }
    if (own.isEmpty()) {
      return List.of();
    }
    Set<Type.Var> ordered = new LinkedHashSet<>(Types.variables(all));
    ordered.retainAll(own);
    ordered.addAll(explicit);
    return List.copyOf(ordered);
  }

  private boolean isWritten(String letter) {
    return context.tyVars().containsKey("'" + letter)
        || context.tyVars().containsKey("''" + letter);
  }

  private void holdIfFlexible(Type.Unknown unknown, Set<Type.Unknown> held) {
    Map<String, Type> fields = unknown.constraint().fields();
    if (fields == null || unknown.constraint().birth() < start) {
      return;
    }
    context.inference().holdBackRecord();
    held.add(unknown);
    for (Type.Unknown inner : InferenceState.unknowns(Type.Rec.of(fields))) {
      if (held.add(inner)) {
        holdIfFlexible(inner, held);
      }
    }
  }

  /** The scheme that binds those of the variables that the type mentions. */
  public static Scheme close(List<Type.Var> variables, Type type) {
    if (variables.isEmpty()) {
      return Scheme.mono(type);
    }
    List<Type.Var> mentioned = Types.variables(type);
    mentioned.retainAll(new HashSet<>(variables));
    return new Scheme(List.copyOf(mentioned), type);
  }
}
