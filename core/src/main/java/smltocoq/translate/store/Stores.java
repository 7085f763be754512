package smltocoq.translate.store;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The chain of stores: each top-level declaration that runs on the store takes the present one, and
 * defines the next. Cells that an untranslated declaration may have written are <i>lost</i>, and
 * nothing that reaches them is run.
 */
public final class Stores {
  /**
   * @param length how many stores have been defined
   * @param lostBefore the cells that are older than this store are lost
   * @param loser the declaration through which they were, as a message names it
   */
  private record Chain(@Nullable Global current, int length, int lostBefore, String loser) {}

  private static final Chain START = new Chain(null, 0, 0, "");

  /** Has one entry at most, under this class. */
  private static final Table<Class<Stores>, Chain> CHAIN = new Table<>();

  private static final Table<Global, String> LOST_CONSTANTS = new Table<>();

  /** The lost constants that hold functions, so that no store can make up for the writes. */
  private static final Table<Global, String> ABANDONED = new Table<>();

  private static final Table<Global, Boolean> STATEMENTS = new Table<>();

  /** Has an entry, under this class, while the body of a Coq functor is translated. */
  private static final Table<Class<Stores>, Boolean> ABSENT = new Table<>();

  private Stores() {}

  /**
   * Translates the body of a Coq functor, where there is no store to run on. Nothing that is
   * refused there has run, so nothing is lost.
   */
  public static void absent(Output out, Runnable body) {
    boolean nested = ABSENT.has(out, Stores.class);
    ABSENT.put(out, Stores.class, true);
    body.run();
    if (!nested) {
      ABSENT.remove(out, Stores.class);
    }
  }

  /** The present store, of type {@link Builtins#STORE}; null while it is the empty one. */
  public static @Nullable Global current(Context context) {
    return chain(context).current();
  }

  /** The present store as an expression. */
  public static Expr present(Output out) {
    if (ABSENT.has(out, Stores.class)) {
      throw new Refusal(null, new Cause.RunsInFunctor());
    }
    Global current = current(out.context());
    return current == null ? StoreTerms.EMPTY : Exprs.ref(current, Builtins.STORE);
  }

  /** How many stores have been defined. */
  public static int count(Output out) {
    return chain(out.context()).length();
  }

  /** A global for the next store, which is yet to be defined. */
  public static Global next(Output out) {
    return Global.generated("store_" + (count(out) + 1), Builtins.STORE);
  }

  /** Makes a store that has been defined the present one. */
  public static void advance(Output out, Global store) {
    Chain chain = chain(out.context());
    CHAIN.put(
        out, Stores.class, new Chain(store, chain.length() + 1, chain.lostBefore(), chain.loser()));
  }

  /** The same for a store whose cells all hold what they do in SML, so that none is lost. */
  public static void resume(Output out, Global store) {
    CHAIN.put(out, Stores.class, new Chain(store, count(out) + 1, 0, ""));
  }

  /** Records that no cell is lost, and no constant array either, since none was written. */
  public static void recover(Output out) {
    CHAIN.put(out, Stores.class, new Chain(current(out.context()), count(out), 0, ""));
    LOST_CONSTANTS
        .entries(out.context())
        .keySet()
        .forEach(lost -> LOST_CONSTANTS.remove(out, lost));
  }

  /** Whether any cell of the store is lost, or any constant array. */
  public static boolean isLost(Context context) {
    return chain(context).lostBefore() > 0
        || LOST_CONSTANTS.entries(context).keySet().stream()
            .anyMatch(constant -> ConstantArrays.stored(context, constant) == null);
  }

  /** The footprint of code that may write to any cell of the store. */
  public static Footprint everything(Output out) {
    return count(out) == 0 ? Footprint.NONE : new Footprint(Set.of(), 0, true);
  }

  /** Loses all the cells of the store. {@code loser} is what wrote to them, as in "`x`". */
  public static void lose(Output out, String loser) {
    CHAIN.put(out, Stores.class, new Chain(current(out.context()), count(out), count(out), loser));
  }

  /** Loses what untranslated code with this footprint may have written as it ran. */
  public static void lose(Output out, Footprint footprint, String loser) {
    if (!footprint.writes() || ABSENT.has(out, Stores.class)) {
      return;
    }
    List<Global> constants = ConstantArrays.in(out, footprint);
    constants.forEach(constant -> LOST_CONSTANTS.put(out, constant, loser));
    if (footprint.reachesCells() || constants.size() < footprint.constants().size()) {
      lose(out, loser);
    }
  }

  /** Loses for good the constant arrays of functions that the footprint has. */
  public static void abandon(Output out, Footprint footprint, String loser) {
    Predicate<Ty> ofFunctions =
        type -> Cells.isArray(type) && TypeContents.any(type, Ty.Arrow.class::isInstance);
    ConstantArrays.in(out, footprint).stream()
        .filter(constant -> TypeContents.any(constant.type(), ofFunctions))
        .forEach(
            constant -> {
              ABANDONED.put(out, constant, loser);
              OutdatedTheorems.outdate(out, constant);
            });
  }

  /** Loses the cells of a constant that has just been promoted, if the constant was lost. */
  public static void inherit(Output out, Global promoted) {
    String loser = LOST_CONSTANTS.get(out, promoted);
    if (loser != null) {
      lose(out, loser);
    }
  }

  /** Refuses to look into what is lost. */
  public static void requireIntact(Output out, Footprint footprint) {
    Chain chain = chain(out.context());
    if (footprint.oldestCell() < chain.lostBefore()) {
      throw new Refusal(null, new Cause.LostWrites(chain.loser()));
    }
    requireIntactConstants(out, footprint);
  }

  /** The same for plain code, which looks into no cell of the store. */
  public static void requireIntactConstants(Output out, Footprint footprint) {
    for (Global constant : ConstantArrays.in(out, footprint)) {
      String loser = (ABANDONED.has(out, constant) ? ABANDONED : LOST_CONSTANTS).get(out, constant);
      if (loser != null) {
        throw new Refusal(null, new Cause.LostWrites(loser));
      }
    }
  }

  /** The global of a declaration that binds nothing, and is there for what it writes. */
  public static Global statement(Output out, Ty type) {
    Global global = Global.generated("it", type);
    STATEMENTS.put(out, global, true);
    return global;
  }

  public static boolean isStatement(Output out, Global global) {
    return STATEMENTS.has(out, global);
  }

  private static Chain chain(Context context) {
    return Objects.requireNonNullElse(CHAIN.get(context, Stores.class), START);
  }
}
