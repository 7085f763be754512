package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Primitive;
import smltocoq.eval.runtime.Trial;
import smltocoq.parse.Fixities;
import smltocoq.source.Dialect;
import smltocoq.source.Span;
import smltocoq.syntax.Fixity;
import smltocoq.typed.Contract;
import smltocoq.typed.Exp;
import smltocoq.typed.Match;
import smltocoq.typed.Node;
import smltocoq.typed.Pat;
import smltocoq.typed.Rule;
import smltocoq.types.Ref;
import smltocoq.types.Scheme;
import smltocoq.types.Status;
import smltocoq.types.TyName;
import smltocoq.types.Type;
import smltocoq.types.Types;

/** A contract made ready to be tried on inputs. */
final class ContractUnderTest {
  /** A call that has this many others waiting for it is stopped. */
  static final int DEPTH_LIMIT = 50_000;

  private final Evaluator evaluator;
  private final BoundContract bound;
  private final Contract contract;
  private final Fixities fixities;
  private final BooleanSupplier cancelled;
  private final TestTypes types;
  private final ValuePrinter printer;
  private final Object function;
  private final Object requires;
  private final Object ensures;
  private final List<Object> sides;
  private final @Nullable Object reached;
  private long steps;

  ContractUnderTest(
      Evaluator evaluator, BoundContract bound, Fixities fixities, BooleanSupplier cancelled) {
    this.evaluator = evaluator;
    this.bound = bound;
    this.contract = bound.contract();
    this.fixities = fixities;
    this.cancelled = cancelled;
    this.types = new TestTypes(bound);
    this.printer = new ValuePrinter(fixities, types);
    this.function = valueOf(contract.function());
    this.requires = condition(contract.inputs(), contract.requires());
    this.ensures = condition(with(contract.inputs(), contract.output()), contract.ensures());
    BoundContract.Local local = bound.local();
    this.reached = local == null ? null : condition(contract.inputs(), local.reached());
    this.sides =
        contract.sides().stream()
            .map(side -> condition(with(contract.inputs(), contract.output()), side))
            .toList();
  }

  boolean hasBoundedInts() {
    return contract.span().source().dialect() == Dialect.SMLNJ;
  }

  /** Whether the code does arithmetic on bounded ints, or uses what is declared elsewhere. */
  boolean mayOverflow() {
    List<Exp.Var> uses = new ArrayList<>();
    for (Node root : code()) {
      root.forEach(
          node -> {
            if (node instanceof Exp.Var use && use.status().equals(Status.VARIABLE)) {
              uses.add(use);
            }
          });
    }
    return uses.stream().anyMatch(use -> use.mayOverflow() || isForeign(use.ref()));
  }

  private boolean isForeign(Ref ref) {
    return ref instanceof Ref.Member
        || (ref instanceof Ref.Bound name
            && !contract.span().contains(name.symbol().span())
            && code().stream().noneMatch(root -> root.span().contains(name.symbol().span())));
  }

  TestTypes types() {
    return types;
  }

  ValuePrinter printer() {
    return printer;
  }

  Object valueOf(Exp exp) {
    return evaluator.value(bound.environment(), exp);
  }

  /** The function and its conditions. */
  List<Node> code() {
    return Stream.of(bound.definition(), contract.requires(), contract.ensures())
        .filter(Objects::nonNull)
        .toList();
  }

  List<Pat> inputs() {
    return contract.inputs();
  }

  /** The steps that all trials have taken so far. */
  long steps() {
    return steps;
  }

  /** The call on the inputs, as SML. For a law, the declarations that bind them. */
  String call(List<Object> inputs) {
    if (contract.isLaw()) {
      return inputs.isEmpty()
          ? inOneLine(Objects.requireNonNull(contract.ensures()))
          : declarations(inputs);
    }
    return SharedCells.write(types, fixities, whole -> call(inputs, whole)).asExpression();
  }

