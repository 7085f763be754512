package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;

/**
 * Translates expressions for a twin, in SML's order of evaluation. A part that is quiet, and uses
 * no function of the twin's, is <i>plain</i> and stays as it is. With the store, it must not need
 * that either.
 */
final class Twinning implements Expr.Visitor<TwinCode> {
  private final Twins twins;
  private final TwinKind kind;
  private final TwinTypes types;
  private final TwinCalls calls;
  private final boolean recursive;

  /** The variables that hold functions which return outcomes. All others keep their types. */
  private final Map<Local, Local> copies = new HashMap<>();

  /** With {@code recursive}, the terms on which a measure may rest are kept in sight. */
  Twinning(Twins twins, boolean recursive) {
    this.twins = twins;
    this.kind = twins.kind();
    this.types = twins.types();
    this.calls = new TwinCalls(twins, this, recursive);
    this.recursive = recursive;
  }

  TwinCode code(Expr e) {
    if (kind == TwinKind.STORED && StoreWorld.holdsArray(e.type())) {
      // An array has an identity, so no plain one can be converted.
      return e.accept(this);
    }
    if (!isPlain(e)) {
      return kind == TwinKind.STORED && takesPlainValues(e) ? lifted(e) : e.accept(this);
    }
    if (!TwinTypes.holdsFunction(e.type())) {
      return TwinCode.value(e);
    }
    Expr head = Call.of(e).head();
    boolean opaque =
        head instanceof Expr.Var
            || (head instanceof Expr.Ref ref && ref.global().kind() == Global.Kind.VALUE);
    return e instanceof Expr.Var || (opaque && !TwinTypes.acceptsFunction(e.type()))
        ? TwinCode.value(TwinConversions.toTwin(twins, e))
        : e.accept(this);
  }

  boolean isPlain(Expr e) {
    return kind == TwinKind.STORED
        ? !StoreWorld.isNeededBy(twins.out(), e)
            && TwinSources.isQuiet(twins.out(), TwinKind.HANDLED, e, copies::containsKey)
        : TwinSources.isQuiet(twins.out(), kind, e, copies::containsKey);
  }

  /** Whether the expression needs nothing of the twin's, though it may raise an exception. */
  boolean isApart(Expr e) {
    return !StoreWorld.isNeededBy(twins.out(), e)
        && !e.contains(part -> part instanceof Expr.Var v && copies.containsKey(v.local()));
  }

  /** An expression that {@link #isApart}, as code that leaves the store alone. */
  TwinCode lifted(Expr e) {
    TwinCode code = new Twinning(twins.withoutStore(), recursive).code(e);
    return code.isValue() ? code : new TwinCode(List.of(), StoreTerms.lift(code.outcome()), true);
  }

  /** Whether the node is better left whole, as it would take arrays or functions into the store. */
  private boolean takesPlainValues(Expr e) {
    List<Expr> operands =
        e instanceof Expr.App
            ? Stream.concat(
                    Call.of(e).arguments().stream(),
                    Stream.of(Call.of(e).head()).filter(head -> !(head instanceof Expr.Ref)))
                .toList()
            : e instanceof Expr.Let || e instanceof Expr.Case
                ? e.children().subList(0, 1)
                : List.of();
    return (operands.stream().anyMatch(operand -> kind.changes(operand.type()))
            || (e instanceof Expr.App
                && !Call.of(e).arguments().isEmpty()
                && Call.of(e).callee() != null
                && !calls.hasPlainForm(Call.of(e).head())))
        && !kind.changes(e.type())
        && isApart(e);
  }

  /** The rules with bodies of type {@code outcome}. */
  List<Rule> outcomes(List<Rule> rules) {
    return rules.stream()
        .map(rule -> patterns(rule).withBody(kind.whole(code(rule.body()))))
        .toList();
  }

  /** What an exception carries stays plain, so the twin cannot use an array that it finds there. */
  private Pat withoutCarriedArrays(Pat pattern) {
    if (kind == TwinKind.STORED
        && pattern instanceof Pat.Con con
        && con.type().is(Builtins.EXN.def())
        && con.variables().stream().anyMatch(each -> StoreWorld.holdsArray(each.type()))) {
      throw new Refusal(null, new Cause.FunctionInException(con.constructor().name()));
    }
    pattern.parts().forEach(this::withoutCarriedArrays);
    return pattern;
  }

