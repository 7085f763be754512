package smltocoq.session.writes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import smltocoq.eval.runtime.Cell;
import smltocoq.eval.runtime.Moment;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.define.Pipeline;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.ir.Val;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Site;
import smltocoq.translate.state.Table;
import smltocoq.translate.store.ConstantArrays;
import smltocoq.translate.store.Footprint;
import smltocoq.translate.store.OutdatedTheorems;
import smltocoq.translate.store.StoreWorld;
import smltocoq.translate.store.Stores;

/** The places in which the cells that Coq has differ from SML's, and how they are made to agree. */
final class MissedWrites {
  private static final int NAMES_SHOWN = 3;

  /** The runs whose new cells Coq has too. */
  private static final Table<Moment, Boolean> TRANSLATED = new Table<>();

  /** The cells of other runs that Coq was given, because a cell of its own came to hold them. */
  private static final Table<Cell, Boolean> ADOPTED = new Table<>();

  private static final Table<Global, Root> ROOTS = new Table<>();
  private static final Table<Cell, Missed> MISSED = new Table<>();

  /** A translated value, numbered as it was defined. */
  private record Root(Global global, Object value, Moment run, int number) {}

  /** What Coq still has in some places of a cell. */
  private record Missed(int number, Map<Integer, Object> inCoq) {}

  private MissedWrites() {}

  static void setTranslated(Output out, Moment run, boolean translated) {
    TRANSLATED.put(out, run, translated);
  }

  static boolean isTranslated(Output out, Moment run) {
    return Boolean.TRUE.equals(TRANSLATED.get(out, run));
  }

  static void addRoot(Output out, Global global, Object value, Moment run) {
    if (StoreWorld.leadsToCells(global.type())) {
      ROOTS.put(out, global, new Root(global, value, run, ROOTS.entries(out.context()).size()));
    }
  }

  static boolean any(Output out) {
    return !MISSED.entries(out.context()).isEmpty();
  }

  /**
   * Notes the writes of a run that Coq has not made. Tells whether any was to a cell that it has.
   */
  static boolean add(Output out, Moment run) {
    List<Cell> cells = run.written().stream().filter(cell -> isInCoq(out, cell)).toList();
    if (cells.isEmpty()) {
      return false;
    }
    Moment.Snapshot after = run.after();
    boolean added = false;
    for (Cell cell : cells) {
      Map<Integer, Object> overwritten = run.overwritten(cell);
      // Coq has no cell that can hold a function, even in a declaration that is translated.
      int first = overwritten.keySet().iterator().next();
      if (!Moment.holdsFunction(Objects.requireNonNull(overwritten.get(first)))
          && !Moment.holdsFunction(after.get(cell, first))) {
        Missed earlier =
            Objects.requireNonNullElse(
                MISSED.get(out, cell), new Missed(MISSED.entries(out.context()).size(), Map.of()));
        Map<Integer, Object> inCoq = new TreeMap<>(overwritten);
        inCoq.putAll(earlier.inCoq());
        MISSED.put(out, cell, new Missed(earlier.number(), inCoq));
        added = true;
      } else {
        // A constant array may hold functions, and cannot be written.
        ROOTS.entries(out.context()).values().stream()
            .filter(root -> root.run().equals(cell.born()))
            .forEach(
                root ->
                    Stores.abandon(
                        out, Footprint.of(out, root.global()), "an untranslated declaration"));
      }
    }
    return added;
  }

  /**
   * Defines a store in which the missed places hold what they did after a run.
   *
   * @throws Refusal if they cannot be written
   */
  static void write(Output out, Moment run, Span place) {
    Moment.Snapshot now = run.after();
    Map<Cell, Missed> missed = MISSED.entries(out.context());
    CellPaths paths =
        new CellPaths(
            (cell, index) ->
                missed.containsKey(cell)
                    ? missed.get(cell).inCoq().getOrDefault(index, now.get(cell, index))
                    : now.get(cell, index));
    ROOTS.entries(out.context()).values().stream()
        .filter(root -> root.global().type().variables().isEmpty())
        .filter(root -> Names.reachable(out, StoreWorld.named(out, root.global())))
        .sorted(Comparator.comparingInt(Root::number))
        .forEach(root -> paths.addRoot(root.global(), root.value()));
    Assignments assignments = new Assignments(paths, now, cell -> isInCoq(out, cell));
    List<Cell> cells = new ArrayList<>(missed.keySet());
    cells.sort(Comparator.comparingInt(cell -> Objects.requireNonNull(missed.get(cell)).number()));
    for (Cell cell : cells) {
      Set<Integer> places = new LinkedHashSet<>();
      Objects.requireNonNull(missed.get(cell))
          .inCoq()
          .forEach(
              (index, old) -> {
                if (!Moment.isSame(old, now.get(cell, index))) {
                  places.add(index);
                }
              });
      if (!places.isEmpty()) {
        assignments.add(cell, places);
      }
      MISSED.remove(out, cell);
    }
    Stores.recover(out);
    if (!assignments.roots().isEmpty()) {
      assignments.newCells().forEach(cell -> ADOPTED.put(out, cell, true));
      define(out, assignments, place);
    }
  }

  /** Has whatever may read a missed place refused. */
  static void lose(Output out, String writer) {
    Set<Moment> makers = new HashSet<>();
    MISSED.entries(out.context()).keySet().forEach(cell -> makers.add(cell.born()));
    Footprint footprint = Footprint.WRITES;
    for (Root root : ROOTS.entries(out.context()).values()) {
      if (makers.contains(root.run())) {
        footprint = footprint.plus(Footprint.of(out, root.global()));
      }
    }
    ConstantArrays.in(out, footprint).forEach(constant -> OutdatedTheorems.outdate(out, constant));
    Stores.lose(out, footprint, writer);
    Stores.lose(out, writer);
  }

  static void reportInStep(Output out, String cells, Span place) {
    Global store = Stores.current(out.context());
    if (store != null) {
      String text = "Coq's store is brought into step with the writes to %s; it is now `%s`.";
      out.report(new Finding.Writes(true, text.formatted(cells, Names.path(out, store)), place));
    }
  }

  static void reportLost(Output out, String writer, Cause obstacle, Span place) {
    String deed =
        obstacle instanceof Cause.UnwrittenCell
            ? obstacle.wording()
            : "makes writes whose Gallina " + obstacle.wording();
    String text =
        "%s %s, so Coq's store cannot follow; code that runs on its cells is not translated";
    out.report(new Finding.Writes(false, text.formatted(writer, deed), place));
  }

  private static void define(Output out, Assignments assignments, Span place) {
    List<String> names =
        assignments.roots().stream()
            .map(root -> "`" + Names.path(out, StoreWorld.named(out, root)) + "`")
            .toList();
    String cells =
        names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
            + (names.size() > NAMES_SHOWN ? " and others" : "");
    out.emit(new Sentence.Comment("SML that has no Gallina here wrote to " + cells + "."));
    Global statement = Stores.statement(out, Builtins.UNIT);
    out.concessions()
        .at(
            new Site(Site.Kind.OTHER, place, "the store"),
            () ->
                Pipeline.define(
                    out, List.of(new Val(statement, assignments.code(), Origin.at(place)))));
    reportInStep(out, cells, place);
  }

  private static boolean isInCoq(Output out, Cell cell) {
    Moment born = cell.born();
    return born != null && (isTranslated(out, born) || ADOPTED.has(out, cell));
  }
}