  private String call(List<Object> inputs, ValuePrinter whole) {
    BoundContract.Local local = bound.local();
    String name = local == null ? bound.name() : local.name();
    int outer = local == null ? 0 : local.outerInputs();
    StringBuilder text = new StringBuilder(fixities.of(name).isInfix() ? "op " : "").append(name);
    for (int i = outer; i < inputs.size(); i++) {
      text.append(' ').append(whole.printArgument(inputs.get(i), inputs().get(i).type()));
    }
    return outer == 0
        ? text.toString()
        : text + "  (* where " + bindings(inputs.subList(0, outer), whole, "", ", ") + " *)";
  }

  /** An expression that goes wrong on the inputs, if its names mean the same at top level. */
  String expression(List<Object> inputs) {
    if (!contract.isLaw()) {
      return call(inputs);
    }
    String declarations =
        (bound.path().isEmpty() ? "" : "open " + String.join(".", bound.path()) + " ")
            + declarations(inputs);
    String claim = inOneLine(Objects.requireNonNull(contract.ensures()));
    return declarations.isEmpty() ? claim : "let " + declarations.strip() + " in " + claim + " end";
  }

  private String declarations(List<Object> inputs) {
    SharedCells.Text text =
        SharedCells.write(types, fixities, whole -> bindings(inputs, whole, "val ", " "));
    return text.declarations() + text.rest();
  }

  Counterexample counterexample(List<Object> inputs) {
    return new Counterexample(
        bound, inputs, inputs().stream().map(input -> types.realise(input.type())).toList());
  }