  Pat pattern(Pat pattern) {
    return new Rewriter() {
      @Override
      public Pat pat(Pat part) {
        // What an exception carries is plain.
        return part.type().is(Builtins.EXN.def()) ? part : Rewriter.super.pat(part);
      }

      @Override
      public Ty type(Ty type) {
        return types.of(type);
      }

      @Override
      public Local local(Local local) {
        return kind.changes(local.type())
            ? copies.computeIfAbsent(local, old -> old.retyped(type(old.type())))
            : local;
      }

      @Override
      public Global global(Global constructor) {
        return types.constructor(constructor);
      }
    }.pat(withoutCarriedArrays(pattern));
  }

  @Override
  public TwinCode literal(Expr.Lit e) {
    return TwinCode.value(e);
  }

  @Override
  public TwinCode variable(Expr.Var e) {
    return TwinCode.value(new Expr.Var(Objects.requireNonNull(copies.get(e.local())), e.origin()));
  }

  @Override
  public TwinCode reference(Expr.Ref e) {
    return calls.of(e);
  }

  @Override
  public TwinCode application(Expr.App e) {
    return calls.of(e);
  }

  @Override
  public TwinCode selector(Expr.Select e) {
    return calls.of(e);
  }

  @Override
  public TwinCode product(Expr.Product e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    List<Expr> parts = operands(e, steps);
    return new TwinCode(
        steps, new Expr.Product(e.labels(), parts, types.of(e.type()), e.origin()), false);
  }

  @Override
  public TwinCode list(Expr.ListOf e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    List<Expr> items = operands(e, steps);
    return new TwinCode(steps, new Expr.ListOf(items, types.of(e.type()), e.origin()), false);
  }

  @Override
  public TwinCode function(Expr.Fn e) {
    return TwinCode.value(new Expr.Fn(outcomes(e.rules()), e.annotated(), e.origin()));
  }

  @Override
  public TwinCode match(Expr.Case e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    boolean kept = staysPlain(e.scrutinee());
    Expr scrutinee = kept ? e.scrutinee() : code(e.scrutinee()).operand(steps);
    e.rules().forEach(rule -> withoutCarriedArrays(rule.pattern()));
    List<Rule> rules = kept ? e.rules() : e.rules().stream().map(this::patterns).toList();
    return branching(
        steps,
        rules.stream().map(Rule::body).toList(),
        bodies ->
            new Expr.Case(
                scrutinee,
                IntStream.range(0, rules.size())
                    .mapToObj(i -> rules.get(i).withBody(bodies.get(i)))
                    .toList(),
                e.origin()));
  }

  @Override
  public TwinCode conditional(Expr.If e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    Expr condition = code(e.condition()).operand(steps);
    return branching(
        steps,
        List.of(e.yes(), e.no()),
        bodies -> new Expr.If(condition, bodies.get(0), bodies.get(1), e.origin()));
  }

  @Override
  public TwinCode logic(Expr.Logic e) {
    if (kind == TwinKind.STORED
        && e.left() instanceof Expr.Logic first
        && first.conjunction() == e.conjunction()
        && !isPlain(first)) {
      // Nested to the right, a chain needs no variable for what has been decided so far.
      Expr rest = new Expr.Logic(e.conjunction(), first.right(), e.right(), e.lazy(), Origin.NONE);
      return code(new Expr.Logic(e.conjunction(), first.left(), rest, first.lazy(), e.origin()));
    }
    List<TwinCode.Step> steps = new ArrayList<>();
    Expr left = code(e.left()).operand(steps);
    TwinCode right = code(e.right());
    if (right.isValue()) {
      return new TwinCode(
          steps, new Expr.Logic(e.conjunction(), left, right.last(), e.lazy(), e.origin()), false);
    }
    Global decided = e.conjunction() ? Builtins.FALSE : Builtins.TRUE;
    Expr early = kind.returns(Exprs.ref(decided, Builtins.BOOL));
    Expr choice =
        e.conjunction()
            ? new Expr.If(left, kind.whole(right), early, e.origin())
            : new Expr.If(left, early, kind.whole(right), e.origin());
    return new TwinCode(steps, choice, true);
  }

