package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;

/**
 * Translates expressions for a twin, in SML's order of evaluation. A part that is quiet, and uses
 * no function of the twin's, is <i>plain</i> and stays as it is.
 */
final class Twinning implements Expr.Visitor<Code> {
  private final Twins twins;
  private final TwinTypes types;
  private final TwinCalls calls;

  /** The variables that hold functions which return outcomes. All others keep their types. */
  private final Map<Local, Local> copies = new HashMap<>();

  /** With {@code recursive}, the terms on which a measure may rest are kept in sight. */
  Twinning(Twins twins, boolean recursive) {
    this.twins = twins;
    this.types = twins.types();
    this.calls = new TwinCalls(twins, this, recursive);
  }

  Code code(Expr e) {
    if (!isPlain(e)) {
      return e.accept(this);
    }
    if (!TwinTypes.holdsFunction(e.type())) {
      return Code.value(e);
    }
    Expr head = Call.of(e).head();
    boolean opaque =
        head instanceof Expr.Var
            || (head instanceof Expr.Ref ref && ref.global().kind() == Global.Kind.VALUE);
    return e instanceof Expr.Var || (opaque && !TwinTypes.acceptsFunction(e.type()))
        ? Code.value(Conversions.toTwin(twins, e))
        : e.accept(this);
  }

  boolean isPlain(Expr e) {
    return Sources.isQuiet(twins.out(), e, copies::containsKey);
  }

  /** The rules with bodies of type {@code outcome}. */
  List<Rule> outcomes(List<Rule> rules) {
    return rules.stream()
        .map(rule -> patterns(rule).withBody(code(rule.body()).outcome()))
        .toList();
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
        return TwinTypes.holdsFunction(local.type())
            ? copies.computeIfAbsent(local, old -> old.retyped(type(old.type())))
            : local;
      }

