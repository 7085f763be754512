package smltocoq.translate.effects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Val;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.RefPatterns;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;

/**
 * Sends the state that is left through the store. What needs the store is defined as a twin that
 * takes and returns it, under its own name, unless it can run a store inside itself.
 */
public final class StoreCode {
  /** The functions whose contracts need the store, which the other passes do not see. */
  private static final Table<Global, Fun> CONTRACTS = new Table<>();

  private StoreCode() {}

  /** The function with its contract, if that is for {@link StoreStatements} to state. */
  public static @Nullable Fun withContract(Output out, Global function) {
    return CONTRACTS.get(out, function);
  }

  /**
   * Defines what has no plain form in a strongly connected group, and returns the rest.
   *
   * @param define emits definitions that have no handlers
   * @throws Refusal with {@link Cause.NeedsStoredArray}, if an array must be promoted first
   */
  public static List<Definition> prepare(
      Output out, List<Definition> group, Consumer<List<Definition>> define) {
    if (!StoreWorld.isNeededBy(out, group)) {
      return plain(out, group);
    }
    List<Definition> part =
        LocalExceptions.check(out, group).stream()
            .map(definition -> RefPatterns.remove(out, asFunction(definition)))
            .toList();
    TwinSources.remember(out, part);
    OverflowHandlers.check(out, part);
    Twins twins = new Twins(out, TwinKind.STORED, define);
    List<Definition> rest = new ArrayList<>();
    inWords(
        () -> {
          if (part.get(0) instanceof Val val) {
            StoredValues.define(twins, val);
          } else if (!runsInside(new Twins(out, TwinKind.STORED, define), part, rest)) {
            twins.make(part, global -> true);
          }
        });
    for (Definition definition : part) {
      if (definition instanceof Fun fun && !LocalStores.isRunBy(out, fun.global())) {
        out.note(
            "function with the store",
            fun.origin().span(),
            "`%s` uses cells that outlive a call, so it gives a `stateful`: it takes the store, and returns the new one with its result or its exception. `let!` hands the store from each step to the next."
                .formatted(fun.global().name()));
        if (fun.contract() != null) {
          CONTRACTS.put(out, fun.global(), fun);
        }
      }
    }
    rest.forEach(fun -> Footprint.within(out, rest).withoutWrites().addTo(out, fun.global()));
    return rest.stream().map(definition -> withPlainContract(out, definition)).toList();
  }

  /** Keeps the definitions of a declaration as they were before its local state was removed. */
  public static void rememberLowered(
      Output out, List<Definition> lowered, List<Definition> defined) {
    Set<Global> kept = defined.stream().map(Definition::global).collect(Collectors.toSet());
    for (List<Definition> part : Components.of(lowered)) {
      TwinSources.rememberLowered(out, part);
      part.stream()
          .map(Definition::global)
          .filter(global -> !kept.contains(global))
          .forEach(global -> StoreWorld.denyPlainForm(out, global));
    }
  }

  /**
   * Puts constant arrays in the store.
   *
   * @throws Refusal with {@link Cause.NeedsStoredArray}, if another must go with them
   */
  public static void promote(
      Output out, Collection<Global> constants, Consumer<List<Definition>> define) {
    inWords(() -> StoredValues.promote(new Twins(out, TwinKind.STORED, define), constants));
  }

  private static List<Definition> plain(Output out, List<Definition> group) {
    Footprint.record(out, group);
    if (group.get(0) instanceof Val val) {
      if (Stores.isStatement(out, val.global())) {
        return List.of();
      }
      if (ConstantArrays.isComputed(val.body())) {
        Stores.requireIntactConstants(out, Footprint.within(out, group));
      }
      ConstantArrays.record(out, val);
    }
    return group.stream().map(definition -> withPlainContract(out, definition)).toList();
  }

  private static boolean runsInside(Twins twins, List<Definition> part, List<Definition> plain) {
    Output out = twins.out();
    if (part.stream().noneMatch(LocalStores::suits) || Footprint.within(out, part).reachesCells()) {
      return false;
    }
    Optional<Refusal> refusal = out.attempt(() -> plain.addAll(LocalStores.of(twins, part)));
    if (refusal.isPresent() && !(refusal.get().cause() instanceof Cause.TrialAbandoned)) {
      throw refusal.get();
    }
    return refusal.isEmpty();
  }

  private static Definition asFunction(Definition definition) {
    return definition instanceof Val val && val.body().bare() instanceof Expr.Fn fn
        ? new Fun(val.global(), fn.rules(), null, val.origin())
        : definition;
  }

  private static Definition withPlainContract(Output out, Definition definition) {
    if (!(definition instanceof Fun fun)
        || fun.contract() == null
        || !StoreWorld.isNeededBy(out, fun.contract())) {
      return definition;
    }
    CONTRACTS.put(out, fun.global(), fun);
    return new Fun(fun.global(), fun.clauses(), null, fun.origin());
  }

  private static void inWords(Runnable body) {
    Object unused =
        inWords(
            () -> {
              body.run();
              return body;
            });
  }

  /** Runs {@code body}, whose refusals must not speak of a handler that the user never wrote. */
  static <T> T inWords(Supplier<T> body) {
    try {
      return body.get();
    } catch (Refusal refusal) {
      Cause cause = refusal.cause();
      Cause.NoFormForStore reworded =
          cause instanceof Cause.HandlesBasisWithoutTwin basis
              ? new Cause.NoFormForStore(basis.member(), Cause.NoFormForStore.Kind.BASIS_MEMBER)
              : cause instanceof Cause.HandlesFunctorParameter parameter
                  ? new Cause.NoFormForStore(
                      parameter.function(), Cause.NoFormForStore.Kind.FUNCTOR_PARAMETER)
                  : cause instanceof Cause.FunctionInException exception
                      ? new Cause.NoFormForStore(
                          exception.exception(), Cause.NoFormForStore.Kind.EXCEPTION)
                      : null;
      throw reworded == null ? refusal : new Refusal(refusal.span(), reworded);
    }
  }
}
