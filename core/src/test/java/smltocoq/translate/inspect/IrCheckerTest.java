package smltocoq.translate.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static smltocoq.translate.inspect.Fault.Kind.ILL_SCOPED;
import static smltocoq.translate.inspect.Fault.Kind.ILL_TYPED;
import static smltocoq.translate.ir.Builtins.BOOL;
import static smltocoq.translate.ir.Builtins.INT;
import static smltocoq.translate.ir.Origin.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.translate.Samples;
import smltocoq.translate.Translation;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.Val;
import smltocoq.translate.state.Context;

/** The checker finds planted faults. {@code PassesTest} shows that it finds none in sound IR. */
class IrCheckerTest {
  private static final Global F = Global.generated("f", new Ty.Arrow(INT, INT));
  private static final Local N = Local.named("n", INT);
  private static final Local M = Local.named("m", INT);
  private static final Expr ONE = new Expr.Lit(Constant.integer(1), NONE);
  private static final Expr TRUE = Exprs.ref(Builtins.TRUE, BOOL);
  private static final Ty PAIR = new Ty.Tuple(List.of(INT, INT));
  private static final Ty INTS = new Ty.App(Builtins.LIST, List.of(INT));
  private static final Pat ANY = new Pat.Wild(INT);

  static Stream<Arguments> planted() {
    Expr m = Exprs.variable(M);
    Pat bindM = new Pat.Var(M);
    Expr pair = Exprs.tuple(List.of(ONE, ONE));
    Expr nil = new Expr.ListOf(List.of(), INTS, NONE);
    Expr returned =
        Exprs.apply(
            Exprs.ref(
                Builtins.RETURNS, new Ty.Arrow(INT, new Ty.App(Builtins.OUTCOME, List.of(INT)))),
            List.of(ONE));
    return Stream.of(
        arguments(ILL_SCOPED, "`m` is not bound", body(m)),
        arguments(ILL_SCOPED, "`n` is not bound", body(Exprs.variable(Local.named("n", INT)))),
        arguments(ILL_SCOPED, "`m` is not bound", body(Exprs.let(bindM, m, ONE))),
        arguments(
            ILL_SCOPED, "`m` is not bound", body(match(ONE, Rule.of(bindM, m), Rule.of(ANY, m)))),
        arguments(
            ILL_SCOPED, "bound twice", body(Exprs.let(Pat.tuple(List.of(bindM, bindM)), pair, m))),
        arguments(
            ILL_SCOPED, "`g` is not defined", body(Exprs.ref(Global.generated("g", INT), INT))),
        arguments(ILL_SCOPED, "`n` is not bound", contract(TRUE, Exprs.variable(N))),
        arguments(ILL_TYPED, "`true` has the type `bool` where `int`", body(TRUE)),
        arguments(ILL_TYPED, "`true` has the type", body(Exprs.call(F, List.of(TRUE)))),
        arguments(ILL_TYPED, "is no function", body(Exprs.apply(ONE, List.of(ONE)))),
        arguments(ILL_TYPED, "is no instance", body(Exprs.ref(F, INT))),
        arguments(
            ILL_TYPED,
            "is no instance",
            unused(
                Exprs.ref(
                    Builtins.SOME, new Ty.Arrow(BOOL, new Ty.App(Builtins.OPTION, List.of(INT)))))),
        arguments(ILL_TYPED, "`1` has the type", body(new Expr.If(ONE, ONE, ONE, NONE))),
        arguments(ILL_TYPED, "`true` has the type", body(new Expr.If(TRUE, ONE, TRUE, NONE))),
        arguments(
            ILL_TYPED, "`1` has the type", unused(new Expr.Logic(true, TRUE, ONE, false, NONE))),
        arguments(ILL_TYPED, "the pattern `m`", body(Exprs.let(bindM, TRUE, m))),
        arguments(ILL_TYPED, "the pattern `_`", body(match(TRUE, Rule.of(ANY, ONE)))),
        arguments(
            ILL_TYPED,
            "`true` has the type",
            body(match(ONE, Rule.of(ANY, ONE), Rule.of(ANY, TRUE)))),
        arguments(
            ILL_TYPED,
            "not a constructor with",
            body(
                match(
                    nil,
                    Rule.of(new Pat.Con(Builtins.NIL, List.of(), INTS), ONE),
                    Rule.of(
                        new Pat.Con(Global.basis("nil", INTS, Global.Kind.VALUE), List.of(), INTS),
                        ONE)))),
        arguments(
            ILL_TYPED,
            "is no instance",
            body(match(ONE, Rule.of(new Pat.Con(Builtins.TRUE, List.of(), INT), ONE)))),
        arguments(
            ILL_TYPED,
            "does not have the parts",
            body(Exprs.let(new Pat.Product(List.of(ANY), PAIR), pair, ONE))),
        arguments(
            ILL_TYPED,
            "does not have the parts",
            unused(new Expr.Product(List.of(), List.of(ONE), PAIR, NONE))),
        arguments(
            ILL_TYPED,
            "`true` has the type",
            unused(new Expr.Product(List.of(), List.of(ONE, TRUE), PAIR, NONE))),
        arguments(
            ILL_TYPED, "`true` has the type", unused(new Expr.ListOf(List.of(TRUE), INTS, NONE))),
        arguments(
            ILL_TYPED,
            "is no part",
            body(Exprs.apply(new Expr.Select(2, PAIR, NONE), List.of(pair)))),
        arguments(ILL_TYPED, "`true` has the type", body(new Expr.Typed(TRUE, INT))),
        arguments(ILL_TYPED, "where `exn`", body(new Expr.Raise(ONE, INT, NONE))),
        arguments(
            ILL_TYPED, "where `exn`", body(new Expr.Handle(ONE, List.of(Rule.of(ANY, ONE)), NONE))),
        arguments(ILL_TYPED, "is no outcome", unused(new Expr.Let(ANY, ONE, returned, true, NONE))),
        arguments(ILL_TYPED, "is no outcome", body(new Expr.Let(ANY, returned, ONE, true, NONE))),
        arguments(
            ILL_TYPED,
            "more patterns",
            new Fun(F, List.of(new Rule(List.of(ANY, ANY), ONE, NONE)), null, NONE)),
        arguments(ILL_TYPED, "where `bool`", contract(ONE, ONE)),
        arguments(ILL_TYPED, "where `int -> int`", new Val(F, ONE, NONE)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("planted")
  void findsJustTheFaultThatIsPlanted(Fault.Kind kind, String words, Definition definition) {
    assertThat(IrChecker.faults(new Snapshot("planted", List.of(definition), F::equals)))
        .singleElement()
        .satisfies(
            fault -> assertThat(fault.kind()).isEqualTo(kind),
            fault -> assertThat(fault.detail()).contains(words));
  }

  @Test
  void findsWhatABrokenPassWouldDoToARealProgram() {
    assertThat(faultsAfter(e -> e)).isEmpty();
    assertThat(faultsAfter(e -> e instanceof Expr.Let let ? let.body() : e))
        .containsOnly(ILL_SCOPED);
    assertThat(faultsAfter(e -> e instanceof Expr.App app ? app.argument() : e))
        .containsOnly(ILL_TYPED);
  }

  /**
   * The faults in each pass's result, once {@code damage} has been done to the top of its bodies.
   */
  private static List<Fault.Kind> faultsAfter(UnaryOperator<Expr> damage) {
    List<Fault.Kind> found = new ArrayList<>();
    PassObserver observer =
        sound -> {
          List<Definition> damaged =
              sound.definitions().stream().map(d -> d.mapBodies(damage)).toList();
          IrChecker.faults(new Snapshot(sound.stage(), damaged, sound.inScope()))
              .forEach(fault -> found.add(fault.kind()));
        };
    List<Translation> unused =
        Samples.translations(
            Observers.install(Context.EMPTY, observer),
            "fun sum [] = 0 | sum (x :: xs) = let val s = sum xs in x + s end val n = sum [1]");
    return found;
  }

  private static Fun body(Expr body) {
    return new Fun(F, List.of(Rule.of(new Pat.Var(N), body)), null, NONE);
  }

  private static Fun unused(Expr value) {
    return body(Exprs.let(new Pat.Wild(value.type()), value, ONE));
  }

  private static Expr match(Expr scrutinee, Rule... rules) {
    return new Expr.Case(scrutinee, List.of(rules), NONE);
  }

  private static Fun contract(Expr requires, Expr decreases) {
    Contract contract =
        new Contract(List.of(new Pat.Var(M)), ANY, requires, TRUE, decreases, false, NONE);
    return new Fun(F, body(ONE).clauses(), contract, NONE);
  }
}
