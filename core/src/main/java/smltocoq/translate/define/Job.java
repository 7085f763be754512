package smltocoq.translate.define;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.cost.CostModel;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Global;
import smltocoq.translate.state.Output;

/** What the passes over one group, or over one part of it, share. */
final class Job {
  private final Output out;
  private final List<Global> undefined;
  private final Consumer<List<Definition>> helpers;
  private @Nullable CostModel costs;

  Job(Output out, List<Definition> definitions, Consumer<List<Definition>> helpers) {
    this.out = out;
    this.undefined = definitions.stream().map(Definition::global).toList();
    this.helpers = helpers;
  }

  Output out() {
    return out;
  }

  /** The globals that the job is about to define. */
  List<Global> undefined() {
    return undefined;
  }

  /** The job for what follows the definitions in Coq, when none of them is undefined. */
  Job afterDefining() {
    return new Job(out, List.of(), helpers);
  }

  /** Defines helpers that have no handlers, such as twins, ahead of the job's own definitions. */
  void defineFirst(List<Definition> definitions) {
    helpers.accept(definitions);
  }

  /** Assesses the part's costs, for this pass and the later ones. */
  CostModel assess(List<Definition> part) {
    costs = CostModel.assess(out, part);
    return costs;
  }

  CostModel costs() {
    return Objects.requireNonNull(costs, "no earlier pass has assessed the costs");
  }
}