  @Override
  public TwinCode let(Expr.Let e) {
    boolean kept = staysPlain(e.value());
    TwinCode value = kept ? TwinCode.value(e.value()) : code(e.value());
    Pat pattern = kept ? withoutCarriedArrays(e.pattern()) : pattern(e.pattern());
    TwinCode body = code(e.body());
    if (value.isValue() && body.isValue()) {
      return TwinCode.value(new Expr.Let(pattern, value.last(), body.last(), false, e.origin()));
    }
    List<TwinCode.Step> steps = new ArrayList<>(value.steps());
    TwinCode.Step step = new TwinCode.Step(pattern, value.last(), value.raising(), e.origin());
    if (kind != TwinKind.STORED || !step.isIdle()) {
      steps.add(step);
    }
    steps.addAll(body.steps());
    return new TwinCode(steps, body.last(), body.raising());
  }

  @Override
  public TwinCode typed(Expr.Typed e) {
    TwinCode body = code(e.body());
    return body.isValue() ? TwinCode.value(new Expr.Typed(body.last(), types.of(e.type()))) : body;
  }

  @Override
  public TwinCode raise(Expr.Raise e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    Expr exception = code(e.exception()).operand(steps);
    return new TwinCode(steps, kind.raises(exception, types.of(e.type())), true);
  }

  @Override
  public TwinCode handle(Expr.Handle e) {
    Expr attempted = Attempts.subject(e);
    if (attempted != null && kind != TwinKind.STORED) {
      return TwinCode.value(code(attempted).outcome());
    }
    TwinCode body = code(e.body());
    if (body.isValue()) {
      return body;
    }
    Ty type = types.of(e.type());
    if (kind == TwinKind.STORED) {
      return new TwinCode(List.of(), StoreTerms.handle(body.stateful(), handler(e, type)), true);
    }
    Expr match =
        Outcomes.handled(
            body,
            Outcomes::returns,
            outcomes(e.rules()),
            exception -> Outcomes.raises(exception, type),
            e.origin());
    return new TwinCode(List.of(), match, true);
  }

  @Override
  public TwinCode failure(Expr.Fail e) {
    return new TwinCode(List.of(), kind.raises(Attempts.exception(e), types.of(e.type())), true);
  }

  @Override
  public TwinCode formed(Expr.Formed e) {
    List<TwinCode.Step> steps = new ArrayList<>();
    List<Expr> parts = operands(e, steps);
    return new TwinCode(steps, new Expr.Formed(e.form(), parts, types.of(e.type())), false);
  }

  /** The rules as a function of every exception, which raises the others again. */
  private Expr handler(Expr.Handle e, Ty type) {
    twins
        .out()
        .note(
            "handler",
            e.origin().span(),
            "`Store.handle` runs the handler in the store that the exception left, so what was written before it stays written.");
    List<Rule> rules = new ArrayList<>(outcomes(e.rules()));
    if (rules.size() == 1 && rules.get(0).pattern().irrefutable()) {
      return new Expr.Fn(rules, false, Origin.NONE);
    }
    Local caught = Local.fresh("e", Builtins.EXN);
    if (!rules.get(rules.size() - 1).pattern().irrefutable()) {
      rules.add(Rule.of(new Pat.Wild(Builtins.EXN), kind.raises(Exprs.variable(caught), type)));
    }
    return Exprs.lambda(
        new Pat.Var(caught), new Expr.Case(Exprs.variable(caught), rules, Origin.NONE));
  }

  /** Whether the variables that a value binds can keep their types, wherever they are used. */
  private boolean staysPlain(Expr value) {
    return isPlain(value)
        && !TwinTypes.acceptsFunction(value.type())
        && !(kind == TwinKind.STORED && StoreWorld.holdsArray(value.type()));
  }

  private Rule patterns(Rule rule) {
    return new Rule(
        rule.patterns().stream().map(this::pattern).toList(), rule.body(), rule.origin());
  }

  private List<Expr> operands(Expr e, List<TwinCode.Step> steps) {
    List<Expr> operands = new ArrayList<>();
    e.children().forEach(child -> operands.add(code(child).operand(steps)));
    return operands;
  }

  /** A choice among branches, which is a value if they all are. */
  private TwinCode branching(
      List<TwinCode.Step> steps, List<Expr> branches, Function<List<Expr>, Expr> choice) {
    List<TwinCode> codes = branches.stream().map(this::code).toList();
    boolean raising = !codes.stream().allMatch(TwinCode::isValue);
    return new TwinCode(
        steps,
        choice.apply(codes.stream().map(c -> raising ? kind.whole(c) : c.last()).toList()),
        raising);
  }
}
