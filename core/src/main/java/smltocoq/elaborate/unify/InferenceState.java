package smltocoq.elaborate.unify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.types.Abbreviation;
import smltocoq.types.Constraint;
import smltocoq.types.LibraryUse;
import smltocoq.types.NumberTypes;
import smltocoq.types.Scheme;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.TypeMapper;
import smltocoq.types.Types;

/**
 * The mutable state of elaborating one unit, which ends at a top-level semicolon. A clock orders
 * unknowns, type names and explicit type variables; that order decides both what may be generalised
 * and what is in scope.
 */
public final class InferenceState {
  private record Placed(Type type, Span span) {}

  private final Budget budget = new Budget();
  private final Map<Span, List<String>> knownLabels;
  private final IdentityHashMap<Object, Integer> births = new IdentityHashMap<>();
  private final List<Type.Unknown> unknowns = new ArrayList<>();
  private final List<Placed> flexibleRecords = new ArrayList<>();
  private final List<Placed> instances = new ArrayList<>();
  private final List<Runnable> lastChecks = new ArrayList<>();
  private final List<TyName> names = new ArrayList<>();
  private final List<Abbreviation> abbreviations = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<LibraryUse> uses = new ArrayList<>();
  private int clock;
  private boolean recordHeldBack;

  /** Takes the labels that earlier attempts found for the flexible records at some places. */
  public InferenceState(Map<Span, List<String>> knownLabels) {
    this.knownLabels = knownLabels;
  }

  public Budget budget() {
    return budget;
  }

  public void use(LibraryUse use) {
    uses.add(use);
  }

  public List<LibraryUse> uses() {
    return List.copyOf(uses);
  }

  /** A moment later than everything made so far. */
  public int tick() {
    return ++clock;
  }

  public Type fresh() {
    return unknown(Constraint.none(clock));
  }

  public Type overloaded(List<TyName> choices) {
    return unknown(new Constraint(clock, false, choices, null));
  }

  /** A record type with at least the given fields. */
  public Type flexibleRecord(Map<String, Type> fields, Span span) {
    List<String> labels = knownLabels.get(span);
    if (labels != null) {
      Map<String, Type> all = new HashMap<>(fields);
      labels.forEach(label -> all.computeIfAbsent(label, absent -> fresh()));
      return Type.Rec.of(all);
    }
    Type type = unknown(new Constraint(clock, false, List.of(), fields));
    flexibleRecords.add(new Placed(type, span));
    return type;
  }

  private Type unknown(Constraint constraint) {
    Type.Unknown unknown = new Type.Unknown(constraint);
    unknowns.add(unknown);
    return unknown;
  }

  public Type instantiate(Scheme scheme, Span span) {
    if (scheme.variables().isEmpty()) {
      return scheme.body();
    }
    Map<Type.Var, Type> images = new HashMap<>();
    for (Type.Var variable : scheme.variables()) {
      images.put(variable, unknown(new Constraint(clock, variable.isEquality(), List.of(), null)));
    }
    Type instance =
        new TypeMapper() {
          @Override
          protected Type variable(Type.Var variable) {
            budget.spend(Budget.ALLOCATION, span);
            return images.getOrDefault(variable, variable);
          }

          // An ignored argument would hide its unknowns from the occurs check.
          @Override
          protected Type alias(Type.Alias alias) {
            return alias.abbreviation().isPhantom() ? alias.expansion() : alias;
          }
        }.apply(scheme.body());
    instances.add(new Placed(instance, span));
    return instance;
  }

  public @Nullable Clash unify(Type expected, Type found, Span span) {
    if (new Unifier(this, span).unify(expected, found) == null) {
      return null;
    }
    // A message reads best if a constant such as 1 is an int, and not one of several types.
    for (Type.Unknown unknown : unknowns) {
      if (unknown.resolved() instanceof Type.Unknown open
          && open.constraint().overloads().equals(NumberTypes.INTS)) {
        open.solve(Types.INT);
      }
    }
    return new Unifier(this, span).unify(expected, found);
  }

  /** Brings a type variable into scope: no unknown made so far may come to mention it. */
  public void declare(Type.Var variable) {
    births.put(variable, tick());
  }

  /** Brings a new type name into scope: no unknown made so far may come to mention it. */
  public void declare(TyName name) {
    births.put(name, tick());
    names.add(name);
  }

  public void declare(Abbreviation abbreviation) {
    abbreviations.add(abbreviation);
  }

  /** The type names declared so far, oldest first. */
  public List<TyName> names() {
    return Collections.unmodifiableList(names);
  }

  /** The abbreviations declared so far, oldest first. */
  public List<Abbreviation> abbreviations() {
    return Collections.unmodifiableList(abbreviations);
  }

  /** When the name or variable at the head of a type came into scope; 0 if before this unit. */
  public int birthOf(Type head) {
    return births.getOrDefault(head instanceof Type.App app ? app.name() : head, 0);
  }

  /** The unsolved unknowns in a type, from left to right, but not inside flexible records. */
  public static List<Type.Unknown> unknowns(Type type) {
    List<Type.Unknown> found = new ArrayList<>();
    Types.forEach(
        type,
        part -> {
          if (part instanceof Type.Unknown unknown) {
            found.add(unknown);
          }
        });
    return found;
  }

  /** Notes that a flexible record has kept a binding from being as general as it might be. */
  public void holdBackRecord() {
    recordHeldBack = true;
  }

  /** Keeps the labels found for flexible records; true if another attempt may gain from them. */
  public boolean learnLabels() {
    int before = knownLabels.size();
    for (Placed flexible : flexibleRecords) {
      if (recordHeldBack && flexible.type().head() instanceof Type.Rec rec) {
        knownLabels.put(flexible.span(), rec.labels());
      }
    }
    return knownLabels.size() > before;
  }

  /** Puts off a check until all types are known. */
  public void checkLast(Runnable check) {
    lastChecks.add(check);
  }

  /** Ends the unit: overloading takes its defaults (appendix E) and no unknown is left. */
  public void settle() {
    for (Placed flexible : flexibleRecords) {
      if (flexible.type().head() instanceof Type.Unknown) {
        throw new SourceError(
            Cause.STATIC_SEMANTICS,
            flexible.span(),
            "cannot tell which fields this record or tuple has: all that is known is `%s`"
                .formatted(flexible.type()),
            "write its type, as in `(p : int * int)` or `(r : {name : string, age : int})`,"
                + " or match it with a pattern that lists every field");
      }
    }
    for (Type.Unknown unknown : unknowns) {
      if (unknown.resolved() instanceof Type.Unknown open) {
        List<TyName> choices = open.constraint().overloads();
        open.solve(choices.isEmpty() ? Types.UNDETERMINED : choices.get(0).apply());
      }
    }
    for (Placed instance : instances) {
      budget.renew();
      budget.checkSize(instance.type(), instance.span());
    }
    lastChecks.forEach(Runnable::run);
  }

  public void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  /** The warnings in the order of their places. */
  public List<Diagnostic> warnings() {
    return warnings.stream().sorted(Comparator.comparingInt(each -> each.span().start())).toList();
  }
}
