package smltocoq.translate.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TyVar;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * Tells the code that needs the store from plain code. Plain code may hold a ref, but does not look
 * into it; it may build and read arrays, but neither writes nor compares them.
 */
public final class StoreWorld {
  /** The globals that have no plain form in Coq. */
  private static final Table<Global, Boolean> WITHOUT_PLAIN_FORM = new Table<>();

  private static final Table<Global, Global> FORMS = new Table<>();
  private static final Table<Global, Global> SOURCES = new Table<>();

  private StoreWorld() {}

  /** Whether one of the definitions needs the store. Their contracts do not count. */
  public static boolean isNeededBy(Output out, List<? extends Definition> definitions) {
    return definitions.stream()
        .anyMatch(
            definition ->
                (definition instanceof Fun fun && RefPatterns.occurIn(fun.clauses()))
                    || definition.bodies().stream().anyMatch(body -> isNeededBy(out, body)));
  }

  /** Whether the expression needs the store, now or when a function in it is called. */
  public static boolean isNeededBy(Output out, Expr expression) {
    return expression.contains(
        e ->
            e instanceof Expr.Ref ref
                ? isStateful(out, ref) || comparesArrays(ref)
                : RefPatterns.occurAt(e));
  }

  /** Whether the conditions of a contract need the store. */
  public static boolean isNeededBy(Output out, Contract contract) {
    return Stream.concat(contract.inputs().stream(), Stream.of(contract.output()))
            .anyMatch(RefPatterns::occurIn)
        || Stream.of(contract.requires(), contract.ensures(), contract.decreases())
            .anyMatch(condition -> condition != null && isNeededBy(out, condition));
  }

  /** Whether the name means something that needs the store, at whatever type it is used. */
  public static boolean isStateful(Output out, Expr.Ref ref) {
    Global global = ref.global();
    if (global.home() != Global.Home.BASIS) {
      return contains(out, global);
    }
    Access access = Cells.access(ref);
    return access == Access.WRITES
        || (access != Access.NONE && TypeContents.any(global.type(), t -> t.is(Builtins.REF)));
  }

  /** Whether the global's type in Coq is not its plain one, or its plain form is out of date. */
  public static boolean contains(Output out, Global global) {
    return WITHOUT_PLAIN_FORM.has(out, global)
        || SOURCES.has(out, global)
        || ConstantArrays.outdate(out, global);
  }

  /** Whether the global can reach a cell that is in the store. */
  public static boolean reachesCells(Output out, Global global) {
    return Footprint.of(out, global).reachesCells();
  }

  /** How many globals have no plain form. */
  public static int size(Output out) {
    return WITHOUT_PLAIN_FORM.entries(out.context()).size();
  }

  /** Records that only code with the store can stand for the global. */
  public static void denyPlainForm(Output out, Global global) {
    WITHOUT_PLAIN_FORM.put(out, global, true);
  }

  /** Takes that back, for a function whose plain form is going to run a store inside. */
  public static void allowPlainForm(Output out, Global global) {
    WITHOUT_PLAIN_FORM.remove(out, global);
  }

  /** Records that {@code form}, at its type with the store, has the name of {@code source}. */
  public static void replace(Output out, Global source, Global form) {
    denyPlainForm(out, source);
    FORMS.put(out, source, form);
    SOURCES.put(out, form, source);
  }

  /** What has the global's name in Coq. */
  public static Global named(Output out, Global source) {
    return Objects.requireNonNullElse(FORMS.get(out, source), source);
  }

  /** The inverse of {@link #named}: the global at its SML type, as lowered code mentions it. */
  public static Global source(Output out, Global named) {
    return Objects.requireNonNullElse(SOURCES.get(out, named), named);
  }

  /** Whether a value of the type may hold a plain array, or a function that takes or gives one. */
  public static boolean holdsArray(Ty type) {
    return TypeContents.any(type, Cells::isArray);
  }

  /** The same for any ref or array. */
  public static boolean holdsCell(Ty type) {
    return TypeContents.any(type, Cells::isCell);
  }

  /** Whether cells may be reached through a value of the type. An exception may carry one. */
  public static boolean leadsToCells(Ty type) {
    return TypeContents.any(
        type, part -> part instanceof Ty.Arrow || part.equals(Builtins.EXN) || Cells.isCell(part));
  }

  private static boolean comparesArrays(Expr.Ref ref) {
    Ty generic = ref.global().type();
    return ref.global().kind() == Global.Kind.VALUE
        && generic.variables().stream().anyMatch(TyVar::equality)
        && generic.match(ref.type()).entrySet().stream()
            .anyMatch(instance -> instance.getKey().equality() && holdsArray(instance.getValue()));
  }
}
