package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import smltocoq.gallina.Term;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.emit.DefinitionEmitter;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Form;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.recursion.group.RecursiveGroup;
import smltocoq.translate.recursion.group.Wrappers;
import smltocoq.translate.state.Output;
import smltocoq.translate.terms.Precondition;

/** The last rung: a function is given itself as a parameter, and coq-lib ties the knot. */
public final class GeneralRecursion {
  private static final int MOST_IN_TURN = 4;

  private GeneralRecursion() {}

  /** Emits the group with {@code recursive}, whatever its calls are. */
  static void define(Output out, RecursiveGroup group) {
    group.functions().forEach(fun -> Precondition.lift(out, fun.global()));
    List<Local> selves =
        group.functions().stream()
            .map(fun -> Local.named(fun.global().name(), fun.global().type()))
            .toList();
    List<Expr> functions = new ArrayList<>();
    for (Fun fun : group.functions()) {
      functions.add(
          group.replaceMembers(
              asExpression(fun),
              ref -> new Expr.Var(selves.get(group.indexOf(ref.global())), ref.origin())));
    }
    if (group.size() == 1) {
      tie(out, group.get(0).global(), selves.get(0), functions.get(0), group);
    } else {
      defineMutual(out, group, selves, Exprs.tuple(functions));
    }
  }

  /** Emits a function that does not recurse in the same form, but with no knot to tie. */
  public static void defineWithoutRecursion(Output out, Fun fun) {
    Precondition.lift(out, fun.global());
    Expr body = new Expr.Typed(asExpression(fun), fun.global().type());
    DefinitionEmitter.value(out, new Val(fun.global(), body, fun.origin()));
  }

  /** The members are the components of one recursive function of {@code tt}. */
  private static void defineMutual(
      Output out, RecursiveGroup group, List<Local> selves, Expr functions) {
    Ty type = new Ty.Arrow(Builtins.UNIT, functions.type());
    Global joint = Global.generated(group.jointName(), type);
    Local self = Local.fresh("all", type);
    List<Pat> names = selves.stream().<Pat>map(Pat.Var::new).toList();
    List<Expr> calls = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Pat argument = new Pat.Var(Hints.variable(group.get(i).parameterTypes().get(0)));
      Expr call = Exprs.apply(member(Exprs.variable(self), i), List.of(Exprs.matchedBy(argument)));
      calls.add(Exprs.lambda(argument, call));
    }
    Expr body = bound(names, calls, functions);
    tie(out, joint, self, Exprs.lambda(new Pat.Wild(Builtins.UNIT), body), group);
    for (int i = 0; i < group.size(); i++) {
      Fun fun = group.get(i);
      Expr value =
          new Expr.Typed(member(RecursiveGroup.instance(joint, fun), i), fun.global().type());
      DefinitionEmitter.value(
          out, new Val(fun.global(), value, new Origin(fun.origin().span(), List.of())));
    }
  }

  /** Coq's time for a selector's types multiplies with each {@code let} that it stands under. */
  private static Expr bound(List<Pat> names, List<Expr> values, Expr body) {
    if (names.size() > MOST_IN_TURN) {
      return Exprs.let(Pat.tuple(names), Exprs.tuple(values), body);
    }
    Expr nested = body;
    for (int i = names.size() - 1; i >= 0; i--) {
      nested = Exprs.let(names.get(i), values.get(i), nested);
    }
    return nested;
  }

  private static Expr member(Expr joint, int index) {
    Expr all = Exprs.apply(joint, List.of(Exprs.UNIT));
    return Exprs.apply(new Expr.Select(index, all.type(), Origin.NONE), List.of(all));
  }

  private static void tie(
      Output out, Global global, Local self, Expr function, RecursiveGroup group) {
    Ty type = global.type();
    Constraints.require(out, global, ((Ty.Arrow) type.head()).result());
    // The type keeps annotations off the parameters; Coq has it from the definition's.
    Expr step = new Expr.Typed(Exprs.lambda(new Pat.Var(self), function), new Ty.Arrow(type, type));
    Form recursive =
        Form.of(
            "recursive",
            (operands, library) ->
                Term.app(library.apply("recursive"), ((Term.Typed) operands.get(0).bare()).term()));
    Expr body = new Expr.Typed(new Expr.Formed(recursive, List.of(step), type), type);
    DefinitionEmitter.value(out, new Val(global, body, group.origin()));
  }

  /** The clauses as nested {@code fn}s around one match of the parameters that they test. */
  static Expr asExpression(Fun fun) {
    List<Rule> clauses = fun.clauses();
    if (fun.arity() == 1) {
      return new Expr.Fn(clauses, false, Origin.NONE);
    }
    List<Pat> parameters = clauses.get(0).patterns();
    Expr body = clauses.get(0).body();
    if (clauses.size() > 1) {
      Map<Integer, Local> shared = Wrappers.shared(fun);
      List<Pat> variables = new ArrayList<>(Wrappers.variables(fun.parameterTypes()));
      shared.forEach((place, variable) -> variables.set(place, new Pat.Var(variable)));
      Function<List<Pat>, Pat> tested =
          all ->
              Pat.tuple(
                  IntStream.range(0, all.size())
                      .filter(i -> !shared.containsKey(i))
                      .mapToObj(all::get)
                      .toList());
      List<Rule> rules =
          clauses.stream()
              .map(
                  c ->
                      new Rule(
                          List.of(tested.apply(c.patterns())), bodyWith(shared, c), c.origin()))
              .toList();
      parameters = variables;
      body = new Expr.Case(Exprs.matchedBy(tested.apply(parameters)), rules, Origin.NONE);
    }
    for (int i = parameters.size() - 1; i >= 0; i--) {
      body = Exprs.lambda(parameters.get(i), body);
    }
    return body;
  }

  /** The clause's body with these variables for its own, in the same places. */
  private static Expr bodyWith(Map<Integer, Local> parameters, Rule clause) {
    Map<Local, Expr> renaming = new HashMap<>();
    parameters.forEach(
        (place, variable) ->
            clause
                .patterns()
                .get(place)
                .variables()
                .forEach(own -> renaming.put(own, Exprs.variable(variable))));
    return renaming.isEmpty() ? clause.body() : Exprs.substitute(clause.body(), renaming);
  }
}
