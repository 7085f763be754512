package smltocoq.translate.mutation.local;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.effects.LocalExceptions;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Contract;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Rewriter;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.library.Cells;
import smltocoq.translate.state.Finding;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Table;
import smltocoq.translate.terms.LongLoops;

/**
 * Removes the cells of a declaration whose every use is clear. It tries all, and starts again
 * without each one that turns out to be unclear; those stay as they are.
 */
public final class LocalState {
  private static final Table<Class<?>, Boolean> SEEN = new Table<>();

  private final Output out;
  private final Sources sources;
  private final List<Definition> definitions;
  private final Set<Expr> excluded = Collections.newSetFromMap(new IdentityHashMap<>());

  private LocalState(Output out, List<Definition> definitions) {
    this.out = out;
    this.sources = new Sources(out, definitions);
    this.definitions = definitions;
  }

  /**
   * The definitions without their local refs and arrays.
   *
   * @param needsStore whether definitions need the store. An array is a value only where nothing
   *     can write it behind our back, so those that do keep all their arrays.
   */
  public static List<Definition> remove(
      Output out, List<Definition> lowered, Predicate<List<Definition>> needsStore) {
    Sources.remember(out, lowered);
    boolean hasRefs = mentions(lowered, use -> use.global().same(Builtins.NEW_REF));
    boolean hasArrays = mentions(lowered, use -> showsArray(use.type()));
    if (hasRefs || hasArrays) {
      SEEN.put(out, LocalState.class, true);
    }
    LocalState state = new LocalState(out, lowered);
    if (hasArrays && mentions(lowered, state.sources::mayWrite)) {
      List<Definition> result = new ArrayList<>();
      List<Finding> notes = out.withheld(() -> result.addAll(state.remove(true)));
      if (!needsStore.test(result)) {
        notes.forEach(out::report);
        return List.copyOf(result);
      }
    }
    return hasRefs ? new LocalState(out, lowered).remove(false) : lowered;
  }

  /** Whether any declaration so far has refs or arrays, local or not. */
  public static boolean hasSeenCells(Output out) {
    return SEEN.has(out, LocalState.class);
  }

  /** The bodies of a definition, and the conditions of its contract. */
  static Stream<Expr> expressions(Definition definition) {
    Contract contract = definition instanceof Fun fun ? fun.contract() : null;
    Stream<Expr> conditions =
        contract == null
            ? Stream.empty()
            : Stream.of(contract.requires(), contract.ensures(), contract.decreases());
    return Stream.concat(definition.bodies().stream(), conditions.filter(Objects::nonNull));
  }

  private static boolean mentions(List<Definition> definitions, Predicate<Expr.Ref> test) {
    return definitions.stream()
        .flatMap(LocalState::expressions)
        .anyMatch(body -> body.contains(e -> e instanceof Expr.Ref use && test.test(use)));
  }

  private static boolean showsArray(Ty type) {
    return Cells.isArray(type) || type.head().parts().stream().anyMatch(LocalState::showsArray);
  }

  private List<Definition> remove(boolean arrays) {
    while (true) {
      Run run = new Run(sources, excluded, arrays);
      int before = excluded.size();
      try {
        List<Definition> result = rewrite(run);
        // An array that is only read is a value as it stands.
        run.cells().stream()
            .filter(cell -> cell.kind != Cell.Kind.REF && !run.isWritten(cell))
            .forEach(cell -> excluded.add(cell.site));
        if (excluded.size() == before) {
          return run.cells().isEmpty() ? definitions : explained(run, result);
        }
      } catch (Unclear unclear) {
        for (Cell cell : unclear.cells()) {
          excluded.add(cell.site);
          Notes.left(out, cell, Objects.requireNonNull(unclear.getMessage()));
        }
        if (excluded.size() == before) {
          return definitions;
        }
      }
    }
  }

  /** The definitions that can be used from outside, and the lifted ones that they still call. */
  private List<Definition> rewrite(Run run) {
    Deque<Global> open = new ArrayDeque<>();
    definitions.stream()
        .filter(d -> !d.global().isLifted() || (d instanceof Fun fun && fun.contract() != null))
        .forEach(definition -> open.add(definition.global()));
    Map<Global, Definition> found = new LinkedHashMap<>();
    while (!open.isEmpty()) {
      Global global = open.pop();
      Definition definition = found.containsKey(global) ? null : rewritten(run, global);
      if (definition != null) {
        found.put(global, definition);
        expressions(definition)
            .forEach(
                body ->
                    body.forEach(
                        e -> {
                          if (e instanceof Expr.Ref use) {
                            open.add(use.global());
                          }
                        }));
      }
    }
    List<Definition> result = new ArrayList<>();
    for (Definition definition : definitions) {
      result.addAll(Stream.ofNullable(found.remove(definition.global())).toList());
    }
    result.addAll(found.values());
    return result;
  }

  /** Null for a global that is defined already. */
  private @Nullable Definition rewritten(Run run, Global global) {
    Copies.Copy copy = run.copies.find(global);
    if (copy != null) {
      return Tidying.of(run, Objects.requireNonNull(copy.definition));
    }
    Definition source = sources.of(global);
    return source != null && sources.isBeingDefined(global) ? run.rewrite(source) : null;
  }

  /** Numbers the copies that have one name in the order of the source, and says what was done. */
  private List<Definition> explained(Run run, List<Definition> result) {
    LocalExceptions.checkAll(out, definitions);
    run.cells().forEach(cell -> Notes.removed(out, cell));
    List<Copies.Copy> copies =
        result.stream()
            .map(definition -> run.copies.find(definition.global()))
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingInt(LocalState::start))
            .toList();
    Map<String, Integer> counts = new HashMap<>();
    Map<Global, Global> numbered = new HashMap<>();
    for (Copies.Copy copy : copies) {
      Global global = copy.global;
      int count = counts.merge(global.name(), 1, Integer::sum);
      String name = count == 1 ? global.name() : global.name() + "_" + count;
      numbered.put(global, Global.lifted(name, global.type()));
      Notes.copy(out, copy, name);
    }
    if (Stream.concat(definitions.stream(), result.stream())
        .flatMap(LocalState::expressions)
        .anyMatch(body -> body.contains(LongLoops::mayBeBound))) {
      numbered.values().forEach(copy -> LongLoops.add(out, copy));
    }
    Rewriter renaming =
        new Rewriter() {
          @Override
          public Global global(Global global) {
            return numbered.getOrDefault(global, global);
          }
        };
    return result.stream().map(definition -> definition.rewrite(renaming)).toList();
  }

  private static int start(Copies.Copy copy) {
    Span span = copy.callee.origin().span();
    return span == null ? 0 : span.start();
  }
}
