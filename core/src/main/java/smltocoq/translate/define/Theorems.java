package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Operator;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.source.Span;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.effects.ExceptionDeclarations;
import smltocoq.translate.effects.ReturnAnalysis;
import smltocoq.translate.effects.Returning;
import smltocoq.translate.effects.StoreCode;
import smltocoq.translate.effects.StoreStatements;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.patterns.ContractCall;
import smltocoq.translate.patterns.MatchRewriter;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Finding.Claim.Says;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Site;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.OutdatedTheorems;
import smltocoq.translate.terms.TermScope;
import smltocoq.typed.ContractId;

/**
 * A function's contract as an admitted theorem (section 3.5.2 of the paper). Where something in it
 * may raise or loop, a second theorem says that it does not.
 */
final class Theorems {
  private final Job job;
  private final Output out;
  private final Fun fun;
  private final Contract contract;
  private final Span span;

  private Theorems(Job job, Fun fun, Contract contract) {
    this.job = job;
    this.out = job.out();
    this.fun = fun;
    this.contract = contract;
    this.span = Objects.requireNonNull(contract.origin().span());
  }

  /** Emits the theorems, if there is a contract. */
  static void state(Job job, Fun fun) {
    if (fun.contract() != null) {
      Theorems theorems = new Theorems(job, fun, fun.contract());
      Output out = job.out();
      Site site = new Site(Site.Kind.OTHER, theorems.span, fun.global().name());
      out.attempt(() -> out.concessions().at(site, theorems::state))
          .ifPresent(
              refusal -> RefusalReports.reportContract(out, fun.global(), refusal, theorems.span));
    }
  }

  private void state() {
    if (StoreCode.withContract(out, fun.global()) != null) {
      stateOverStore();
      return;
    }
    ContractCall spelt = ContractCall.of(fun.global(), contract);
    List<Expr> parts =
        Stream.of(
                spelt.call(),
                Exprs.matchedBy(spelt.output()),
                contract.requires(),
                contract.ensures())
            .map(part -> prepared(spelt.over(part)))
            .toList();
    List<Local> variables = new ArrayList<>(spelt.inputVariables());
    variables.addAll(spelt.output().variables());
    BiFunction<TermScope, String, Sentence.Theorem> result =
        (scope, name) -> theorem(scope, name, variables, parts);
    // Coq's application of a functor has the theorems of its body, and none of its twins is used.
    if (ExceptionDeclarations.isReplaying(out)) {
      stateResult(Says.ALL, result);
    } else if (out.attempt(
            () ->
                stateBoth(
                    result, analysis(out, () -> ReturnAnalysis.of(out, fun, job::defineFirst))))
        .isPresent()) {
      stateResult(Says.RESULT, result);
      explain(Returning.Obstacle.NO_TWIN);
    }
  }

  private void stateOverStore() {
    StoreStatements.Restated restated = StoreStatements.of(out, fun, job::defineFirst);
    List<Expr> parts = restated.parts().stream().map(this::prepared).toList();
    stateBoth(
        (scope, name) -> theorem(scope, name, restated.variables(), parts), restated.returning());
    out.note(
        "contract with the store",
        span,
        "The contract of `%s` depends on cells, so it is stated for every store `s`. `REQUIRES` reads the store before the call, and `ENSURES` the one after it."
            .formatted(fun.global().name()));
  }

  private void stateBoth(
      BiFunction<TermScope, String, Sentence.Theorem> result, Returning returning) {
    if (returning instanceof Returning.Stated stated) {
      ReturnsStatement statement =
          new ReturnsStatement(!fun.global().type().variables().isEmpty(), stated, this::prepared);
      stateResult(Says.RESULT, result);
      out.note(
          "contract returns",
          span,
          "Something in the contract of `%s` may raise an exception or loop, which Coq's total functions do not show. So `%s` says that it returns. The `_checked` version of a function gives `Returns` only where the function does."
              .formatted(
                  fun.global().name(),
                  emit(Says.RETURNS, (scope, name) -> statement.theorem(scope, name, List.of()))));
      if (statement.hasPartial()) {
        explainPartial(
            out,
            span,
            emit(Says.PARTIAL, (scope, name) -> statement.partial(scope, name, List.of())));
      }
    } else if (returning instanceof Returning.Unstatable unstatable) {
      stateResult(Says.RESULT, result);
      explain(unstatable.obstacle());
    } else {
      stateResult(Says.ALL, result);
    }
  }

  static void explainPartial(Output out, Span span, String theorem) {
    out.note(
        "if it returns",
        span,
        "Coq cannot see that this recursion ends, so little can be proved of its plain form. `%s` says what holds if the call returns, and needs no termination proof."
            .formatted(theorem));
  }

  /** Its twins are derived, and of them only a termination that is left to prove is reported. */
  static Returning analysis(Output out, Supplier<Returning> analysis) {
    List<Returning> found = new ArrayList<>();
    out.withheld(() -> out.derived(() -> found.add(analysis.get()))).stream()
        .filter(Finding.Obligations.class::isInstance)
        .forEach(out::report);
    return found.get(0);
  }

  private Expr prepared(Expr part) {
    return MatchRewriter.compile(out, fun, Prerequisites.emit(job, part));
  }

  private void stateResult(Says says, BiFunction<TermScope, String, Sentence.Theorem> statement) {
    out.note(
        "contract",
        span,
        "The contract becomes the theorem `"
            + emit(says, statement)
            + "`. Its conditions are `bool`s, and `= true` makes"
            + " statements of them.");
  }

