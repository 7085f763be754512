package smltocoq.translate.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import smltocoq.translate.effects.LocalExceptions;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Val;
import smltocoq.translate.store.RefPatterns;
import smltocoq.typed.Dec;
import smltocoq.typed.ExnBind;
import smltocoq.typed.Exp;
import smltocoq.typed.FunBind;
import smltocoq.typed.ValBind;
import smltocoq.types.Ref;

/** The declarations of a {@code let}: each becomes a Coq {@code let}, or is lifted out. */
final class LocalDeclarations implements Dec.Visitor<LocalDeclarations> {
  private final LoweringState body;

  /** What each binding puts around the rest, innermost first. */
  private final Deque<UnaryOperator<Expr>> around = new ArrayDeque<>();

  private LocalDeclarations(LoweringState body) {
    this.body = body;
  }

  static Expr let(LoweringState body, Exp.Let let) {
    LocalDeclarations declarations = new LocalDeclarations(body);
    declarations.all(let.decs());
    Expr result = ExpressionLowering.of(body, let.body());
    for (UnaryOperator<Expr> binding : declarations.around) {
      result = binding.apply(result);
    }
    return result;
  }

  /** Whether the functions recurse or have a contract, so that lemmas must be able to name them. */
  static boolean needsName(Dec.Fun dec) {
    Set<Ref> group = new HashSet<>();
    dec.binds().forEach(bind -> group.add(new Ref.Bound(bind.symbol())));
    List<Exp.Var> calls = new ArrayList<>();
    dec.forEach(
        node -> {
          if (node instanceof Exp.Var use && group.contains(use.ref())) {
            calls.add(use);
          }
        });
    return !calls.isEmpty() || dec.binds().stream().anyMatch(bind -> bind.contract() != null);
  }

  @Override
  public LocalDeclarations visitVal(Dec.Val dec) {
    for (ValBind bind : dec.binds()) {
      Origin start = body.comments.before(bind.span());
      Expr value = ValueLowering.value(body, bind);
      Origin origin = body.comments.after(start);
      List<Pat> patterns = new PatternLowering(body).alternatives(bind.pat());
      boolean polymorphic = body.instances.staysPolymorphic(bind.tyVars());
      if (!polymorphic || !bind.exhaustive()) {
        around.push(rest -> binding(bind, patterns, value, rest, origin));
      }
      if (polymorphic) {
        lift(bind, patterns, value, origin);
      }
    }
    return this;
  }

  @Override
  public LocalDeclarations visitFun(Dec.Fun dec) {
    if (needsName(dec) || body.instances.staysPolymorphic(dec.tyVars())) {
      ValueLowering.functions(body, dec, body::standIn, false).forEach(body::lift);
      return this;
    }
    for (FunBind bind : dec.binds()) {
      Origin origin = body.comments.before(bind.span());
      Expr function = lambda(MatchLowering.clauses(body, bind));
      Pat name = new Pat.Var(body.bind(bind.symbol(), function.type()));
      around.push(rest -> new Expr.Let(name, function, rest, false, origin));
    }
    return this;
  }

  @Override
  public LocalDeclarations visitTypeDec(Dec.TypeDec dec) {
    return this;
  }

  @Override
  public LocalDeclarations visitDatatype(Dec.Datatype dec) {
    TypeDeclarations.datatypes(
        body.out, dec, new Exports(List.of()), body.comments.before(dec.span()));
    return this;
  }

  @Override
  public LocalDeclarations visitReplication(Dec.Replication dec) {
    return this;
  }

  @Override
  public LocalDeclarations visitAbstype(Dec.Abstype dec) {
    visitDatatype(dec.datatypes());
    return all(dec.body());
  }

  @Override
  public LocalDeclarations visitExn(Dec.Exn dec) {
    for (ExnBind bind : dec.binds()) {
      Origin origin = body.comments.before(bind.span());
      Global exception = TypeDeclarations.exception(body.out, bind, null, origin);
      if (bind.original() == null) {
        around.push(rest -> LocalExceptions.scope(exception, bind.span(), rest));
      }
    }
    return this;
  }

  @Override
  public LocalDeclarations visitLocal(Dec.Local dec) {
    all(dec.hidden());
    return all(dec.body());
  }

  @Override
  public LocalDeclarations visitOpen(Dec.Open dec) {
    return this;
  }

  @Override
  public LocalDeclarations visitFixityDec(Dec.FixityDec dec) {
    return this;
  }

  @Override
  public LocalDeclarations visitStructure(Dec.Structure dec) {
    throw notInCore();
  }

  @Override
  public LocalDeclarations visitSignatureDec(Dec.SignatureDec dec) {
    throw notInCore();
  }

  @Override
  public LocalDeclarations visitFunctor(Dec.Functor dec) {
    throw notInCore();
  }

  @Override
  public LocalDeclarations visitLaw(Dec.Law dec) {
    throw notInCore();
  }

  private static IllegalArgumentException notInCore() {
    return new IllegalArgumentException("an expression cannot declare a module or a law");
  }

  private LocalDeclarations all(List<Dec> decs) {
    decs.forEach(dec -> dec.accept(this));
    return this;
  }

  private static Expr binding(
      ValBind bind, List<Pat> alternatives, Expr value, Expr rest, Origin origin) {
    List<Rule> rules = MatchLowering.binding(alternatives, rest, bind.exhaustive(), bind.span());
    return rules.size() == 1
        ? new Expr.Let(alternatives.get(0), value, rest, false, origin)
        : new Expr.Case(value, rules, origin);
  }

  private void lift(ValBind bind, List<Pat> patterns, Expr value, Origin origin) {
    List<smltocoq.typed.Pat.Var> variables = bind.pat().variables();
    List<Local> locals = patterns.get(0).variables();
    for (smltocoq.typed.Pat.Var variable : variables) {
      Local local = ValueLowering.named(locals, variable.symbol());
      Global global = body.standIn(variable.symbol(), local.type());
      body.lift(
          new Val(global, ValueLowering.part(body.out, bind, patterns, value, local), origin));
      body.bind(variable.symbol(), global);
    }
  }

  /** A function's clauses as one curried {@code fn}. */
  private static Expr lambda(List<Rule> clauses) {
    Rule first = clauses.get(0);
    List<Pat> parameters = first.patterns();
    if (parameters.size() == 1) {
      return new Expr.Fn(clauses, false, Origin.NONE);
    }
    Expr result = first.body();
    // A cell is read only when the last argument comes.
    if (clauses.size() > 1 || parameters.stream().anyMatch(RefPatterns::occurIn)) {
      parameters =
          parameters.stream().<Pat>map(p -> new Pat.Var(Hints.variable(p.type()))).toList();
      List<Rule> rules =
          clauses.stream()
              .map(c -> new Rule(List.of(Pat.tuple(c.patterns())), c.body(), c.origin()))
              .toList();
      result = new Expr.Case(Exprs.matchedBy(Pat.tuple(parameters)), rules, Origin.NONE);
    }
    for (int i = parameters.size() - 1; i >= 0; i--) {
      result = Exprs.lambda(parameters.get(i), result);
    }
    return result;
  }
}
