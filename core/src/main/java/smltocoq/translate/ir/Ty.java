package smltocoq.translate.ir;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A type with nothing left to infer. Look at {@link #head()} to see through abbreviations. */
public sealed interface Ty {
  /** The types directly inside this one. */
  List<Ty> parts();

  /** This type with each part replaced. */
  Ty map(UnaryOperator<Ty> change);

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of type. */
  interface Visitor<R> {
    R variable(Var type);

    R application(App type);

    R tuple(Tuple type);

    R fields(Fields type);

    R arrow(Arrow type);
  }

  /** A type variable. */
  record Var(TyVar variable) implements Ty {
    @Override
    public List<Ty> parts() {
      return List.of();
    }

    @Override
    public Ty map(UnaryOperator<Ty> change) {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** A type constructor and its arguments. */
  record App(TypeDef def, List<Ty> parts) implements Ty {
    /** A type written over the constructor's parameters, at these arguments. */
    public Ty instantiate(Ty overParameters) {
      Map<TyVar, Ty> arguments = new HashMap<>();
      for (int i = 0; i < parts.size(); i++) {
        arguments.put(def.parameters().get(i), parts.get(i));
      }
      return overParameters.substitute(arguments);
    }

    @Override
    public Ty map(UnaryOperator<Ty> change) {
      return parts.isEmpty() ? this : new App(def, parts.stream().map(change).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.application(this);
    }
  }

  /** Unit, or a tuple of two or more components. */
  record Tuple(List<Ty> parts) implements Ty {
    @Override
    public Ty map(UnaryOperator<Ty> change) {
      return new Tuple(parts.stream().map(change).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.tuple(this);
    }
  }

  /** A record that is not a tuple; the labels are in SML's order. */
  record Fields(List<String> labels, List<Ty> parts) implements Ty {
    @Override
    public Ty map(UnaryOperator<Ty> change) {
      return new Fields(labels, parts.stream().map(change).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fields(this);
    }
  }

  /** A function type. */
  record Arrow(Ty parameter, Ty result) implements Ty {
    @Override
    public List<Ty> parts() {
      return List.of(parameter, result);
    }

    @Override
    public Ty map(UnaryOperator<Ty> change) {
      return new Arrow(change.apply(parameter), change.apply(result));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.arrow(this);
    }
  }

  /** The curried function type from {@code parameters} to {@code result}. */
  static Ty curried(List<Ty> parameters, Ty result) {
    Ty type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = new Arrow(parameters.get(i), type);
    }
    return type;
  }

  /** This type with abbreviations at its top expanded. */
  default Ty head() {
    return this instanceof App app && app.def().shape() instanceof TypeDef.Alias alias
        ? app.instantiate(alias.body()).head()
        : this;
  }

  /** This type with no abbreviation anywhere, fit for {@code equals}. */
  default Ty expanded() {
    return head().map(Ty::expanded);
  }

  /** Whether this is an application of {@code def}. */
  default boolean is(TypeDef def) {
    return head() instanceof App app && app.def() == def;
  }

  default Ty substitute(Map<TyVar, Ty> substitution) {
    if (substitution.isEmpty()) {
      return this;
    }
    return this instanceof Var v
        ? substitution.getOrDefault(v.variable(), this)
        : map(part -> part.substitute(substitution));
  }

  /** The variables that the type depends on, in order of first occurrence. */
  default List<TyVar> variables() {
    Set<TyVar> found = new LinkedHashSet<>();
    collectVariables(this, found);
    return List.copyOf(found);
  }

  private static void collectVariables(Ty type, Set<TyVar> found) {
    Ty head = type.head();
    if (head instanceof Var v) {
      found.add(v.variable());
    }
    head.parts().forEach(part -> collectVariables(part, found));
  }

  /** The substitution that turns this type into its {@code instance}. */
  default Map<TyVar, Ty> match(Ty instance) {
    Map<TyVar, Ty> substitution = new HashMap<>();
    match(this, instance, substitution);
    return substitution;
  }

  private static void match(Ty generic, Ty instance, Map<TyVar, Ty> substitution) {
    Ty head = generic.head();
    if (head instanceof Var v) {
      substitution.putIfAbsent(v.variable(), instance);
      return;
    }
    List<Ty> instanceParts = instance.head().parts();
    List<Ty> parts = head.parts();
    for (int i = 0; i < Math.min(parts.size(), instanceParts.size()); i++) {
      match(parts.get(i), instanceParts.get(i), substitution);
    }
  }
}
