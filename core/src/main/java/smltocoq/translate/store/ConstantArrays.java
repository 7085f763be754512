package smltocoq.translate.store;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The top-level values that hold plain arrays. One is a constant until a later declaration writes
 * to it, compares it or gives it to code that has the store. Then it is <i>promoted</i>: it is made
 * again in the store, and the plain form of all that reaches it is out of date.
 */
public final class ConstantArrays {
  /** The computed values through which a constant may be reached, numbered as they were defined. */
  private static final Table<Global, Integer> HOLDERS = new Table<>();

  /** Each promoted value, with its form in the store once that is defined. */
  private static final Table<Global, Optional<Global>> PROMOTED = new Table<>();

  private ConstantArrays() {}

  /** Records a plain value, whose footprint is known. */
  public static void record(Output out, Val val) {
    Global global = val.global();
    if (!isComputed(val.body())) {
      return;
    }
    if (StoreWorld.holdsArray(global.type())) {
      Footprint.ofConstant(global).addTo(out, global);
    }
    if (!Footprint.of(out, global).constants().isEmpty()) {
      HOLDERS.put(out, global, HOLDERS.entries(out.context()).size());
    }
  }

  /** Whether evaluating the expression may do more than put values together. */
  public static boolean isComputed(Expr e) {
    if (e instanceof Expr.App app) {
      return !(app.function().bare() instanceof Expr.Ref ref)
          || ref.global().kind() == Global.Kind.VALUE
          || ref.global().same(Builtins.NEW_REF)
          || isComputed(app.argument());
    }
    return !(e instanceof Expr.Fn)
        && (RefPatterns.occurAt(e) || e.children().stream().anyMatch(ConstantArrays::isComputed));
  }

  /** Whether the value holds plain arrays of its own, and has not been promoted. */
  public static boolean isConstant(Output out, Global value) {
    return Footprint.of(out, value).constants().contains(value) && !PROMOTED.has(out, value);
  }

  /** Whether the global reaches a promoted array in its plain form. */
  public static boolean outdate(Output out, Global global) {
    for (Global constant : Footprint.of(out, global).constants()) {
      if (PROMOTED.has(out, constant)) {
        return true;
      }
    }
    return false;
  }

  /** Promotes the constants, and returns all the values that must now be made again, in order. */
  public static List<Global> promote(Output out, Collection<Global> constants) {
    Map<Global, Integer> holders = HOLDERS.entries(out.context());
    List<Global> again =
        holders.keySet().stream()
            .filter(holder -> !PROMOTED.has(out, holder) && Names.reachable(out, holder))
            .filter(
                holder -> !Collections.disjoint(Footprint.of(out, holder).constants(), constants))
            .sorted(Comparator.comparing(holders::get))
            .toList();
    again.forEach(holder -> PROMOTED.put(out, holder, Optional.empty()));
    again.forEach(holder -> OutdatedTheorems.outdate(out, holder));
    return again;
  }

  /** Records the form in the store of a promoted value. */
  public static void store(Output out, Global promoted, Global form) {
    PROMOTED.put(out, promoted, Optional.of(form));
  }

  /** The form in the store of a promoted value; null for any other. */
  public static @Nullable Global stored(Context context, Global value) {
    Optional<Global> form = PROMOTED.get(context, value);
    return form == null ? null : form.orElse(null);
  }

  /** The constants that the footprint has, in the order of their declarations. */
  public static List<Global> in(Output out, Footprint footprint) {
    return footprint.constants().stream()
        .filter(constant -> !PROMOTED.has(out, constant))
        .sorted(Comparator.comparing(HOLDERS.entries(out.context())::get))
        .toList();
  }

  /** Gives a translation up, so that it is tried again when the constant has been promoted. */
  public static Refusal wanted(Global constant, @Nullable Span use) {
    return new Refusal(use, new Cause.NeedsStoredArray(constant));
  }
}
