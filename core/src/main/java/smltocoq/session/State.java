package smltocoq.session;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import smltocoq.source.Span;
import smltocoq.translate.state.Context;
import smltocoq.types.Binding;

/**
 * Everything that a session knows, as one immutable value. A failed input is simply not kept, and
 * {@code :undo} is the previous state.
 *
 * @param context the translator's
 * @param inputs the SML that has been accepted
 * @param undo what led here, and from where; null for the start
 */
record State(
    Environments environments,
    Context context,
    PVector<SmlInput> inputs,
    Development development,
    @Nullable Undo undo) {
  static final State INITIAL =
      new State(Environments.INITIAL, Context.EMPTY, TreePVector.empty(), Development.EMPTY, null);

  /** An input, and the state before it. */
  record Undo(Span input, State before) {}

  /**
   * An accepted SML input.
   *
   * @param time when it ran, by the session's {@link Channel#tick}
   * @param transcript its text, which stands alone even if it used files
   */
  record SmlInput(Origin origin, long time, String transcript, List<Declaration> declarations) {}

  State with(Development newDevelopment) {
    return new State(environments, context, inputs, newDevelopment, undo);
  }

  State with(Context newContext) {
    return new State(environments, newContext, inputs, development, undo);
  }

  State with(Undo newUndo) {
    return new State(environments, context, inputs, development, newUndo);
  }

  List<Declaration> declarations() {
    return inputs.stream().flatMap(input -> input.declarations().stream()).toList();
  }

  /** The bindings that some new declarations hide, apart from {@code it}. */
  List<Binding> replacedBy(List<Declaration> declarations) {
    return Declaration.bindings(declarations).stream()
        .flatMap(binding -> Stream.ofNullable(environments.types().counterpart(binding)))
        .filter(binding -> !binding.name().equals("it"))
        .toList();
  }

  /** The inputs from the one that declared the oldest of some bindings in scope. */
  List<SmlInput> sinceDeclaring(List<Binding> bindings) {
    Set<Binding> sought = Collections.newSetFromMap(new IdentityHashMap<>());
    sought.addAll(bindings);
    int first = inputs.size();
    while (first > 0 && !sought.isEmpty()) {
      Declaration.bindings(inputs.get(--first).declarations()).forEach(sought::remove);
    }
    return inputs.subList(first, inputs.size());
  }

  /** The latest declaration that passes the test. */
  Optional<Declaration> latest(Predicate<Declaration> test) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      Optional<Declaration> found =
          inputs.get(i).declarations().stream().filter(test).reduce((earlier, later) -> later);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
