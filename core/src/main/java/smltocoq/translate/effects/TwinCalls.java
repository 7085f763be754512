package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.Cells;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;

/**
 * Applications in a twin. A function that is known by name takes all its curried arguments at once;
 * one that is passed around takes one, and returns an outcome.
 */
final class TwinCalls {
  /**
   * A function that has {@code missing} arguments to go, and then gives a twin's result or a value.
   */
  private record Callee(Expr function, int missing, boolean raising) {}

  private final Twins twins;
  private final TwinKind kind;
  private final TwinTypes types;
  private final Twinning twinning;
  private final boolean recursive;

  TwinCalls(Twins twins, Twinning twinning, boolean recursive) {
    this.twins = twins;
    this.kind = twins.kind();
    this.types = twins.types();
    this.twinning = twinning;
    this.recursive = recursive;
  }

  /** A name or a selector, applied to any number of arguments. */
  TwinCode of(Expr call) {
    List<Expr.App> spine = new ArrayList<>();
    Expr head = call;
    while (head instanceof Expr.App app) {
      spine.add(0, app);
      head = app.function().bare();
    }
    Expr sequence =
        kind == TwinKind.STORED && spine.size() == 1 ? asSequence(head, spine.get(0)) : null;
    if (sequence != null) {
      return twinning.code(sequence);
    }
    List<TwinCode.Step> steps = new ArrayList<>();
    boolean quiet =
        twinning.isPlain(head) || (!spine.isEmpty() && BasisTwins.dividesByConstant(spine.get(0)));
    if (quiet
        && !kind.changes(call.type())
        && spine.stream().allMatch(app -> canStayPlain(app.argument()))) {
      Expr result = head;
      for (Expr.App app : spine) {
        result = new Expr.App(result, plain(app.argument(), steps), app.infix(), app.origin());
      }
      return new TwinCode(steps, result, false);
    }
    if (kind == TwinKind.STORED) {
      TwinCode special = head instanceof Expr.Ref ref ? withStore(call, ref, spine) : null;
      if (special != null) {
        return special;
      }
    }
    Callee callee = callee(head, quiet, steps);
    for (Expr.App app : spine) {
      if (callee.missing() == 0) {
        TwinCode function = new TwinCode(List.of(), result(callee), callee.raising());
        callee = new Callee(function.operand(steps), 1, true);
      }
      Expr argument = twinning.code(app.argument()).operand(steps);
      Expr applied =
          new Expr.App(callee.function(), argument, app.infix() && !callee.raising(), app.origin());
      callee = new Callee(applied, callee.missing() - 1, callee.raising());
    }
    if (callee.missing() > 0) {
      return new TwinCode(steps, curried(callee), false);
    }
    return recursive
            && spine.size() == 1
            && head instanceof Expr.Ref ref
            && Library.is(ref, Trait.SHRINKS)
            && callee.raising()
            && (Cells.access(ref) == Access.NONE || result(callee).type().is(Builtins.OUTCOME))
        ? checked(ref, spine.get(0), callee, steps)
        : new TwinCode(steps, result(callee), callee.raising());
  }

  /**
   * {@code ignore} and {@code before} as the steps that they stand for; null for any other call.
   */
  private static @Nullable Expr asSequence(Expr head, Expr.App call) {
    Expr argument = call.argument();
    if (!(head instanceof Expr.Ref ref)) {
      return null;
    }
    if (ref.global().isBasis("ignore")) {
      return new Expr.Let(
          new Pat.Wild(argument.type()), argument, Exprs.UNIT, false, call.origin());
    }
    if (!ref.global().isBasis("before") || !(argument instanceof Expr.Product)) {
      return null;
    }
    Local first = Hints.variable(call.type());
    Expr second = argument.children().get(1);
    return new Expr.Let(
        new Pat.Var(first),
        argument.children().get(0),
        Exprs.let(new Pat.Wild(second.type()), second, Exprs.variable(first)),
        false,
        call.origin());
  }

  /** Whether code with the store can call the named function as plain code or a handler does. */
  boolean hasPlainForm(Expr head) {
    if (!(head instanceof Expr.Ref ref)
        || StoreWorld.isStateful(twins.out(), ref)
        || !types.isFirstOrder(ref.global().type())) {
      return false;
    }
    return isQuiet(ref)
        || arityOfTwin(ref) >= TwinTypes.arity(ref.global().type())
        || TwinTypes.arity(ref.global().type()) == 1;
  }

  private boolean isQuiet(Expr head) {
    return TwinSources.isQuiet(twins.out(), TwinKind.HANDLED, head, local -> false);
  }

