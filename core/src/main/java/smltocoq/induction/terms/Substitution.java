package smltocoq.induction.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.terms.Term.Apply;
import smltocoq.induction.terms.Term.Arm;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Lambda;
import smltocoq.induction.terms.Term.Match;
import smltocoq.induction.terms.Term.Var;

/** Terms for variables and types for type variables, by name. Matching adds to it. */
public final class Substitution {
  private final Map<String, Term> terms;
  private final Map<String, Type> types;

  public Substitution() {
    this(Map.of(), Map.of());
  }

  public Substitution(Map<String, Term> terms, Map<String, Type> types) {
    this.terms = new LinkedHashMap<>(terms);
    this.types = new HashMap<>(types);
  }

  public static Substitution of(Var variable, Term term) {
    return new Substitution(Map.of(variable.name(), term), Map.of());
  }

  /** What makes the pattern the target, if anything does. */
  public static @Nullable Substitution matching(Term pattern, Term target) {
    if (pattern instanceof Call call && !target.is(call.symbol())) {
      return null;
    }
    Substitution found = new Substitution();
    return found.match(pattern, target) ? found : null;
  }

  public Substitution copy() {
    return new Substitution(terms, types);
  }

  public @Nullable Term get(Var variable) {
    return terms.get(variable.name());
  }

  public void put(Var variable, Term term) {
    terms.put(variable.name(), term);
  }

  public Type apply(Type type) {
    return type.substitute(types);
  }

  /**
   * Adds what makes the pattern the target. Every variable and type variable of the pattern may be
   * bound, unless it is already. After a failure the substitution is of no use.
   */
  public boolean match(Term pattern, Term target) {
    if (pattern instanceof Var variable) {
      Term earlier = terms.putIfAbsent(variable.name(), target);
      return earlier == null ? variable.type().match(target.type(), types) : earlier.equals(target);
    } else if (pattern instanceof Call call) {
      return target instanceof Call other
          && call.symbol().equals(other.symbol())
          && matchAll(call.arguments(), other.arguments())
          && call.type().match(other.type(), types);
    } else if (pattern instanceof Apply apply) {
      if (target instanceof Call call && !call.arguments().isEmpty()) {
        int last = call.arguments().size() - 1;
        Term argument = call.arguments().get(last);
        Type type = Type.arrow(argument.type(), call.type());
        return match(apply.argument(), argument)
            && match(
                apply.function(), new Call(call.symbol(), call.arguments().subList(0, last), type));
      }
      return target instanceof Apply && matchAll(pattern.children(), target.children());
    } else if (pattern instanceof Lambda lambda) {
      return target instanceof Lambda other
          && matchUnder(
              List.of(lambda.parameter()), lambda.body(), List.of(other.parameter()), other.body());
    } else if (pattern instanceof Match match) {
      if (!(target instanceof Match other) || !match(match.subject(), other.subject())) {
        return false;
      }
      for (int i = 0; i < match.arms().size(); i++) {
        Arm arm = match.arms().get(i);
        Arm otherArm = other.arms().get(i);
        if (!matchUnder(arm.fields(), arm.body(), otherArm.fields(), otherArm.body())) {
          return false;
        }
      }
      return true;
    }
    return pattern.equals(target);
  }

  private boolean matchAll(List<? extends Term> patterns, List<? extends Term> targets) {
    if (patterns.size() != targets.size()) {
      return false;
    }
    for (int i = 0; i < patterns.size(); i++) {
      if (!match(patterns.get(i), targets.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean matchUnder(List<Var> bound, Term pattern, List<Var> otherBound, Term target) {
    Substitution inner = copy();
    bound.forEach(variable -> inner.terms.remove(variable.name()));
    if (!inner.matchAll(bound, otherBound) || !inner.match(pattern, target)) {
      return false;
    }
    bound.forEach(variable -> inner.terms.remove(variable.name()));
    for (Map.Entry<String, Term> entry : inner.terms.entrySet()) {
      if (terms.putIfAbsent(entry.getKey(), entry.getValue()) == null
          && entry.getValue().variables().stream().anyMatch(otherBound::contains)) {
        return false;
      }
    }
    types.putAll(inner.types);
    return true;
  }

  /**
   * Substitutes all at once. It renames binders that would capture, and reduces applied lambdas.
   */
  public Term apply(Term term) {
    if (term instanceof Var variable) {
      Term image = terms.get(variable.name());
      return image != null
          ? image
          : types.isEmpty() ? term : new Var(variable.name(), apply(variable.type()));
    } else if (term instanceof Call call && !types.isEmpty()) {
      Term[] arguments = new Term[call.arguments().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = apply(call.arguments().get(i));
      }
      return new Call(call.symbol(), List.of(arguments), apply(call.type()));
    } else if (term instanceof Lambda lambda) {
      Substitution inner = copy();
      Var parameter = inner.bind(List.of(lambda.parameter()), lambda.body()).get(0);
      return new Lambda(parameter, inner.apply(lambda.body()));
    } else if (term instanceof Match match) {
      List<Arm> arms = new ArrayList<>();
      for (Arm arm : match.arms()) {
        Substitution inner = arm.fields().isEmpty() ? this : copy();
        List<Var> fields = inner.bind(arm.fields(), arm.body());
        arms.add(new Arm(arm.constructor(), fields, inner.apply(arm.body())));
      }
      return new Match(apply(match.subject()), List.copyOf(arms));
    }
    return term.map(this::apply);
  }

  private List<Var> bind(List<Var> binders, Term body) {
    if (binders.isEmpty()) {
      return binders;
    }
    Set<String> taken = new HashSet<>();
    for (Var free : body.variables()) {
      if (!binders.contains(free)) {
        terms.getOrDefault(free.name(), free).variables().forEach(each -> taken.add(each.name()));
      }
    }
    List<Var> renamed = new ArrayList<>();
    for (Var binder : binders) {
      String name = binder.name();
      while (!taken.add(name)) {
        name += "'";
      }
      Var fresh = new Var(name, apply(binder.type()));
      terms.put(binder.name(), fresh);
      renamed.add(fresh);
    }
    return List.copyOf(renamed);
  }

  @Override
  public String toString() {
    return terms.toString();
  }
}
