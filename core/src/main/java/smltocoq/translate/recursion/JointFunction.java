package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smltocoq.gallina.Binder;
import smltocoq.gallina.Sentence;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.emit.ImplicitBinders;
import smltocoq.translate.inductives.Inductives;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Helper;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.Wrappers;
import smltocoq.translate.recursion.measure.MeasureTerms;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.TermScope;

/**
 * A mutual group as one function, because Equations has no {@code by wf} for several. Its parameter
 * is of a new datatype that says which function is called, and on what.
 */
final class JointFunction implements DefinitionEmitter.Termination {
  private final RecursiveGroup group;
  private final MeasureTerms measure;
  private final TypeDef calls;
  private final Ty callType;
  private final List<Global> constructors = new ArrayList<>();
  private final boolean oneResultType;
  private final Global global;
  private @Nullable Helper namedMeasure;

  JointFunction(RecursiveGroup group, MeasureTerms measure) {
    this.group = group;
    this.measure = measure;
    List<TyVar> variables =
        new Ty.Tuple(group.functions().stream().map(fun -> fun.global().type()).toList())
            .variables();
    Map<TyVar, Ty> toParameters = new HashMap<>();
    List<TyVar> parameters = variables.stream().map(variable -> new TyVar(false)).toList();
    IntStream.range(0, variables.size())
        .forEach(i -> toParameters.put(variables.get(i), new Ty.Var(parameters.get(i))));
    this.calls = TypeDef.of(group.jointName() + "_call", parameters, true);
    this.callType = new Ty.App(calls, variables.stream().<Ty>map(Ty.Var::new).toList());
    for (Fun fun : group.functions()) {
      Ty type = new Ty.Arrow(arguments(fun).substitute(toParameters), calls.self());
      String name = "Call_" + Spelling.identifier(fun.global().name());
      constructors.add(Global.of(name, type, Global.Kind.CONSTRUCTOR, true));
    }
    calls.define(new TypeDef.Data(constructors));
    Ty first = group.get(0).resultType();
    this.oneResultType =
        group.functions().stream()
            .allMatch(fun -> fun.resultType().expanded().equals(first.expanded()));

    this.global =
        Global.generated(
            group.jointName(), new Ty.Arrow(callType, oneResultType ? first : Builtins.DEPENDENT));
  }

  /** Emits the datatype of calls, and returns the one function. */
  Fun declare(Output out) {
    Inductives.define(out, List.of(calls), Origin.NONE);
    List<Rule> clauses = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      for (Rule clause : group.get(i).clauses()) {
        clauses.add(
            new Rule(
                List.of(pattern(i, clause.patterns())), redirect(clause.body()), clause.origin()));
      }
    }
    return new Fun(global, clauses, null, group.origin());
  }

  /** Emits each function of the group as a call of the joint one. */
  void defineWrappers(Output out) {
    for (int i = 0; i < group.size(); i++) {
      Fun fun = group.get(i);
      List<Pat> parameters = Wrappers.variables(fun);
      List<Expr> arguments = parameters.stream().map(Exprs::matchedBy).toList();
      Wrappers.define(
          out, fun, parameters, call(RecursiveGroup.instance(global, fun), i, arguments));
    }
  }

  /**
   * Emits the measure as a definition for {@link #by} to refer to. Written out, it would be copied
   * into every obligation, which makes Equations several times slower.
   */
  void nameMeasure(Output out) {
    Helper name = new Helper(Spelling.identifier(group.jointName()) + "_measure");
    Local call = Local.fresh("call", callType);
    Names.define(
        out,
        name,
        declared ->
            TermScope.build(
                out,
                outer -> {
                  ImplicitBinders header = ImplicitBinders.of(outer, global);
                  TermScope scope = header.scope().bind(List.of(call));
                  List<Binder> binders = new ArrayList<>(header.binders());
                  binders.addAll(scope.binders(List.of(call)));
                  return new Sentence.Definition(declared, binders, null, measureOf(scope, call));
                }));
    out.emit(
        Sentence.command("#[local] Hint Unfold " + Names.path(out, name) + " : sml_selectors")
            .derived());
    namedMeasure = name;
  }

  @Override
  public Sentence.By by(Fun fun, TermScope scope, List<Local> parameters) {
    Local call = parameters.get(0);
    Term size =
        namedMeasure == null
            ? measureOf(scope, call)
            : Term.app(scope.ref(namedMeasure), Term.ref(scope.name(call)));
    return new Sentence.By(size, measure.relation(scope));
  }

  private Term measureOf(TermScope scope, Local call) {
    List<Term.Case> cases = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      List<Pat> variables = Wrappers.variables(group.get(i));
      Pat pattern = pattern(i, variables);
      TermScope inner = scope.bind(pattern.variables());
      Term size = measure.at(inner, i, variables.stream().map(Exprs::matchedBy).toList());
      cases.add(Term.when(inner.pattern(pattern), size));
    }
    return Term.match(Term.ref(scope.name(call)), cases);
  }

  @Override
  public Term result(Fun fun, TermScope scope, List<Local> parameters) {
    if (oneResultType) {
      return scope.type(fun.resultType());
    }
    List<Term.Case> cases = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Pat any = pattern(i, List.of(new Pat.Wild(arguments(group.get(i)))));
      Term type = scope.type(group.get(i).resultType());
      cases.add(Term.when(scope.pattern(any), type));
    }
    return new Term.Match(List.of(Term.ref(scope.name(parameters.get(0)))), Term.TYPE, cases);
  }

  private static Ty arguments(Fun fun) {
    return fun.arity() == 1 ? fun.parameterTypes().get(0) : new Ty.Tuple(fun.parameterTypes());
  }

  private Pat pattern(int function, List<Pat> patterns) {
    return new Pat.Con(constructors.get(function), List.of(Pat.tuple(patterns)), callType);
  }

  private Expr redirect(Expr expression) {
    Call call = Call.of(expression);
    int callee = group.indexOf(call.callee());
    return callee < 0
        ? expression.map(this::redirect)
        : call(
            Exprs.ref(global, global.type()),
            callee,
            call.arguments().stream().map(this::redirect).toList());
  }

  private Expr call(Expr joint, int function, List<Expr> arguments) {
    Expr tuple = Exprs.tuple(arguments);
    Ty type = new Ty.Arrow(tuple.type(), joint.type().parts().get(0));
    Expr which = Exprs.apply(Exprs.ref(constructors.get(function), type), List.of(tuple));
    Expr call = Exprs.apply(joint, List.of(which));
    return oneResultType ? call : new Expr.Typed(call, group.get(function).resultType());
  }
}