  /** Each input after its pattern. */
  private String bindings(
      List<Object> inputs, ValuePrinter whole, String keyword, String separator) {
    List<String> bindings = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Pat input = inputs().get(i);
      String pattern =
          input instanceof Pat.Var variable ? variable.symbol().name() : inOneLine(input);
      bindings.add(keyword + pattern + " = " + whole.print(inputs.get(i), input.type()));
    }
    return String.join(separator, bindings);
  }

  private static String inOneLine(Node node) {
    return node.span().text().replaceAll("\\s*\\n\\s*", " ");
  }

  InputVerdict tryOn(List<Object> inputs, long allowance) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    try (Trial trial = new Trial(allowance, DEPTH_LIMIT, cancelled)) {
      InputVerdict finding = judge(trial, inputs);
      types.recipes().clear();
      steps += trial.steps();
      return finding;
    }
  }

  /** Whether REQUIRES returns, and is false. */
  boolean turnsAway(List<Object> inputs, long allowance) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    try (Trial trial = new Trial(allowance, DEPTH_LIMIT, cancelled)) {
      boolean away =
          !isReached(trial, inputs)
              || (trial.call(requires, Collections.singletonList(inputs.toArray()))
                      instanceof Trial.Returned returned
                  && !(Boolean) returned.value());
      steps += trial.steps();
      return away;
    }
  }

  /** What a call gives; null unless it returns, and writes nothing. */
  @Nullable Object pureResult(Object operation, List<Object> arguments, long allowance) {
    try (Trial trial = new Trial(allowance, DEPTH_LIMIT, cancelled)) {
      Trial.Outcome outcome = trial.call(operation, arguments);
      steps += trial.steps();
      return outcome instanceof Trial.Returned result && !trial.hasWritten()
          ? result.value()
          : null;
    }
  }

  /** Whatever goes wrong on the way to a local function is not that function's fault. */
  private boolean isReached(Trial trial, List<Object> inputs) {
    return reached == null
        || (trial.call(reached, Collections.singletonList(inputs.toArray()))
                instanceof Trial.Returned result
            && (Boolean) result.value());
  }

  private InputVerdict judge(Trial trial, List<Object> inputs) {
    if (!isReached(trial, inputs)) {
      return new InputVerdict.Unmet();
    }
    Trial.Outcome met = trial.call(requires, Collections.singletonList(inputs.toArray()));
    if (!(met instanceof Trial.Returned precondition)) {
      return fault("REQUIRES itself", met);
    }
    if (!(Boolean) precondition.value()) {
      return new InputVerdict.Unmet();
    }
    Trial.Outcome called = trial.call(function, inputs);
    if (!(called instanceof Trial.Returned result)) {
      return fault("this call", called);
    }
    Object[] all = with(inputs, result.value()).toArray();
    int writes = trial.writes();
    Trial.Outcome checked = trial.call(ensures, Collections.singletonList(all));
    if (checked instanceof Trial.Returned verdict && (Boolean) verdict.value()) {
      return new InputVerdict.Held();
    }
    if (contract.isLaw()) {
      trial.undoTo(writes);
      return breach(trial, all, checked);
    }
    String gives = "this call gives " + printer.print(result.value(), contract.output().type());
    return checked instanceof Trial.Returned
        ? new InputVerdict.Broken(gives + ", for which ENSURES is false")
        : fault(gives + ", for which ENSURES", checked);
  }

  /** What is wrong with a law's ENSURES. The sides of an equation are evaluated again to tell. */
  private InputVerdict breach(Trial trial, Object[] values, Trial.Outcome ensured) {
    if (!(ensured instanceof Trial.Returned || ensured instanceof Trial.Threw)) {
      return fault("ENSURES", ensured);
    }
    List<String> results = new ArrayList<>();
    for (Exp side : contract.sides()) {
      String culprit = results.isEmpty() ? "the left side" : "the right side";
      Trial.Outcome outcome =
          trial.call(sides.get(results.size()), Collections.singletonList(values));
      if (!(outcome instanceof Trial.Returned returned)) {
        return fault(culprit, outcome);
      }
      results.add(printer.print(returned.value(), side.type()));
    }
    if (ensured instanceof Trial.Threw) {
      return fault("ENSURES", ensured);
    } else if (results.isEmpty()) {
      return new InputVerdict.Broken("ENSURES is false");
    }
    return new InputVerdict.Broken(
        results.contains("-") || results.get(0).equals(results.get(1))
            ? "the two sides are represented differently"
            : "the left side is " + results.get(0) + ", but the right side is " + results.get(1));
  }

  private InputVerdict fault(String culprit, Trial.Outcome outcome) {
    if (outcome instanceof Trial.Threw threw) {
      if (threw.exception() == ExnName.OVERFLOW && hasBoundedInts()) {
        return new InputVerdict.Overflowed();
      }
      return new InputVerdict.Broken(
          culprit + " raises " + printer.print(threw.exception(), Types.EXN));
    }
    return outcome instanceof Trial.Spent spent
        ? new InputVerdict.Unfinished(culprit, spent.deepest())
        : new InputVerdict.Skipped(((Trial.Forbidden) outcome).reason());
  }

  /**
   * A condition as a function of the tuple of the values that it sees. As in the theorem, nothing
   * is claimed about a result that does not match the output's pattern.
   */
  private Object condition(List<Pat> pats, @Nullable Exp condition) {
    if (condition == null) {
      return Primitive.unary(anything -> true);
    }
    Span span = contract.span();
    Type tuple = Type.Rec.tuple(pats.stream().map(Pat::type).toList());
    Exp truth =
        new Exp.Var(
            new Ref.Basis("true"),
            types.options(TyName.BOOL.generic()).get(1).status(),
            Scheme.mono(Types.BOOL),
            Fixity.NONFIX,
            Types.BOOL,
            span);
    List<Rule> rules =
        List.of(
            new Rule(new Pat.Tuple(pats, tuple, span), condition, false, span),
            new Rule(new Pat.Wildcard(tuple, span), truth, false, span));
    return valueOf(new Exp.Fn(new Match(rules, true), new Type.Arrow(tuple, Types.BOOL), span));
  }

  private static <T> List<T> with(List<T> items, T last) {
    List<T> all = new ArrayList<>(items);
    all.add(last);
    return all;
  }
}
