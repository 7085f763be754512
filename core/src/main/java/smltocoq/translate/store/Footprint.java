package smltocoq.translate.store;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import smltocoq.translate.datatypes.TypeContents;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Access;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;

/**
 * The state outside itself that some code may reach.
 *
 * @param constants the plain arrays among the top-level values
 * @param oldestCell how many stores there were before its oldest cell was made
 * @param writes whether it may write to any cell at all
 */
public record Footprint(Set<Global> constants, int oldestCell, boolean writes) {
  private static final int NO_CELL = Integer.MAX_VALUE;
  private static final Table<Global, Footprint> OF = new Table<>();

  public static final Footprint NONE = new Footprint(Set.of(), NO_CELL, false);
  public static final Footprint WRITES = new Footprint(Set.of(), NO_CELL, true);

  /** An exception may bring a cell from anywhere, and so may a functor's parameter. */
  public static final Footprint ANY_CELL = new Footprint(Set.of(), 0, false);

  /** Whether it may reach a cell of the store. */
  public boolean reachesCells() {
    return oldestCell != NO_CELL;
  }

  /** Whether it may reach a cell of the store or a constant array. */
  public boolean reachesState() {
    return reachesCells() || !constants.isEmpty();
  }

  /** The footprint of code that writes only to cells of its own. */
  public Footprint withoutWrites() {
    return new Footprint(constants, oldestCell, false);
  }

  public Footprint plus(Footprint other) {
    if (other.equals(NONE) || other.equals(this)) {
      return this;
    }
    Set<Global> all = constants;
    if (!constants.containsAll(other.constants)) {
      all = new HashSet<>(constants);
      all.addAll(other.constants);
    }
    return new Footprint(all, Math.min(oldestCell, other.oldestCell), writes || other.writes);
  }

  public static Footprint of(Output out, Global global) {
    return global.kind() == Global.Kind.EXCEPTION && StoreWorld.holdsCell(global.type())
        ? ANY_CELL
        : Objects.requireNonNullElse(OF.get(out, StoreWorld.named(out, global)), NONE);
  }

  public static Footprint of(Output out, Expr e) {
    Footprint sum = of(out, Exprs.rulesOf(e));
    if (e instanceof Expr.Ref ref) {
      return Cells.access(ref) == Access.WRITES ? WRITES : of(out, ref.global());
    }
    for (Expr child : e.children()) {
      sum = sum.plus(of(out, child));
    }
    return sum;
  }

  /** That of the bodies and patterns of some definitions. */
  public static Footprint within(Output out, List<? extends Definition> definitions) {
    Footprint sum = NONE;
    for (Definition definition : definitions) {
      sum = definition instanceof Fun fun ? sum.plus(of(out, fun.clauses())) : sum;
      for (Expr body : definition.bodies()) {
        sum = sum.plus(of(out, body));
      }
    }
    return sum;
  }

  /** Records the footprint of a strongly connected part. */
  public static void record(Output out, List<? extends Definition> part) {
    Footprint footprint = within(out, part);
    part.forEach(definition -> footprint.addTo(out, definition.global()));
  }

  /** Adds to a global's footprint as much of this one as its type can keep. */
  public void addTo(Output out, Global global) {
    if (!equals(NONE) && StoreWorld.leadsToCells(global.type())) {
      boolean runs = TypeContents.any(global.type(), Ty.Arrow.class::isInstance);
      OF.put(
          out, global, of(out, global).plus(new Footprint(constants, oldestCell, writes && runs)));
    }
  }

  /** Replaces the footprint of a value that this code has just computed in the store. */
  public void giveResult(Output out, Global result, int stores) {
    OF.remove(out, result);
    new Footprint(Set.of(), Math.min(oldestCell, stores), writes).addTo(out, result);
  }

  static Footprint ofConstant(Global array) {
    return new Footprint(Set.of(array), NO_CELL, false);
  }

  private static Footprint of(Output out, List<Rule> rules) {
    Predicate<Pat> bringsCell =
        part -> part instanceof Pat.Con con && of(out, con.constructor()).reachesCells();
    for (Rule rule : rules) {
      for (Pat pattern : rule.patterns()) {
        if (pattern.contains(bringsCell)) {
          return ANY_CELL;
        }
      }
    }
    return NONE;
  }
}
