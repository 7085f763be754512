package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Tactic;
import smltocoq.gallina.Term;
import smltocoq.translate.cost.LazyForm;
import smltocoq.translate.datatypes.DatatypeGroup;
import smltocoq.translate.datatypes.Inhabitation;
import smltocoq.translate.datatypes.RecursivePlaces;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.emit.Annotations;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.Emitted;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Precondition;
import smltocoq.translate.terms.TermScope;

/**
 * The rung for producers of streams: a {@code CoFixpoint}, where each call is guarded by a
 * constructor of the result. A lemma {@code f_unfold} states what the function is equal to.
 */
final class Corecursion {
  /** A function as its parameters and one body. */
  private record Producer(Fun fun, List<Local> parameters, Expr body) {
    Producer lazily(Output out) {
      return new Producer(fun, parameters, LazyForm.throughout(out, body));
    }

    Fun asFunction() {
      List<Pat> patterns = parameters.stream().<Pat>map(Pat.Var::new).toList();
      return fun.withClauses(List.of(new Rule(patterns, body, Origin.NONE)));
    }
  }

  private final Output out;
  private final RecursiveGroup group;

  private Corecursion(Output out, RecursiveGroup group) {
    this.out = out;
    this.group = group;
  }

  /** Emits the group if Coq's guard check accepts it as corecursive, and says whether it did. */
  static boolean define(Output out, RecursiveGroup group) {
    Corecursion rung = new Corecursion(out, group);
    boolean guarded = group.functions().stream().allMatch(rung::isGuarded);
    if (guarded) {
      rung.emit();
      group.functions().forEach(fun -> Endings.recordCorecursive(out, fun.global()));
    }
    return guarded;
  }

  private boolean isGuarded(Fun fun) {
    if (!Inhabitation.isCoinductive(out, fun.resultType())) {
      return false;
    }
    TypeDef stream = ((Ty.App) fun.resultType().head()).def();
    return fun.bodies().stream().allMatch(body -> isGuarded(body, stream, stream.self(), false));
  }

  /**
   * Whether the calls in {@code expression} are allowed.
   *
   * @param declared the type that the declaration of {@code stream} gives this place
   * @param under whether a constructor stands above it
   */
  private boolean isGuarded(Expr expression, TypeDef stream, Ty declared, boolean under) {
    Expr e = expression.bare();
    if (!group.isCalledIn(e)) {
      return true;
    }
    if (!TypeContents.any(declared, part -> part.is(stream))) {
      return false;
    }
    List<Expr> children = e.children();
    if (e instanceof Expr.If || e instanceof Expr.Case || e instanceof Expr.Let) {
      return !group.isCalledIn(children.get(0))
          && children.stream().skip(1).allMatch(part -> isGuarded(part, stream, declared, under));
    }
    Ty place = declared.head();
    if (e instanceof Expr.Fn) {
      return children.stream()
          .allMatch(body -> isGuarded(body, stream, place.parts().get(1), under));
    }
    if (e instanceof Expr.Product product) {
      List<String> labels = place instanceof Ty.Fields fields ? fields.labels() : List.of();
      IntUnaryOperator position =
          i -> labels.isEmpty() ? i : labels.indexOf(product.labels().get(i));
      return IntStream.range(0, children.size())
          .allMatch(
              i ->
                  isGuarded(
                      children.get(i), stream, place.parts().get(position.applyAsInt(i)), under));
    }
    Call call = Call.of(e);
    Global callee = call.callee();
    if (callee != null && callee.kind() == Global.Kind.CONSTRUCTOR && place instanceof Ty.App app) {
      List<TypeDef> family = DatatypeGroup.of(out, stream).members();
      Ty argument = RecursivePlaces.under(callee, app, type -> family.stream().anyMatch(type::is));
      return isGuarded(call.arguments().get(0), stream, argument, true);
    }
    return under
        && group.isMember(call.head())
        && call.arguments().stream().noneMatch(group::isCalledIn);
  }

