package smltocoq.translate.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Precondition;
import smltocoq.translate.terms.TermScope;

/**
 * The implicit binders that start a definition, {@code {A B} `{Eq A} `{Inhabited B}}, and the scope
 * after them.
 */
public record ImplicitBinders(List<Binder> binders, TermScope scope) {
  /** The header of a global whose {@link Constraints} have been inferred. */
  public static ImplicitBinders of(TermScope outer, Global global) {
    Output out = outer.out();
    Precondition precondition = Precondition.of(out, global);
    TermScope scope = precondition == null ? outer : outer.reserving(List.of(precondition.name()));
    Set<TyVar> inhabited = Constraints.inhabited(out, global);
    return of(
        scope,
        global.type().variables(),
        "Eq",
        inhabited,
        Constraints.carried(out, global),
        precondition != null);
  }

  /**
   * The header over these type variables.
   *
   * @param equality the class that an equality variable must be in
   * @param named whether the constraints need names, because Coq's own choice is taken
   */
  public static ImplicitBinders of(
      TermScope outer,
      List<TyVar> variables,
      String equality,
      Set<TyVar> inhabited,
      Set<TyVar> carried,
      boolean named) {
    if (variables.isEmpty()) {
      return new ImplicitBinders(List.of(), outer);
    }
    TermScope scope = outer.withTypeVariables(variables);
    List<Binder> binders = new ArrayList<>();
    List<String> names =
        variables.stream().map(v -> Objects.requireNonNull(scope.name(v))).toList();
    binders.add(Binder.implicit(names));
    boolean explicit = named || hypothesisInUse(outer.out(), 4 * variables.size());
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).equality()) {
        binders.add(constraint(scope, equality, names.get(i), explicit));
      }
      if (inhabited.contains(variables.get(i))) {
        binders.add(constraint(scope, "Inhabited", names.get(i), explicit));
      }
      if (carried.contains(variables.get(i))) {
        binders.add(constraint(scope, "Encode", names.get(i), explicit));
        binders.add(constraint(scope, "Decode", names.get(i), explicit));
      }
    }
    return new ImplicitBinders(binders, scope);
  }

  /** This header, and then that values of these variables come out of a cell as they went in. */
  public ImplicitBinders withFaithful(List<TyVar> variables) {
    List<Binder> more = new ArrayList<>(binders);
    for (TyVar variable : variables) {
      String name = Objects.requireNonNull(scope.name(variable));
      more.add(
          Binder.implicit(
              List.of("Faithful_of_" + name),
              Term.app(scope.library("Store.Faithful"), Term.ref(name))));
    }
    return new ImplicitBinders(more, scope);
  }

  private static Binder constraint(
      TermScope scope, String className, String variable, boolean named) {
    Term constraint = Term.app(scope.library(className), Term.ref(variable));
    return named
        ? Binder.instance(className + "_of_" + variable, constraint)
        : Binder.instance(constraint);
  }

  private static boolean hypothesisInUse(Output out, int count) {
    return Names.isInUse(out, "H")
        || IntStream.range(0, count).anyMatch(i -> Names.isInUse(out, "H" + i));
  }
}
