package smltocoq.induction.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A Gallina term without its type arguments, instances and proofs. A tuple is nested pairs, as in
 * Coq; {@code if} and {@code let '(a, b)} are matches; any other {@code let} is expanded.
 */
// Its constants are records of its own, and a search first meets them on one thread.
@SuppressWarnings("ClassInitializationDeadlock")
public sealed interface Term {
  Call TRUE = new Call(Symbol.TRUE, List.of(), Type.BOOL);
  Call FALSE = new Call(Symbol.FALSE, List.of(), Type.BOOL);

  Type type();

  record Var(String name, Type type) implements Term {
    @Override
    public String toString() {
      return name;
    }
  }

  record Int(BigInteger value) implements Term {
    @Override
    public Type type() {
      return Type.INT;
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A symbol with all of its arguments, or fewer, or more; {@code type} is that of the whole. */
  record Call(Symbol symbol, List<Term> arguments, Type type) implements Term {
    @Override
    public int hashCode() {
      return 31 * symbol.name().hashCode() + arguments.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Call call
              && symbol.equals(call.symbol)
              && arguments.equals(call.arguments)
              && type.equals(call.type));
    }

    @Override
    public String toString() {
      return CoqText.PLAIN.term(this);
    }
  }

  /** A function that is no {@link Call}, with one argument. {@link #apply} builds these. */
  record Apply(Term function, Term argument) implements Term {
    @Override
    public Type type() {
      return function.type().argument(1);
    }

    @Override
    public String toString() {
      return CoqText.PLAIN.term(this);
    }
  }

  record Lambda(Var parameter, Term body) implements Term {
    @Override
    public Type type() {
      return Type.arrow(parameter.type(), body.type());
    }

    @Override
    public String toString() {
      return CoqText.PLAIN.term(this);
    }
  }

  /** One arm for each constructor, in the datatype's order. */
  record Match(Term subject, List<Arm> arms) implements Term {
    @Override
    public Type type() {
      return arms.get(0).body.type();
    }

    @Override
    public String toString() {
      return CoqText.PLAIN.term(this);
    }
  }

  record Arm(Symbol constructor, List<Var> fields, Term body) {}

  static Call call(Symbol symbol, Type type, Term... arguments) {
    return new Call(symbol, List.of(arguments), type);
  }

  static Call pair(Term first, Term second) {
    return call(Symbol.PAIR, Type.product(first.type(), second.type()), first, second);
  }

  static Match choice(Term test, Term yes, Term no) {
    return new Match(
        test, List.of(new Arm(Symbol.TRUE, List.of(), yes), new Arm(Symbol.FALSE, List.of(), no)));
  }

  /** Applies a function: a call gets one more argument, and a lambda is reduced. */
  static Term apply(Term function, Term argument) {
    if (function instanceof Call call) {
      List<Term> arguments = new ArrayList<>(call.arguments);
      arguments.add(argument);
      return new Call(call.symbol, List.copyOf(arguments), call.type.argument(1));
    }
    return function instanceof Lambda lambda
        ? Substitution.of(lambda.parameter, argument).apply(lambda.body)
        : new Apply(function, argument);
  }

  default boolean is(Symbol symbol) {
    return this instanceof Call call && call.symbol.equals(symbol);
  }

  /** The immediate subterms, those under binders included. */
  default List<Term> children() {
    if (this instanceof Call call) {
      return call.arguments;
    } else if (this instanceof Apply apply) {
      return List.of(apply.function, apply.argument);
    } else if (this instanceof Lambda lambda) {
      return List.of(lambda.body);
    } else if (this instanceof Match match) {
      List<Term> children = new ArrayList<>(List.of(match.subject));
      match.arms.forEach(arm -> children.add(arm.body));
      return children;
    }
    return List.of();
  }

  /** This term with each of its {@link #children} changed. It takes no care of binders. */
  default Term map(UnaryOperator<Term> change) {
    if (this instanceof Call call && !call.arguments.isEmpty()) {
      Term[] arguments = new Term[call.arguments.size()];
      boolean same = true;
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = change.apply(call.arguments.get(i));
        same &= arguments[i] == call.arguments.get(i);
      }
      return same ? this : new Call(call.symbol, List.of(arguments), call.type);
    } else if (this instanceof Apply apply) {
      return apply(change.apply(apply.function), change.apply(apply.argument));
    } else if (this instanceof Lambda lambda) {
      return new Lambda(lambda.parameter, change.apply(lambda.body));
    } else if (this instanceof Match match) {
      return new Match(
          change.apply(match.subject),
          match.arms.stream()
              .map(arm -> new Arm(arm.constructor, arm.fields, change.apply(arm.body)))
              .toList());
    }
    return this;
  }

  /** Visits this term and all beneath it, parents first. */
  default void forEach(Consumer<Term> visit) {
    visit.accept(this);
    for (Term child : children()) {
      child.forEach(visit);
    }
  }

  /** The number of nodes, where a tuple counts for its parts alone. */
  default int size() {
    int size = is(Symbol.PAIR) ? 0 : 1;
    for (Term child : children()) {
      size += child.size();
    }
    return size;
  }

  /** The free variables, from left to right. */
  default Set<Var> variables() {
    Set<Var> found = new LinkedHashSet<>();
    addVariables(found);
    return found;
  }

  default void addVariables(Set<Var> found) {
    if (this instanceof Var variable) {
      found.add(variable);
    } else if (this instanceof Lambda lambda) {
      addUnbound(lambda.body, List.of(lambda.parameter), found);
    } else if (this instanceof Match match) {
      match.subject.addVariables(found);
      match.arms.forEach(arm -> addUnbound(arm.body, arm.fields, found));
    } else {
      for (Term child : children()) {
        child.addVariables(found);
      }
    }
  }

  private static void addUnbound(Term body, List<Var> bound, Set<Var> found) {
    body.variables().stream().filter(each -> !bound.contains(each)).forEach(found::add);
  }
}