  /** How many arguments the function takes before it does anything. */
  private int arityOfTwin(Expr.Ref function) {
    Global global = function.global();
    if (global.home() != Global.Home.PROGRAM) {
      return BasisTwins.arity(function);
    }
    return TwinSources.part(twins.out(), global).stream()
        .filter(member -> member.global() == global)
        .mapToInt(member -> member instanceof Fun fun ? fun.arity() : 0)
        .sum();
  }

  /** An assignment, or a call whose functions and arrays can stay plain; null for any other. */
  private @Nullable TwinCode withStore(Expr call, Expr.Ref head, List<Expr.App> spine) {
    List<TwinCode.Step> steps = new ArrayList<>();
    if (head.global().isBasis(":=")
        && spine.size() == 1
        && spine.get(0).argument() instanceof Expr.Product pair
        && pair.labels().isEmpty()) {
      Expr cell = twinning.code(pair.children().get(0)).operand(steps);
      Expr value = twinning.code(pair.children().get(1)).operand(steps);
      return new TwinCode(
          steps, StoreTerms.write(twins.out(), cell, value, head.origin(), call.origin()), true);
    }
    if (head.global().home() == Global.Home.BASIS
        && BasisTwins.arity(head) < TwinTypes.arity(head.global().type())) {
      return raisingEarly(head, spine);
    }
    if (hasPlainForm(head)
        || kind.changes(call.type())
        || !twinning.isApart(head)
        || !spine.stream().allMatch(app -> canStayApart(app.argument()))
        || (!isQuiet(head)
            && spine.stream()
                .skip(Math.max(1, arityOfTwin(head)))
                .anyMatch(app -> !twinning.isApart(app.argument())))) {
      return null;
    }
    Expr rest = head;
    for (Expr.App app : spine) {
      rest = new Expr.App(rest, apart(app.argument(), steps), app.infix(), app.origin());
    }
    TwinCode code = twinning.lifted(rest);
    return new TwinCode(steps, code.last(), code.raising());
  }

  /** A Basis member that checks its first argument, and then takes a second as plain code does. */
  private TwinCode raisingEarly(Expr.Ref member, List<Expr.App> spine) {
    if (spine.isEmpty()) {
      Local first = Hints.variable(member.type().head().parts().get(0));
      return twinning.code(
          Exprs.lambda(new Pat.Var(first), Exprs.apply(member, List.of(Exprs.variable(first)))));
    }
    List<TwinCode.Step> steps = new ArrayList<>();
    Expr checked = Exprs.apply(member, List.of(apart(spine.get(0).argument(), steps)));
    Expr check = twinning.lifted(checked).last();
    steps.add(new TwinCode.Step(new Pat.Wild(Outcomes.valueType(check)), check, true, Origin.NONE));
    Expr rest =
        spine.size() == 1
            ? curried(new Callee(checked, 1, false))
            : Exprs.apply(checked, List.of(twinning.code(spine.get(1).argument()).operand(steps)));
    return new TwinCode(steps, rest, false);
  }

  private boolean canStayApart(Expr argument) {
    return !kind.changes(argument.type())
        || twinning.isPlain(argument)
        || (twinning.isApart(argument)
            && !ConstantArrays.isComputed(argument)
            && !argument.contains(e -> e instanceof Expr.Raise || e instanceof Expr.Fail))
        || (twinning.isApart(argument) && argument.bare() instanceof Expr.Fn)
        || (argument instanceof Expr.Product
            && argument.children().stream().allMatch(this::canStayApart));
  }

  /** The argument with a variable for each part of it that is computed with the store. */
  private Expr apart(Expr argument, List<TwinCode.Step> steps) {
    if (argument instanceof Expr.Product) {
      return argument.map(part -> apart(part, steps));
    }
    if (kind.changes(argument.type()) || twinning.isPlain(argument)) {
      return argument;
    }
    Expr value = twinning.code(argument).operand(steps);
    if (value instanceof Expr.Var) {
      return value;
    }
    Local name = Hints.variable(value.type());
    steps.add(new TwinCode.Step(new Pat.Var(name), value, false, Origin.NONE));
    return Exprs.variable(name);
  }

  /** A callee that has all its arguments. With the store, one may give a mere outcome. */
  private Expr result(Callee callee) {
    return givesOutcome(callee, callee.function().type())
        ? StoreTerms.lift(callee.function())
        : callee.function();
  }

  private boolean givesOutcome(Callee callee, Ty result) {
    return kind == TwinKind.STORED && callee.raising() && result.is(Builtins.OUTCOME);
  }

