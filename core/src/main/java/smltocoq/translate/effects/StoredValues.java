package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Val;
import smltocoq.translate.library.Cells;
import smltocoq.translate.names.Names;
import smltocoq.translate.names.Spelling;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.StoreTerms;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;

/**
 * Top-level values that need the store. One that is computed takes the present store, and defines
 * the next if it changes it.
 */
final class StoredValues {
  private final Twins twins;
  private final Output out;

  private StoredValues(Twins twins) {
    this.twins = twins;
    this.out = twins.out();
  }

  /** Defines a value of the program, under its own name. */
  static void define(Twins twins, Val val) {
    new StoredValues(twins).define(val);
  }

  /**
   * Defines the twin of a value that has a plain form, or one that is out of date.
   *
   * @throws Refusal if an array must be promoted first
   */
  static void twin(Twins twins, Val val, @Nullable Span use) {
    Output out = twins.out();
    Global plain = val.global();
    if (ConstantArrays.isConstant(out, plain)) {
      throw ConstantArrays.wanted(plain, use);
    }
    if (ConstantArrays.isComputed(val.body()) && ConstantArrays.outdate(out, plain)) {
      throw new Refusal(
          use, new Cause.NoFormForStore(plain.name(), Cause.NoFormForStore.Kind.EARLIER_VALUE));
    }
    boolean hidesArrays =
        new Reach(out, val.bodies())
            .code().stream().anyMatch(code -> code.contains(e -> Cells.isArray(e.type())));
    new StoredValues(twins).again(val, !hidesArrays);
  }

  /** Puts constant arrays in the store, and makes all that may hold them again. */
  static void promote(Twins twins, Collection<Global> constants) {
    Output out = twins.out();
    for (Global holder : ConstantArrays.promote(out, constants)) {
      Val val = (Val) TwinSources.withState(out, holder).get(0);
      Global form = new StoredValues(twins).again(val, false);
      ConstantArrays.store(out, holder, form);
      Stores.inherit(out, holder);
      out.note(
          "array in the store",
          null,
          "`%s` was a constant so far. What follows may change or compare an array that it reaches, so it is made again in the store, as `%s`."
              .formatted(holder.name(), Names.declared(out, form)));
    }
  }

  private void define(Val val) {
    Global global = val.global();
    TwinCode code = new Twinning(twins, false).code(val.body());
    Expr whole = code.isValue() ? code.last() : code.stateful();
    Footprint footprint = Footprint.of(out, whole);
    if (Stores.isStatement(out, global)) {
      if (!code.isValue() && footprint.writes() && footprint.reachesCells()) {
        Stores.requireIntact(out, footprint);
        advance(whole, val.origin());
      }
      return;
    }
    boolean keepsCells = StoreWorld.leadsToCells(global.type());
    Global form = twins.kind().changes(global.type()) ? twins.declare(val, true).global() : global;
    if (code.isValue()) {
      withoutStep(val, new Val(form, whole, val.origin()));
      return;
    }
    Stores.requireIntact(out, footprint);
    if (!global.type().variables().isEmpty() || !(keepsCells || footprint.reachesCells())) {
      value(new Val(form, alone(whole, footprint), val.origin()));
      out.note(
          "store inside",
          val.origin().span(),
          "No cell outlives the computation of `%s`, so `Store.run` gives it an empty store of its own."
              .formatted(global.name()));
    } else {
      step(form, whole, footprint, val.origin());
    }
  }

  /** With {@code alone}, no cell that the value makes can outlive its computation. */
  private Global again(Val val, boolean alone) {
    Global plain = val.global();
    Expr copy =
        Footprint.of(out, plain).constants().equals(Set.of(plain))
            ? StoreTerms.copy(out, Exprs.call(plain, List.of()))
            : null;
    TwinCode code =
        copy == null
            ? new Twinning(twins, false).code(val.body())
            : new TwinCode(List.of(), copy, true);
    Global form = twins.declare(val, false).global();
    if (code.isValue()) {
      withoutStep(val, new Val(form, code.last(), Origin.NONE));
      return form;
    }
    Expr whole = code.stateful();
    Footprint footprint = copy == null ? Footprint.of(out, whole) : Footprint.NONE;
    if (alone || !plain.type().variables().isEmpty()) {
      value(new Val(form, alone(whole, footprint), Origin.NONE));
    } else {
      step(form, whole, footprint, Origin.NONE);
    }
    return form;
  }

  /** The value of code that neither writes nor leaves a cell. */
  private Expr alone(Expr code, Footprint footprint) {
    return footprint.reachesCells()
        ? StoreTerms.value(out, code, Stores.present(out))
        : Outcomes.valueOf(out, StoreTerms.run(code));
  }

  /** Defines a form that does not look into the store as it is computed. */
  private void withoutStep(Val source, Val form) {
    if (!ConstantArrays.isComputed(source.body())) {
      value(form);
      return;
    }
    Footprint footprint = Footprint.of(out, form.body());
    requireStoredArrays(form.global(), footprint);
    Stores.requireIntactConstants(out, footprint);
    twins.define(List.of(form));
    footprint.giveResult(out, form.global(), footprint.oldestCell());
  }

  /**
   * A function that has been computed cannot be made again, should an array in it be written later.
   */
  private void requireStoredArrays(Global result, Footprint footprint) {
    List<Global> constants = ConstantArrays.in(out, footprint);
    if (TwinTypes.holdsFunction(result.type()) && !constants.isEmpty()) {
      throw ConstantArrays.wanted(constants.get(0), null);
    }
  }

  private void value(Val val) {
    Footprint.record(out, List.of(val));
    twins.define(List.of(val));
  }

  private void step(Global result, Expr code, Footprint footprint, Origin origin) {
    requireStoredArrays(result, footprint);
    boolean changes = footprint.writes() || StoreWorld.leadsToCells(result.type());
    Expr named = changes && !isShort(code) ? named(result, code, origin) : code;
    Origin rest = named == code ? origin : new Origin(origin.span(), List.of());
    twins.define(List.of(new Val(result, StoreTerms.value(out, named, Stores.present(out)), rest)));
    footprint.giveResult(out, result, Stores.count(out));
    out.note(
        "value from the store",
        origin.span(),
        "`%s` is computed in the store that the declarations before it left. `Store.value` gives the plain value%s."
            .formatted(
                result.name(),
                changes ? ", and `Store.after` the store for the next declaration" : ""));
    if (changes) {
      advance(named, new Origin(origin.span(), List.of()));
    }
  }

  /** Whether the code reads well when it is written twice. */
  private static boolean isShort(Expr code) {
    List<Expr> nodes = new ArrayList<>();
    code.forEach(nodes::add);
    return nodes.size() <= 16
        && nodes.stream()
            .noneMatch(
                e ->
                    e instanceof Expr.Let
                        || e instanceof Expr.Fn
                        || !e.origin().comments().isEmpty());
  }

  private Expr named(Global result, Expr code, Origin origin) {
    Global name = Global.generated(Spelling.identifier(result.name()) + "_code", code.type());
    twins.define(List.of(new Val(name, code, origin)));
    return Exprs.call(name, List.of());
  }

  private void advance(Expr code, Origin origin) {
    Global next = Stores.next(out);
    twins.define(List.of(new Val(next, StoreTerms.after(code, Stores.present(out)), origin)));
    Stores.advance(out, next);
    out.note(
        "next store",
        origin.span(),
        "`%s` is the store after this declaration, and the next one starts from it."
            .formatted(Names.declared(out, next)));
  }
}
