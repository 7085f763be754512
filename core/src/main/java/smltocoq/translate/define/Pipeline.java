package smltocoq.translate.define;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.translate.effects.StoreCode;
import smltocoq.translate.emit.Emitted;
import smltocoq.translate.inspect.Observers;
import smltocoq.translate.inspect.PassObserver;
import smltocoq.translate.inspect.Snapshot;
import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Components;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.mutation.local.LocalState;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;
import smltocoq.translate.store.StoreWorld;
import smltocoq.typed.ContractId;

/**
 * Runs {@link Passes#ALL} on closed definitions, and shows the result of each pass to whoever
 * watches. No pass calls another. One that needs a helper to stand in Coq first, such as a twin,
 * hands it to {@link Job#defineFirst}, and the helper gets a run of its own.
 */
public final class Pipeline {
  /** What the definitions of a declaration come from. */
  private static final String LOWERING = "lowering";

  /** The pass that takes all the definitions of a declaration at once. */
  private static final String LOCAL_STATE = "local-state";

  /** What the definitions given to {@link Job#defineFirst} come from. */
  private static final String HELPERS = "helpers";

  /** A helper has no handlers, no notation and no theorem. */
  private static final List<Pass> FOR_HELPERS =
      Passes.ALL.stream().filter(pass -> pass.unit() != Pass.Unit.GROUP).toList();

  private final Output out;
  private final List<PassObserver> observers;

  private Pipeline(Output out) {
    this.out = out;
    this.observers = Observers.of(out, Pipeline::stages);
  }

  /** Defines each strongly connected group, after those that it uses. */
  public static void define(Output out, List<Definition> definitions) {
    withPromotions(out, new LinkedHashSet<>(), () -> new Pipeline(out).declare(definitions));
  }

  /** Puts a constant array in the store, with all that may hold it. */
  public static void promote(Output out, Global constant) {
    withPromotions(out, new LinkedHashSet<>(List.of(constant)), () -> {});
  }

  /**
   * Promotes the constants and runs {@code body}; it starts again for each further one that is
   * wanted.
   */
  private static void withPromotions(Output out, Set<Global> constants, Runnable body) {
    while (true) {
      Optional<Refusal> refusal =
          out.attempt(
              () -> {
                if (!constants.isEmpty()) {
                  StoreCode.promote(out, constants, new Pipeline(out).job(List.of())::defineFirst);
                }
                body.run();
              });
      if (refusal.isEmpty()) {
        return;
      }
      if (!(refusal.get().cause() instanceof Cause.NeedsStoredArray wanted)
          || !constants.add(wanted.constant())) {
        throw refusal.get();
      }
    }
  }

  /**
   * Emits a law's theorems.
   *
   * @param field the name under which a module type asks for it; null if none does
   */
  public static StatedLaw state(Output out, Law law, ContractId id, @Nullable String field) {
    return new LawTheorems(new Pipeline(out).job(List.of()), law, id, field).state();
  }

  /** Emits a law as a field of the open module type. */
  public static StatedLaw specify(Output out, Law law, ContractId id, String field) {
    return new LawTheorems(new Pipeline(out).job(List.of()), law, id, field).specify();
  }

  /** The names under which definitions are shown: their two sources, and then the passes. */
  public static List<String> stages() {
    return Stream.concat(
            Stream.of(LOWERING, LOCAL_STATE, HELPERS), Passes.ALL.stream().map(Pass::name))
        .toList();
  }

  private void declare(List<Definition> lowered) {
    show(LOWERING, job(lowered), lowered);
    List<Definition> definitions =
        LocalState.remove(out, lowered, left -> StoreWorld.isNeededBy(out, left));
    StoreCode.rememberLowered(out, lowered, definitions);
    start(LOCAL_STATE, definitions, Passes.ALL);
    definitions.forEach(this::nameLoop);
  }

  /** The loops of one function are numbered only as they are defined. */
  private void nameLoop(Definition definition) {
    Global global = StoreWorld.named(out, definition.global());
    Span span = definition.origin().span();
    if (span != null && global.isLifted() && Names.isNamed(out, global)) {
      out.reword(
          "while",
          span,
          "Coq has no loops, so this one is the recursive function `%s`."
              .formatted(Names.declared(out, global)));
    }
  }

  private void start(String source, List<Definition> definitions, List<Pass> passes) {
    show(source, job(definitions), definitions);
    runOnComponents(passes, definitions);
  }

  private void runOnComponents(List<Pass> passes, List<Definition> definitions) {
    for (List<Definition> component : Components.of(definitions)) {
      run(passes, job(component), component);
    }
  }

  /**
   * Runs passes, of which the first has the unit of {@code input}. Neighbours with a finer unit run
   * together: one part, or one definition, goes through all of them before the next one starts.
   */
  private List<Definition> run(List<Pass> passes, Job job, List<Definition> input) {
    Pass.Unit unit = passes.get(0).unit();
    List<Definition> definitions = input;
    int next = 0;
    while (next < passes.size()) {
      int end = next;
      while (end < passes.size() && passes.get(end).unit().compareTo(unit) > 0) {
        end++;
      }
      List<Pass> finer = passes.subList(next, end);
      if (finer.isEmpty()) {
        definitions = run(passes.get(next), job, definitions);
      } else if (finer.get(0).unit() == Pass.Unit.PART) {
        // The parts end as sentences, so the group goes on as it was before them.
        runOnComponents(finer, definitions);
      } else {
        definitions = runOnEach(finer, job, definitions);
      }
      next += Math.max(1, finer.size());
    }
    return definitions;
  }

  private List<Definition> runOnEach(List<Pass> passes, Job job, List<Definition> definitions) {
    List<Definition> results = new ArrayList<>();
    definitions.forEach(definition -> results.addAll(run(passes, job, List.of(definition))));
    return results;
  }

  /** A pass that emits definitions is shown by them, in the shape that they have then. */
  private List<Definition> run(Pass pass, Job job, List<Definition> input) {
    if (observers.isEmpty()) {
      return pass.step().run(job, input);
    }
    List<Definition> result =
        Emitted.watch(
            out,
            emitted -> show(pass.name(), job(emitted), emitted),
            () -> pass.step().run(job, input));
    show(pass.name(), job, result);
    return result;
  }

  private void show(String stage, Job job, List<Definition> definitions) {
    if (!observers.isEmpty() && !definitions.isEmpty()) {
      Snapshot snapshot =
          new Snapshot(
              stage,
              definitions,
              global ->
                  job.undefined().contains(global)
                      || Names.isNamed(out, StoreWorld.named(out, global)));
      observers.forEach(observer -> observer.after(snapshot));
    }
  }

  private Job job(List<Definition> definitions) {
    return new Job(out, definitions, helpers -> start(HELPERS, helpers, FOR_HELPERS));
  }
}
