package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.effects.Returning;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.recursion.measure.TerminationClauses;
import smltocoq.translate.terms.TermScope;

/**
 * The statement of {@code f_RETURNS}: that a contract's call and conditions, or a law's sides,
 * return. Also that of {@code f_PARTIAL}: what holds if they do.
 */
final class ReturnsStatement {
  private final Returning.Stated parts;
  private final boolean polymorphic;

  /** {@code prepare} makes an expression fit for Coq, and emits what that needs. */
  ReturnsStatement(boolean polymorphic, Returning.Stated stated, UnaryOperator<Expr> prepare) {
    Returning.Gives tested = stated.tested();

    Returning.Ensured ensured = stated.ensured();
    this.polymorphic = polymorphic;
    this.parts =
        new Returning.Stated(
            stated.inputs(),
            tested == null ? null : tested.map(prepare),
            prepare.apply(stated.requires()),
            stated.called().stream().map(each -> each.map(prepare)).toList(),
            ensured == null
                ? null
                : new Returning.Ensured(
                    ensured.call().map(prepare), ensured.condition().map(prepare)),
            stated.partial() == null ? null : stated.partial().map(prepare));
  }

  /** It is about the given type variables, and those of the variables that it binds. */
  Sentence.Theorem theorem(TermScope outer, String name, List<TyVar> typeVariables) {
    List<Local> variables = new ArrayList<>(parts.inputs());
    List<Expr> expressions = new ArrayList<>(List.of(parts.requires()));
    for (Returning.Gives equation : equations()) {
      variables.addAll(equation.variables());
      expressions.addAll(List.of(equation.expression(), equation.result()));
    }
    ImplicitBinders header = Theorems.header(outer, variables, typeVariables, expressions);
    TermScope scope = header.scope().bind(parts.inputs());
    // REQUIRES comes before the call here, so the call cannot tell Coq the inputs' types.
    Term statement = forall(Theorems.binders(scope, parts.inputs(), true), body(scope));
    return new Sentence.Theorem(
        "Theorem", name, header.binders(), statement, Sentence.Proof.ADMITTED);
  }

  boolean hasPartial() {
    return parts.partial() != null;
  }

  /** The statement of {@code f_PARTIAL}, if it {@link #hasPartial}. */
  Sentence.Theorem partial(TermScope outer, String name, List<TyVar> typeVariables) {
    Returning.Partial partial = Objects.requireNonNull(parts.partial());
    List<Local> variables = new ArrayList<>(parts.inputs());
    List<Expr> expressions =
        new ArrayList<>(List.of(partial.conclusion().expression(), partial.conclusion().result()));
    for (Returning.Gives premise : partial.premises()) {
      variables.addAll(premise.variables());
      expressions.addAll(List.of(premise.expression(), premise.result()));
    }
    ImplicitBinders header = Theorems.header(outer, variables, typeVariables, expressions);
    TermScope scope = header.scope().bind(variables);
    Term statement = equation(scope, partial.conclusion());
    for (int i = partial.premises().size() - 1; i >= 0; i--) {
      statement = Term.arrow(equation(scope, partial.premises().get(i)), statement);
    }
    return new Sentence.Theorem(
        "Theorem",
        name,
        header.binders(),
        forall(Theorems.binders(scope, variables, true), statement),
        Sentence.Proof.ADMITTED);
  }

  private List<Returning.Gives> equations() {
    Returning.Ensured ensured = parts.ensured();
    List<Returning.Gives> all = new ArrayList<>(Stream.ofNullable(parts.tested()).toList());
    all.addAll(parts.called());
    if (ensured != null) {
      all.addAll(List.of(ensured.call(), ensured.condition()));
    }
    return all;
  }

  private Term body(TermScope scope) {
    List<Term> always = new ArrayList<>();
    if (parts.tested() != null) {
      always.add(exists(scope, parts.tested(), false));
    }
    List<Term> required = new ArrayList<>();
    parts.called().forEach(each -> required.add(exists(scope, each, polymorphic)));
    if (parts.ensured() != null) {
      required.add(ensured(scope, parts.ensured()));
    }
    if (!required.isEmpty()) {
      always.add(underRequires(scope, Term.join(Operator.AND, required)));
    }
    return Term.join(Operator.AND, always);
  }

  private Term underRequires(TermScope scope, Term conclusion) {
    if (TerminationClauses.isTrue(parts.requires())) {
      return conclusion;
    }
    Term requires = scope.term(Annotations.ofKnownType(scope.out(), parts.requires()));
    return Term.arrow(Term.equal(requires, scope.library("true")), conclusion);
  }

  private Term ensured(TermScope outer, Returning.Ensured ensured) {
    List<Local> outputs = ensured.call().variables();
    TermScope scope = outer.bind(outputs);
    return forall(
        Theorems.binders(scope, outputs, polymorphic),
        Term.arrow(equation(scope, ensured.call()), exists(scope, ensured.condition(), false)));
  }

  private static Term exists(TermScope outer, Returning.Gives gives, boolean typed) {
    TermScope scope = outer.bind(gives.variables());
    Term equation = equation(scope, gives);
    return gives.variables().isEmpty()
        ? equation
        : Term.exists(Theorems.binders(scope, gives.variables(), typed), equation);
  }

  private static Term forall(List<Binder> binders, Term body) {
    return binders.isEmpty() ? body : Term.forall(binders, body);
  }

  private static Term equation(TermScope scope, Returning.Gives gives) {
    return Term.equal(
        scope.term(Annotations.of(scope.out(), gives.expression())),
        scope.term(Annotations.ofKnownType(scope.out(), gives.result())));
  }
}
