package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.List;
import smltocoq.translate.ir.Call;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Hints;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Library;
import smltocoq.translate.library.Trait;

/**
 * Applications in a twin. A function that is known by name takes all its curried arguments at once;
 * one that is passed around takes one, and returns an outcome.
 */
final class TwinCalls {
  /** A function that has {@code missing} arguments to go, and then gives an outcome or a value. */
  private record Callee(Expr function, int missing, boolean raising) {}

  private final Twins twins;
  private final TwinTypes types;
  private final Twinning twinning;
  private final boolean recursive;

  TwinCalls(Twins twins, Twinning twinning, boolean recursive) {
    this.twins = twins;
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
    List<TwinCode.Step> steps = new ArrayList<>();
    boolean quiet =
        twinning.isPlain(head) || (!spine.isEmpty() && BasisTwins.dividesByConstant(spine.get(0)));
    if (quiet
        && !TwinTypes.holdsFunction(call.type())
        && spine.stream().allMatch(app -> canStayPlain(app.argument()))) {
      Expr result = head;
      for (Expr.App app : spine) {
        result = new Expr.App(result, plain(app.argument(), steps), app.infix(), app.origin());
      }
      return new TwinCode(steps, result, false);
    }
    Callee callee = callee(head, quiet, steps);
    for (Expr.App app : spine) {
      if (callee.missing() == 0) {
        TwinCode function = new TwinCode(List.of(), callee.function(), callee.raising());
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
        ? checked(ref, spine.get(0), callee.function(), steps)
        : new TwinCode(steps, callee.function(), callee.raising());
  }

  private boolean canStayPlain(Expr argument) {
    return !TwinTypes.holdsFunction(argument.type())
        || twinning.isPlain(argument)
        || (argument instanceof Expr.Product
            && argument.children().stream().allMatch(this::canStayPlain));
  }

  private Expr plain(Expr argument, List<TwinCode.Step> steps) {
    if (!TwinTypes.holdsFunction(argument.type())) {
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
    if (global.kind() == Global.Kind.CONSTRUCTOR) {
      return named(ref, types.constructor(global), global.takesArgument() ? 1 : 0, false);
    }
    if (quiet && TwinTypes.isFirstOrder(global.type())) {
      return named(ref, global, TwinTypes.arity(global.type()), false);
    }
    if (global.kind() == Global.Kind.EXCEPTION) {
      throw new Refusal(ref.origin().span(), new Cause.FunctionInException(global.name()));
    }
    Twin twin = twins.of(ref);
    return named(ref, twin.global(), twin.arity(), twin.arity() > 0);
  }

  private Callee named(Expr.Ref use, Global global, int arity, boolean raising) {
    Ty type = types.function(use.type(), arity, raising);
    return new Callee(new Expr.Ref(global, type, use.origin()), arity, raising);
  }

  /** A function that lacks arguments, as a value. */
  private static Expr curried(Callee callee) {
    Expr function = callee.function();
    if (callee.missing() == 1 && callee.raising()) {
      return function;
    }
    Local parameter = Hints.variable(function.type().head().parts().get(0));
    Expr applied = Exprs.apply(function, List.of(Exprs.variable(parameter)));
    Expr result =
        callee.missing() == 1
            ? applied
            : curried(new Callee(applied, callee.missing() - 1, callee.raising()));
    return Exprs.lambda(new Pat.Var(parameter), Outcomes.returns(result));
  }

  /**
   * The twin as a mere check, and then the plain {@code tl xs}, which a measure can be proved of.
   * An argument that is costly to compute twice is left to the twin.
   */
  private TwinCode checked(
      Expr.Ref member, Expr.App source, Expr twinCall, List<TwinCode.Step> steps) {
    Expr argument = ((Expr.App) twinCall).argument();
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