  private boolean canStayPlain(Expr argument) {
    return !kind.changes(argument.type())
        || twinning.isPlain(argument)
        || (argument instanceof Expr.Product
            && argument.children().stream().allMatch(this::canStayPlain));
  }

  private Expr plain(Expr argument, List<TwinCode.Step> steps) {
    if (!kind.changes(argument.type())) {
      return twinning.code(argument).operand(steps);
    }
    return twinning.isPlain(argument) ? argument : argument.map(part -> plain(part, steps));
  }

  private Callee callee(Expr head, boolean quiet, List<TwinCode.Step> steps) {
    if (head instanceof Expr.Select select) {
      Expr twin = new Expr.Select(select.index(), types.of(select.product()), select.origin());
      return new Callee(twin, 1, false);
    }
    if (!(head instanceof Expr.Ref ref)) {
      return new Callee(twinning.code(head).operand(steps), 0, false);
    }
    Global global = ref.global();
    if (global.kind() == Global.Kind.CONSTRUCTOR && !global.same(Builtins.NEW_REF)) {
      return named(ref, types.constructor(global), global.takesArgument() ? 1 : 0, false);
    }
    int arity = TwinTypes.arity(global.type());
    if (kind == TwinKind.STORED
        ? hasPlainForm(ref) && (quiet || isQuiet(ref))
        : quiet && types.isFirstOrder(global.type())) {
      return named(ref, global, arity, false);
    }
    if (kind == TwinKind.STORED && hasPlainForm(ref)) {
      Ty type = givingOutcome(types.function(ref.type(), arity, false), arity);
      return new Callee(
          new Expr.Ref(twins.withoutStore().of(ref).global(), type, ref.origin()), arity, true);
    }
    if (kind == TwinKind.STORED
        && global.home() == Global.Home.BASIS
        && global.kind() != Global.Kind.EXCEPTION) {
      Twin form = BasisTwins.stored(twins.out(), ref, types);
      return named(ref, form.global(), form.arity(), BasisTwins.isStateful(ref));
    }
    if (global.kind() == Global.Kind.EXCEPTION) {
      throw new Refusal(ref.origin().span(), new Cause.FunctionInException(global.name()));
    }
    Twin twin = twins.of(ref);
    return named(ref, twin.global(), twin.arity(), twin.arity() > 0);
  }

  private static Ty givingOutcome(Ty type, int arity) {
    return arity == 0
        ? Outcomes.of(type)
        : new Ty.Arrow(
            type.head().parts().get(0), givingOutcome(type.head().parts().get(1), arity - 1));
  }

  private Callee named(Expr.Ref use, Global global, int arity, boolean raising) {
    Ty type = types.function(use.type(), arity, raising);
    return new Callee(new Expr.Ref(global, type, use.origin()), arity, raising);
  }

  /** A function that lacks arguments, as a value. */
  private Expr curried(Callee callee) {
    Expr function = callee.function();
    boolean lifted = givesOutcome(callee, function.type().head().parts().get(1));
    if (callee.missing() == 1 && callee.raising() && !lifted) {
      return function;
    }
    Local parameter = Hints.variable(function.type().head().parts().get(0));
    Expr applied = Exprs.apply(function, List.of(Exprs.variable(parameter)));
    Expr result =
        callee.missing() == 1
            ? applied
            : curried(new Callee(applied, callee.missing() - 1, callee.raising()));
    return Exprs.lambda(
        new Pat.Var(parameter),
        lifted && callee.missing() == 1 ? StoreTerms.lift(result) : kind.returns(result));
  }

  /**
   * The twin as a mere check, and then the plain {@code tl xs}, which a measure can be proved of.
   * An argument that is costly to compute twice is left to the twin.
   */
  private TwinCode checked(
      Expr.Ref member, Expr.App source, Callee callee, List<TwinCode.Step> steps) {
    Expr twinCall = result(callee);
    Expr argument = ((Expr.App) callee.function()).argument();
    boolean costly =
        argument.contains(
            e ->
                e instanceof Expr.App app
                    && !(Call.of(app).head() instanceof Expr.Ref ref
                        && ref.global().home() == Global.Home.BASIS));
    if (costly) {
      return new TwinCode(steps, twinCall, true);
    }
    steps.add(
        new TwinCode.Step(new Pat.Wild(Outcomes.valueType(twinCall)), twinCall, true, Origin.NONE));
    Expr function = named(member, member.global(), 1, false).function();
    return new TwinCode(
        steps, new Expr.App(function, argument, source.infix(), Origin.NONE), false);
  }
}
