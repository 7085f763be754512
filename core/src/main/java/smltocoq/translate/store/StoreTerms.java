package smltocoq.translate.store;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.emit.Constraints;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;

/** coq-lib's type {@code stateful}, and the expressions that make and run its values. */
public final class StoreTerms {
  private static final Ty.Var VALUE = new Ty.Var(new TyVar(false));
  private static final Ty CODE = stateful(VALUE);
  private static final Ty CELL = new Ty.App(Builtins.REF, List.of(VALUE));

  private static final Global RETURNS = library("returns", CODE, VALUE);
  private static final Global RAISES = library("raises", CODE, Builtins.EXN);
  private static final Global LIFT = library("Store.lift", CODE, outcome(VALUE));
  private static final Global HANDLE =
      library("Store.handle", CODE, CODE, new Ty.Arrow(Builtins.EXN, CODE));
  private static final Global WRITE = library("write", stateful(Builtins.UNIT), CELL, VALUE);
  private static final Global CONTENTS = library("Store.contents", VALUE, CELL, Builtins.STORE);
  private static final Global RUN = library("Store.run", outcome(VALUE), CODE);
  private static final Global RESULT =
      library("Store.result", outcome(VALUE), CODE, Builtins.STORE);
  private static final Global VALUE_IN = library("Store.value", VALUE, CODE, Builtins.STORE);
  private static final Global AFTER = library("Store.after", Builtins.STORE, CODE, Builtins.STORE);

  public static final Expr EMPTY = Exprs.call(library("Store.empty", Builtins.STORE), List.of());

  private StoreTerms() {}

  /**
   * The name under which a form for the store is printed: coq-lib exports a few without their
   * module.
   */
  public static String shortName(String coqName) {
    return coqName.equals("Store.read") || coqName.equals("Store.allocate")
        ? coqName.substring("Store.".length())
        : coqName;
  }

  public static Ty stateful(Ty value) {
    return new Ty.App(Builtins.STATEFUL, List.of(value));
  }

  public static Expr returns(Expr value) {
    return call(RETURNS, stateful(value.type()), value);
  }

  public static Expr raises(Expr exception, Ty value) {
    return call(RAISES, stateful(value), exception);
  }

  /** An {@code outcome} as code that leaves the store alone. */
  public static Expr lift(Expr outcome) {
    return call(LIFT, stateful(valueType(outcome)), outcome);
  }

  /** The code, and if it raises an exception the handler, which takes every exception. */
  public static Expr handle(Expr code, Expr handler) {
    return call(HANDLE, code.type(), code, handler);
  }

  /** An assignment, with the places of its operator and of the whole. */
  public static Expr write(Output out, Expr cell, Expr value, Origin operator, Origin whole) {
    keepsInCells(out, WRITE, List.of(VALUE.variable()), true);
    Ty type = Ty.curried(List.of(cell.type(), value.type()), stateful(Builtins.UNIT));
    Expr function =
        Exprs.apply(
            new Expr.Ref(WRITE, type, new Origin(operator.span(), List.of())), List.of(cell));
    return new Expr.App(function, value, false, whole);
  }

  /** The {@code outcome} of the code in an empty store. */
  public static Expr run(Expr code) {
    return call(RUN, outcome(valueType(code)), code);
  }

  /** The {@code outcome} of the code in a store. */
  public static Expr result(Expr code, Expr store) {
    return call(RESULT, outcome(valueType(code)), code, store);
  }

  /** The value of the code in a store; where it has an exception instead, {@code raise} of it. */
  public static Expr value(Output out, Expr code, Expr store) {
    Constraints.require(out, VALUE_IN, VALUE);
    return call(VALUE_IN, valueType(code), code, store);
  }

  /** The expression with {@code !r} as the contents of {@code r} in a store that never changes. */
  public static Expr readingFrom(Output out, Expr e, Expr store) {
    Expr inner = e.map(child -> readingFrom(out, child, store));
    if (!(inner instanceof Expr.App app
        && app.function() instanceof Expr.Ref ref
        && ref.global().isBasis("!"))) {
      return inner;
    }
    keepsInCells(out, CONTENTS, List.of(VALUE.variable()), false);
    return call(CONTENTS, e.type(), app.argument(), store);
  }

  /** Whether a store has made a ref or a stored array. */
  public static Expr has(Expr store, Expr cell) {
    TypeDef def = ((Ty.App) cell.type().head()).def();
    String name = def == Builtins.REF ? "Store.has" : "Store.has_array";
    Global has = library(name, Builtins.BOOL, Builtins.STORE, new Ty.App(def, List.of(VALUE)));
    return call(has, Builtins.BOOL, store, cell);
  }

  /** The store that the code leaves. */
  public static Expr after(Expr code, Expr store) {
    return call(AFTER, Builtins.STORE, code, store);
  }

  /** The code that copies a plain array into the store; null for a value of any other type. */
  public static @Nullable Expr copy(Output out, Expr plain) {
    if (!(plain.type().is(Builtins.ARRAY) || plain.type().is(Builtins.ARRAY2))
        || StoreWorld.holdsArray(valueType(plain))) {
      return null;
    }
    TypeDef def = ((Ty.App) plain.type().head()).def();
    TypeDef stored = Cells.stored(def);
    Global copy =
        library(
            def == Builtins.ARRAY ? "Store.Array.ofPlain" : "Store.Array2.ofPlain",
            stateful(new Ty.App(stored, List.of(VALUE))),
            new Ty.App(def, List.of(VALUE)));
    keepsInCells(out, copy, List.of(VALUE.variable()), false);
    return call(copy, stateful(new Ty.App(stored, List.of(valueType(plain)))), plain);
  }

  /** Records that a function of coq-lib has values of these variables of its type in cells. */
  public static void keepsInCells(
      Output out, Global function, Collection<TyVar> variables, boolean writes) {
    Constraints.requireStored(out, function, variables);
    if (writes) {
      Footprint.WRITES.addTo(out, function);
    }
  }

  private static Ty outcome(Ty value) {
    return new Ty.App(Builtins.OUTCOME, List.of(value));
  }

  private static Ty valueType(Expr container) {
    return container.type().head().parts().get(0);
  }

  private static Global library(String name, Ty result, Ty... parameters) {
    return Global.library(name, Ty.curried(List.of(parameters), result), Global.Kind.VALUE);
  }

  private static Expr call(Global function, Ty result, Expr... arguments) {
    Ty instance = Ty.curried(Stream.of(arguments).map(Expr::type).toList(), result);
    return Exprs.apply(Exprs.ref(function, instance), List.of(arguments));
  }
}