  /** Emits one of the theorems, and returns its name. */
  private String emit(Says says, BiFunction<TermScope, String, Sentence.Theorem> statement) {
    String suffix = says == Says.RETURNS ? "_RETURNS" : says == Says.PARTIAL ? "_PARTIAL" : "_THM";
    Helper theorem = Helper.rebinding(Spelling.identifier(fun.global().name()) + suffix);
    Names.define(
        out,
        List.of(theorem),
        () -> {
          String name = Names.declared(out, theorem);
          Sentence.Theorem sentence = TermScope.build(out, scope -> statement.apply(scope, name));
          out.emit(sentence, contract.origin());
          out.report(
              new Finding.Claim(
                  fun.global().name(),
                  sentence,
                  ContractId.ofContract(span),
                  says,
                  false,
                  Hypotheses.here(out)));
          List<Expr> code = new ArrayList<>(fun.bodies());
          code.addAll(List.of(contract.requires(), contract.ensures()));
          recordArrays(out, fun.global().name(), ContractId.ofContract(span), sentence, code);
        });
    String name = Names.declared(out, theorem);
    // A refuted theorem never reaches Coq.
    Names.release(out, theorem);
    return name;
  }

  /** Records which constant arrays a theorem about this code reads. */
  static void recordArrays(
      Output out, String subject, ContractId id, Sentence theorem, List<Expr> code) {
    Sentence shown = ExceptionDeclarations.isReplaying(out) ? null : theorem;
    OutdatedTheorems.record(
        out,
        new Finding.Outdated.Theorem(subject, id, shown),
        code.stream().map(e -> Footprint.of(out, e)).reduce(Footprint.NONE, Footprint::plus));
  }

  private void explain(Returning.Obstacle obstacle) {
    out.note(
        "contract stays open",
        span,
        "Something in the contract of `%s` may raise an exception or loop, and no theorem can say that it does not: %s. So at most it is proved of the calls that return."
            .formatted(fun.global().name(), reason(obstacle)));
  }

  static String reason(Returning.Obstacle obstacle) {
    return switch (obstacle) {
      case HANDLED_LOOP ->
          "a handler for any exception stands around a call that may loop, and in Coq it would catch the loop too; name the exceptions that it is for";
      case ENDLESS_INPUT ->
          "an input may be endless, and nothing shows that the recursion on it ends";
      case DROPPED_CALL ->
          "a `case` or a `fn` may ignore the result of a call whose termination is left to prove, and Coq would drop that call";
      case CAPTURED_CODE ->
          "it uses a local function from the `let` around it, which in Coq is an argument and so cannot fail";
      case STORED_FUNCTIONS -> "its sides hold functions that may fail when they are called";
      case LOOP_WITH_STORE -> "it uses the store, and nothing shows that its recursion ends";
      case TOO_LARGE -> "the code that may fail is too large to define a second time";
      case NO_TWIN ->
          "a member of the Basis, of a functor's parameter or of the inputs is used in a way that hides from Coq whether it returns";
    };
  }

  /**
   * The statement of {@code f_THM}.
   *
   * @param parts the call, its result, the precondition and the postcondition
   */
  private Sentence.Theorem theorem(
      TermScope outer, String name, List<Local> variables, List<Expr> parts) {
    ImplicitBinders header = header(outer, variables, List.of(), parts);
    TermScope scope = header.scope().bind(variables);
    Term holds = scope.library("true");
    Term call = scope.term(Annotations.of(out, parts.get(0)));
    List<Term> rest =
        parts.stream().skip(1).map(e -> scope.term(Annotations.ofKnownType(out, e))).toList();
    Term given =
        Term.infix(Term.equal(call, rest.get(0)), Operator.AND, Term.equal(rest.get(1), holds));
    Term statement = Term.arrow(given, Term.equal(rest.get(2), holds));
    List<Binder> binders = binders(scope, variables, !fun.global().type().variables().isEmpty());
    return new Sentence.Theorem(
        "Theorem",
        name,
        header.binders(),
        binders.isEmpty() ? statement : Term.forall(binders, statement),
        Sentence.Proof.ADMITTED);
  }

  /** The implicit binders of a theorem about these expressions, for all values of the variables. */
  static ImplicitBinders header(
      TermScope outer, List<Local> variables, List<TyVar> further, List<Expr> parts) {
    Output out = outer.out();
    Set<TyVar> inhabited = new HashSet<>();
    Constraints.needs(out, parts).forEach(type -> inhabited.addAll(Inhabitation.needs(out, type)));
    List<TyVar> typeVariables =
        new Ty.Tuple(
                Stream.<Ty>concat(
                        variables.stream().map(Local::type), further.stream().map(Ty.Var::new))
                    .toList())
            .variables();
    Set<TyVar> carried = Constraints.carried(out, parts);
    ImplicitBinders header =
        ImplicitBinders.of(outer, typeVariables, "EqReflects", inhabited, carried, false);
    boolean overStore =
        parts.stream().anyMatch(part -> part.contains(e -> e.type().equals(Builtins.STORE)));
    return overStore
        ? header.withFaithful(typeVariables.stream().filter(carried::contains).toList())
        : header;
  }

  static List<Binder> binders(TermScope scope, List<Local> variables, boolean typed) {
    return variables.stream()
        .map(v -> Binder.of(scope.name(v), typed ? scope.type(v.type()) : null))
        .toList();
  }
}
