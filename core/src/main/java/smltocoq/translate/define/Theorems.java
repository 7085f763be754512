package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.Layers;
import smltocoq.translate.patterns.MatchRewriter;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;

/** A function's contract as an admitted theorem (section 3.5.2 of the paper). */
final class Theorems {
  private Theorems() {}

  /** Emits the theorem, if there is a contract. */
  static void state(Job job, Fun fun) {
    Output out = job.out();
    Contract contract = fun.contract();
    if (contract != null) {
      Span span = Objects.requireNonNull(contract.origin().span());
      out.attempt(() -> state(job, fun, contract, span))
          .ifPresent(refusal -> RefusalReports.reportContract(out, fun.global(), refusal, span));
    }
  }

  private static void state(Job job, Fun fun, Contract contract, Span span) {
    Output out = job.out();
    Map<Local, Expr> layers = new HashMap<>();
    List<Pat> inputs = contract.inputs().stream().map(p -> Layers.spelledOut(p, layers)).toList();
    Pat output = Layers.spelledOut(contract.output(), layers);
    Ty instance = Ty.curried(inputs.stream().map(Pat::type).toList(), output.type());
    Expr call =
        Exprs.apply(
            Exprs.ref(fun.global(), instance), inputs.stream().map(Exprs::matchedBy).toList());
    List<Expr> parts = new ArrayList<>();
    for (Expr part :
        List.of(call, Exprs.matchedBy(output), contract.requires(), contract.ensures())) {
      Expr prepared = Prerequisites.emit(job, Exprs.substitute(part, layers));
      parts.add(MatchRewriter.compile(out, fun, prepared));
    }
    List<Local> variables =
        Stream.concat(inputs.stream(), Stream.of(output))
            .flatMap(p -> p.variables().stream())
            .toList();
    boolean typed = !fun.global().type().variables().isEmpty();
    Helper theorem = Helper.rebinding(Spelling.identifier(fun.global().name()) + "_THM");
    Names.define(
        out,
        List.of(theorem),
        () -> {
          String name = Names.declared(out, theorem);
          Sentence.Theorem sentence =
              TermScope.build(out, scope -> theorem(scope, name, variables, typed, parts));
          out.emit(sentence, contract.origin());
          out.report(
              new Finding.Claim(fun.global(), theorem, sentence, span, Finding.Claim.Says.ALL));
          out.note(
              "contract",
              span,
              "The contract becomes the theorem `"
                  + name
                  + "`. Its conditions are `bool`s, and `= true` makes"
                  + " statements of them. It is admitted until it is proved.");
        });
    // A refuted theorem never reaches Coq.
    Names.release(out, theorem);
  }

  /**
   * The statement.
   *
   * @param typed whether the function's type leaves those of the variables open
   * @param parts the call, its result, the precondition and the postcondition
   */
  private static Sentence.Theorem theorem(
      TermScope outer, String name, List<Local> variables, boolean typed, List<Expr> parts) {
    Output out = outer.out();
    Set<TyVar> inhabited = new HashSet<>();
    Constraints.needs(out, parts).forEach(type -> inhabited.addAll(Inhabitation.needs(out, type)));
    List<TyVar> typeVariables =
        new Ty.Tuple(variables.stream().map(Local::type).toList()).variables();
    ImplicitBinders header =
        ImplicitBinders.of(
            outer, typeVariables, "EqReflects", inhabited, Constraints.carried(out, parts), false);
    TermScope scope = header.scope().bind(variables);
    Term holds = scope.library("true");
    Term call = scope.term(Annotations.of(out, parts.get(0)));
    List<Term> rest =
        parts.stream().skip(1).map(e -> scope.term(Annotations.ofKnownType(out, e))).toList();
    Term given =
        Term.infix(Term.equal(call, rest.get(0)), Operator.AND, Term.equal(rest.get(1), holds));
    Term statement = Term.arrow(given, Term.equal(rest.get(2), holds));
    List<Binder> binders =
        variables.stream()
            .map(v -> Binder.of(scope.name(v), typed ? scope.type(v.type()) : null))
            .toList();
    return new Sentence.Theorem(
        "Theorem",
        name,
        header.binders(),
        binders.isEmpty() ? statement : Term.forall(binders, statement),
        Sentence.Proof.ADMITTED);
  }
}
