package smltocoq.translate.inductives;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Term;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.records.FreshNames;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;

/** The terms that the sentences about one group are made of. The group must have its names. */
final class GroupTerms {
  private final Output out;
  private final DatatypeGroup group;
  private final TermScope scope;

  GroupTerms(Output out, DatatypeGroup group) {
    this.out = out;
    this.group = group;
    this.scope = TermScope.build(out, empty -> empty.withTypeVariables(group.parameters()));
  }

  Output out() {
    return out;
  }

  DatatypeGroup group() {
    return group;
  }

  Term type(Ty type) {
    return scope.type(type);
  }

  Term self(TypeDef member) {
    return type(group.self(member));
  }

  Term ref(Entity entity) {
    return Names.ref(out, entity);
  }

  Term library(String function, Term... arguments) {
    return Term.app(Names.library(out, function), arguments);
  }

  /** The constructor, applied to {@code argument} if it takes one. */
  Term built(Global constructor, Term argument) {
    return constructor.takesArgument() ? Term.app(ref(constructor), argument) : ref(constructor);
  }

  List<String> names(List<TyVar> variables) {
    return variables.stream().map(v -> Objects.requireNonNull(scope.name(v))).toList();
  }

  List<TyVar> shared() {
    return group.parameters().subList(0, group.shared());
  }

  /** {@code (A B : Type)}, or nothing. */
  List<Binder> explicit(List<TyVar> variables) {
    return variables.isEmpty() ? List.of() : List.of(Binder.explicit(names(variables), Term.TYPE));
  }

  /** <code>{A B : Type}</code>, or nothing. */
  List<Binder> implicit(List<TyVar> variables) {
    return variables.isEmpty() ? List.of() : List.of(Binder.implicit(names(variables), Term.TYPE));
  }

  /** The variables, then the hypotheses that they are in these classes. */
  List<Binder> constrained(
      List<TyVar> variables, List<String> classes, FreshNames fresh, boolean implicit) {
    List<Binder> binders = new ArrayList<>(implicit ? implicit(variables) : explicit(variables));
    for (String className : classes) {
      variables.forEach(v -> binders.add(hypothesis(className, new Ty.Var(v), fresh, implicit)));
    }
    return binders;
  }

  Binder hypothesis(String className, Ty type, FreshNames fresh, boolean implicit) {
    List<String> name = List.of(fresh.name("h"));
    Term constraint = library(className, type(type));
    return implicit ? Binder.implicit(name, constraint) : Binder.explicit(name, constraint);
  }

  /** {@code function} at those arguments of an occurrence of a member that are not shared. */
  Term at(Term function, Ty occurrence) {
    List<Term> arguments = new ArrayList<>();
    for (Ty argument : occurrence.parts().subList(group.shared(), occurrence.parts().size())) {
      // A variable that takes a type does not tell Coq to read `*` as a product.
      Term type = type(argument);
      arguments.add(type instanceof Term.Ref ? type : Term.scoped(type, "type"));
    }
    return Term.app(function, arguments);
  }

  /** The functions as one {@code fix}; a lone one that never calls itself is a {@code fun}. */
  Term recursion(List<Term.Recursive> functions, int chosen) {
    Term.Recursive function = functions.get(chosen);
    return group.isRecursive()
        ? new Term.Fix(false, functions, function.name())
        : Term.fun(function.binders(), function.body());
  }

  static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }
}
