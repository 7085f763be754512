package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;

/**
 * Functions whose cells do not outlive a call, though it is not clear which cell each name means.
 * One keeps its plain type, and runs its body in an empty store.
 */
final class LocalStores {
  private static final Table<Global, Boolean> RUNNING = new Table<>();

  private LocalStores() {}

  static boolean isRunBy(Output out, Global function) {
    return RUNNING.has(out, function);
  }

  /** Whether the function's type lets no cell in or out. */
  static boolean suits(Definition definition) {
    return definition instanceof Fun fun
        && !StoreWorld.leadsToCells(fun.resultType())
        && fun.parameterTypes().stream()
            .allMatch(type -> !StoreWorld.holdsCell(type) && isConvertible(type));
  }

  private static boolean isConvertible(Ty type) {
    Ty head = type.head();
    if (head instanceof Ty.Arrow arrow) {
      return !TwinTypes.holdsFunction(arrow.parameter()) && isConvertible(arrow.result());
    }
    return head instanceof Ty.App
        ? !TwinTypes.holdsFunction(head)
        : head.parts().stream().allMatch(LocalStores::isConvertible);
  }

  /**
   * The plain forms of those members of a part that {@link #suits}. The others are defined here.
   *
   * @throws Refusal with {@link Cause.TrialAbandoned}, if the part reaches a cell outside itself
   */
  static List<Definition> of(Twins twins, List<Definition> part) {
    Output out = twins.out();
    List<Fun> running = part.stream().filter(LocalStores::suits).map(Fun.class::cast).toList();
    boolean recursive = Components.isRecursive(part);
    if (recursive) {
      // Their calls of one another stay in the one store.
      running.forEach(fun -> StoreWorld.denyPlainForm(out, fun.global()));
      twins.make(part, global -> running.stream().noneMatch(fun -> fun.global() == global));
      running.forEach(fun -> StoreWorld.allowPlainForm(out, fun.global()));
    }
    List<Definition> plain = new ArrayList<>();
    for (Fun fun : running) {
      plain.add(
          recursive
              ? fun.withClauses(List.of(call(twins, fun, false)))
              : fun.mapBodies(body -> inside(twins, body)));
    }
    if (Footprint.within(out, plain).reachesCells()) {
      throw new Refusal(null, new Cause.TrialAbandoned());
    }
    for (Fun fun : running) {
      RUNNING.put(out, fun.global(), true);
      if (fun.parameterTypes().stream().anyMatch(TwinTypes::holdsFunction)
          && new Reach(out, fun.bodies())
              .code().stream().anyMatch(code -> code.contains(Expr.Handle.class::isInstance))) {
        HandledRegions.markCatching(out, fun.global());
      }
      out.note(
          "store inside",
          fun.origin().span(),
          "No cell outlives a call of `%s`, but it is not clear which cell each name in it means. So it keeps its plain type, and `Store.run` gives each call an empty store."
              .formatted(fun.global().name()));
    }
    return plain;
  }

  private static Expr inside(Twins twins, Expr body) {
    return StoreWorld.isNeededBy(twins.out(), body)
        ? Outcomes.valueOf(
            twins.out(), StoreTerms.run(new Twinning(twins, false).code(body).stateful()))
        : body;
  }

  /** Defines the twin for a handler or a theorem, which runs the twin with the store. */
  static void twin(Twins twins, List<Definition> part, Global function) {
    Output out = twins.out();
    Fun fun =
        (Fun) part.stream().filter(member -> member.global() == function).findFirst().orElseThrow();
    boolean hidesLoop =
        twins.kind() == TwinKind.CHECKED
            && new Reach(out, List.of(Exprs.call(function, List.of()))).mayLoopUnseen();
    Rule clause = hidesLoop ? null : call(twins, fun, true);
    if (clause == null || Footprint.of(out, clause.body()).reachesCells()) {
      throw new Refusal(null, new Cause.HandlesThroughHigherOrder());
    }
    twins.define(
        List.of(new Fun(twins.declare(fun, false).global(), List.of(clause), null, Origin.NONE)));
  }

  /**
   * A clause that runs the function's twin with the store. With {@code raising} it is a clause of a
   * twin for a handler.
   */
  private static Rule call(Twins twins, Fun fun, boolean raising) {
    Twins stored = twins.withStore();
    Twin twin = stored.of((Expr.Ref) Exprs.call(fun.global(), List.of()));
    List<Rule> arguments =
        fun.parameterTypes().stream()
            .map(type -> converted(stored, raising ? twins.types().of(type) : type, type, raising))
            .toList();
    Global callee = twin.global();
    Expr outcome = StoreTerms.run(Exprs.call(callee, arguments.stream().map(Rule::body).toList()));
    return new Rule(
        arguments.stream().map(Rule::pattern).toList(),
        raising ? outcome : Outcomes.valueOf(twins.out(), outcome),
        Origin.NONE);
  }

  /** A pattern for an argument of type {@code given}, and that argument for code with the store. */
  private static Rule converted(Twins stored, Ty given, Ty plain, boolean raising) {
    Ty head = plain.head();
    if (!(head instanceof Ty.Arrow) && TwinTypes.holdsFunction(head)) {
      List<Rule> parts =
          IntStream.range(0, head.parts().size())
              .mapToObj(
                  i -> converted(stored, given.head().parts().get(i), head.parts().get(i), raising))
              .toList();
      return Rule.of(
          new Pat.Product(parts.stream().map(Rule::pattern).toList(), given),
          new Expr.Product(
              head instanceof Ty.Fields fields ? fields.labels() : List.of(),
              parts.stream().map(Rule::body).toList(),
              stored.types().of(plain),
              Origin.NONE));
    }
    Local value = Hints.variable(given);
    if (!(head instanceof Ty.Arrow arrow)) {
      return Rule.of(new Pat.Var(value), Exprs.variable(value));
    }
    Local parameter = Hints.variable(arrow.parameter());
    Expr call = Exprs.apply(Exprs.variable(value), List.of(Exprs.variable(parameter)));
    Rule result =
        converted(
            stored, raising ? Outcomes.valueType(call) : call.type(), arrow.result(), raising);
    TwinCode.Step step =
        new TwinCode.Step(
            result.pattern(), raising ? StoreTerms.lift(call) : call, raising, Origin.NONE);
    Expr body =
        raising || TwinTypes.holdsFunction(arrow.result())
            ? new TwinCode(List.of(step), result.body(), false).stateful()
            : StoreTerms.returns(call);
    return Rule.of(new Pat.Var(value), Exprs.lambda(new Pat.Var(parameter), body));
  }
}
