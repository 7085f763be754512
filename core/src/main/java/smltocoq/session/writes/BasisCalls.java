package smltocoq.session.writes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Grid;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Constant;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;

/** Calls of the Basis on values of known types. */
final class BasisCalls {
  private static final Ty ELEMENT = new Ty.Var(new TyVar(false));

  private BasisCalls() {}

  /** What a ref, an array or another container of one parameter holds. */
  static Ty element(Ty container) {
    return container.head().parts().get(0);
  }

  static Expr integer(int value) {
    return new Expr.Lit(Constant.integer(value), Origin.NONE);
  }

  static Expr list(List<Expr> items, Ty element) {
    return new Expr.ListOf(items, listOf(element), Origin.NONE);
  }

  static Expr newRef(Expr contents, Ty type) {
    return Exprs.apply(
        Exprs.ref(Builtins.NEW_REF, new Ty.Arrow(element(type), type)), List.of(contents));
  }

  /** {@code fromList} of the structure, which makes a value of the type. */
  static Expr fromList(String structure, List<Expr> items, Ty type) {
    boolean rows = type.is(Builtins.ARRAY2);
    Ty generic = new Ty.Arrow(listOf(rows ? listOf(ELEMENT) : ELEMENT), generic(type));
    return call(
        structure + ".fromList",
        generic,
        element(type),
        list(items, rows ? listOf(element(type)) : element(type)));
  }

  /** The element of a container at an index, which is none for a ref and two ints for a grid. */
  static Expr read(String member, Expr container, List<Expr> index) {
    List<Expr> arguments = new ArrayList<>(List.of(container));
    arguments.addAll(index);
    return call(
        member,
        new Ty.Arrow(parameters(container, index, List.of()), ELEMENT),
        element(container.type()),
        Exprs.tuple(arguments));
  }

  static Expr write(Expr cell, List<Expr> index, Expr value) {
    List<Expr> arguments = new ArrayList<>(List.of(cell));
    arguments.addAll(index);
    arguments.add(value);
    String member = List.of(":=", "Array.update", "Array2.update").get(index.size());
    return call(
        member,
        new Ty.Arrow(parameters(cell, index, List.of(ELEMENT)), Builtins.UNIT),
        element(cell.type()),
        Exprs.tuple(arguments));
  }

  /** {@code List.app}. */
  static Expr forEach(Expr action, Expr items) {
    Ty generic =
        Ty.curried(List.of(new Ty.Arrow(ELEMENT, Builtins.UNIT), listOf(ELEMENT)), Builtins.UNIT);
    return Exprs.apply(call("List.app", generic, element(items.type()), action), List.of(items));
  }

  /** The index of a place in a {@link Cell}, as SML has it for the ref, array or grid. */
  static List<Expr> index(Object container, Ty type, int place) {
    if (container instanceof Grid grid) {
      return List.of(integer(place / grid.columns()), integer(place % grid.columns()));
    }
    return type.is(Builtins.REF) ? List.of() : List.of(integer(place));
  }

  static boolean isVector(Ty type) {
    return type.head() instanceof Ty.App app
        && app.def().isBasis()
        && app.def().name().equals("vector");
  }

  private static Ty parameters(Expr container, List<Expr> index, List<Ty> rest) {
    List<Ty> parts = new ArrayList<>(List.of(generic(container.type())));
    index.forEach(unused -> parts.add(Builtins.INT));
    parts.addAll(rest);
    return parts.size() == 1 ? parts.get(0) : new Ty.Tuple(parts);
  }

  private static Ty generic(Ty container) {
    return container.head().map(unused -> ELEMENT);
  }

  private static Ty listOf(Ty element) {
    return new Ty.App(Builtins.LIST, List.of(element));
  }

  private static Expr call(String member, Ty generic, Ty element, Expr argument) {
    Ty instance = generic.substitute(Map.of(((Ty.Var) ELEMENT).variable(), element));
    return Exprs.apply(
        Exprs.ref(Global.basis(member, generic, Global.Kind.VALUE), instance), List.of(argument));
  }
}