  private void emit() {
    group.functions().forEach(fun -> Precondition.lift(out, fun.global()));
    Constraints.infer(out, group.functions());
    List<Producer> producers = group.functions().stream().map(this::producer).toList();
    Emitted.announce(out, producers.stream().map(Producer::asFunction).toList());
    Origin origin = group.origin();
    origin.comments().forEach(text -> out.emit(new Sentence.Comment(text)));
    Names.define(
        out,
        group.functions().stream().map(Fun::global).toList(),
        () -> {
          List<Term.Recursive> functions =
              producers.stream()
                  .map(p -> TermScope.build(out, scope -> function(scope, p.lazily(out))))
                  .toList();
          out.emit(new Sentence.Fixpoint(true, functions), new Origin(origin.span(), List.of()));
          producers.forEach(
              p -> out.emit(TermScope.build(out, scope -> unfolding(scope, p)).derived()));
        });
    group.functions().forEach(this::explain);
  }

  private Producer producer(Fun fun) {
    List<Rule> clauses = fun.clauses();
    List<Local> parameters = new ArrayList<>();
    List<Integer> tested = new ArrayList<>();
    for (int i = 0; i < fun.arity(); i++) {
      if (clauses.size() == 1 && clauses.get(0).patterns().get(i) instanceof Pat.Var variable) {
        parameters.add(variable.local());
      } else {
        parameters.add(Local.fresh("x" + (i + 1), fun.parameterTypes().get(i)));
        tested.add(i);
      }
    }
    Expr body = clauses.get(0).body();
    if (!tested.isEmpty()) {
      List<Rule> rules = new ArrayList<>();
      for (Rule clause : clauses) {
        Pat pattern = Pat.tuple(tested.stream().map(clause.patterns()::get).toList());
        rules.add(new Rule(List.of(pattern), clause.body(), clause.origin()));
      }
      List<Expr> values = tested.stream().map(parameters::get).map(Exprs::variable).toList();
      body = new Expr.Case(Exprs.tuple(values), rules, Origin.NONE);
    }
    return new Producer(fun, parameters, Annotations.ofKnownType(out, body));
  }

  private Term.Recursive function(TermScope outer, Producer producer) {
    Global global = producer.fun().global();
    ImplicitBinders header = ImplicitBinders.of(outer, global);
    TermScope scope = header.scope().bind(producer.parameters());
    List<Binder> binders = new ArrayList<>(header.binders());
    binders.addAll(scope.binders(producer.parameters()));
    Term type = scope.type(producer.fun().resultType());
    return new Term.Recursive(
        Names.declared(out, global), binders, null, type, scope.term(producer.body()));
  }

  /**
   * Coq unfolds a {@code CoFixpoint} only under a match, so the proof puts both sides under one.
   */
  private Sentence unfolding(TermScope outer, Producer producer) {
    Fun fun = producer.fun();
    Term.Recursive function = function(outer, producer);
    TermScope scope = ImplicitBinders.of(outer, fun.global()).scope().bind(producer.parameters());
    List<Expr> arguments = producer.parameters().stream().map(Exprs::variable).toList();
    Expr call = Exprs.call(fun.global(), arguments);
    Term left = Term.typed(scope.term(call), Objects.requireNonNull(function.type()));
    boolean open = !fun.global().type().variables().isEmpty();
    return new Sentence.Theorem(
        "Lemma",
        function.name() + "_unfold",
        function.binders(),
        Term.equal(open ? left : scope.term(call), function.body()),
        Sentence.Proof.qed(Tactic.call("unfold_under", scope.term(rebuilding(fun.resultType())))));
  }

  /** The identity on a datatype, by a match. */
  private static Expr rebuilding(Ty type) {
    Ty.App instance = (Ty.App) type.head();
    List<Rule> rules = new ArrayList<>();
    for (Global constructor : instance.def().constructors()) {
      List<Pat> argument =
          constructor.takesArgument()
              ? List.of(
                  new Pat.Var(
                      Hints.variable(instance.instantiate(constructor.type().parts().get(0)))))
              : List.of();
      Pat pattern = new Pat.Con(constructor, argument, type);
      rules.add(Rule.of(pattern, Exprs.matchedBy(pattern)));
    }
    return new Expr.Fn(rules, true, Origin.NONE);
  }

  private void explain(Fun fun) {
    String name = Names.declared(out, fun.global());
    out.report(
        new Finding.Rung(
            fun.global(), Finding.Rung.Kind.CORECURSIVE, fun.global().name() + ": corecursion"));
    out.note(
        "corecursion",
        fun.origin().span(),
        "`%s` gives a constructor before each call of itself, so it is a `CoFixpoint` and need not end. To unfold a call, `rewrite %s_unfold`."
            .formatted(name, name));
  }
}