      @Override
      public Global global(Global constructor) {
        return types.constructor(constructor);
      }
    }.pat(pattern);
  }

  @Override
  public Code literal(Expr.Lit e) {
    return Code.value(e);
  }

  @Override
  public Code variable(Expr.Var e) {
    return Code.value(new Expr.Var(Objects.requireNonNull(copies.get(e.local())), e.origin()));
  }

  @Override
  public Code reference(Expr.Ref e) {
    return calls.of(e);
  }

  @Override
  public Code application(Expr.App e) {
    return calls.of(e);
  }

  @Override
  public Code selector(Expr.Select e) {
    return calls.of(e);
  }

  @Override
  public Code product(Expr.Product e) {
    List<Code.Step> steps = new ArrayList<>();
    List<Expr> parts = operands(e, steps);
    return new Code(
        steps, new Expr.Product(e.labels(), parts, types.of(e.type()), e.origin()), false);
  }

  @Override
  public Code list(Expr.ListOf e) {
    List<Code.Step> steps = new ArrayList<>();
    List<Expr> items = operands(e, steps);
    return new Code(steps, new Expr.ListOf(items, types.of(e.type()), e.origin()), false);
  }

  @Override
  public Code function(Expr.Fn e) {
    return Code.value(new Expr.Fn(outcomes(e.rules()), e.annotated(), e.origin()));
  }

  @Override
  public Code match(Expr.Case e) {
    List<Code.Step> steps = new ArrayList<>();
    boolean kept = staysPlain(e.scrutinee());
    Expr scrutinee = kept ? e.scrutinee() : code(e.scrutinee()).operand(steps);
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
  public Code conditional(Expr.If e) {
    List<Code.Step> steps = new ArrayList<>();
    Expr condition = code(e.condition()).operand(steps);
    return branching(
        steps,
        List.of(e.yes(), e.no()),
        bodies -> new Expr.If(condition, bodies.get(0), bodies.get(1), e.origin()));
  }

  @Override
  public Code logic(Expr.Logic e) {
    List<Code.Step> steps = new ArrayList<>();
    Expr left = code(e.left()).operand(steps);
    Code right = code(e.right());
    if (right.isValue()) {
      return new Code(
          steps, new Expr.Logic(e.conjunction(), left, right.last(), e.lazy(), e.origin()), false);
    }
    Global decided = e.conjunction() ? Builtins.FALSE : Builtins.TRUE;
    Expr early = Outcomes.returns(Exprs.ref(decided, Builtins.BOOL));
    Expr choice =
        e.conjunction()
            ? new Expr.If(left, right.outcome(), early, e.origin())
            : new Expr.If(left, early, right.outcome(), e.origin());
    return new Code(steps, choice, true);
  }

  @Override
  public Code let(Expr.Let e) {
    boolean kept = staysPlain(e.value());
    Code value = kept ? Code.value(e.value()) : code(e.value());
    Pat pattern = kept ? e.pattern() : pattern(e.pattern());
    Code body = code(e.body());
    if (value.isValue() && body.isValue()) {
      return Code.value(new Expr.Let(pattern, value.last(), body.last(), false, e.origin()));
    }
    List<Code.Step> steps = new ArrayList<>(value.steps());
    steps.add(new Code.Step(pattern, value.last(), value.raising(), e.origin()));
    steps.addAll(body.steps());
    return new Code(steps, body.last(), body.raising());
  }

  @Override
  public Code typed(Expr.Typed e) {
    Code body = code(e.body());
    return body.isValue() ? Code.value(new Expr.Typed(body.last(), types.of(e.type()))) : body;
  }

  @Override
  public Code raise(Expr.Raise e) {
    List<Code.Step> steps = new ArrayList<>();
    Expr exception = code(e.exception()).operand(steps);
    return new Code(steps, Outcomes.raises(exception, types.of(e.type())), true);
  }

  @Override
  public Code handle(Expr.Handle e) {
    Code body = code(e.body());
    if (body.isValue()) {
      return body;
    }
    Ty type = types.of(e.type());
    Expr match =
        Outcomes.handled(
            body,
            Outcomes::returns,
            outcomes(e.rules()),
            exception -> Outcomes.raises(exception, type),
            e.origin());
    return new Code(List.of(), match, true);
  }

  @Override
  public Code failure(Expr.Fail e) {
    String name = e.reason() == Expr.Fail.Reason.BIND ? "Bind" : "Match";
    Expr exception =
        Exprs.ref(Global.basis(name, Builtins.EXN, Global.Kind.EXCEPTION), Builtins.EXN);
    return new Code(List.of(), Outcomes.raises(exception, types.of(e.type())), true);
  }

  @Override
  public Code formed(Expr.Formed e) {
    List<Code.Step> steps = new ArrayList<>();
    List<Expr> parts = operands(e, steps);
    return new Code(steps, new Expr.Formed(e.form(), parts, types.of(e.type())), false);
  }

  /** Whether the variables that a value binds can keep their types, wherever they are used. */
  private boolean staysPlain(Expr value) {
    return isPlain(value) && !TwinTypes.acceptsFunction(value.type());
  }

  private Rule patterns(Rule rule) {
    return new Rule(
        rule.patterns().stream().map(this::pattern).toList(), rule.body(), rule.origin());
  }

  private List<Expr> operands(Expr e, List<Code.Step> steps) {
    List<Expr> operands = new ArrayList<>();
    e.children().forEach(child -> operands.add(code(child).operand(steps)));
    return operands;
  }

  /** A choice among branches, which is a value if they all are. */
  private Code branching(
      List<Code.Step> steps, List<Expr> branches, Function<List<Expr>, Expr> choice) {
    List<Code> codes = branches.stream().map(this::code).toList();
    boolean raising = !codes.stream().allMatch(Code::isValue);
    return new Code(
        steps,
        choice.apply(codes.stream().map(c -> raising ? c.outcome() : c.last()).toList()),
        raising);
  }
}
