package smltocoq.session.state;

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
import smltocoq.session.document.Development;
import smltocoq.session.run.Environments;
import smltocoq.session.run.LoadedMembers;
import smltocoq.session.run.Submission;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.writes.EvaluatedTranslation;
import smltocoq.source.Dialect;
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
public record SessionState(
    Environments environments,
    Context context,
    PVector<SmlInput> inputs,
    Development development,
    @Nullable Undo undo) {
  public static final SessionState INITIAL =
      new SessionState(
          Environments.INITIAL, Context.EMPTY, TreePVector.empty(), Development.EMPTY, null);

  /** An input, and the state before it. */
  public record Undo(Span input, SessionState before) {}

  /**
   * An accepted SML input.
   *
   * @param time when it ran, by the session's {@code EventChannel.tick}
   * @param transcript its text, which stands alone even if it used files
   * @param dialect the session's just before it
   */
  public record SmlInput(
      Submission origin,
      long time,
      String transcript,
      Dialect dialect,
      List<TranslatedDeclaration> declarations) {
    /** The session's dialect just after it, which a project or a comment may have changed. */
    public Dialect finalDialect() {
      return declarations.isEmpty()
          ? dialect
          : declarations.get(declarations.size() - 1).dec().span().source().dialect();
    }
  }

  public SessionState in(Dialect dialect) {
    return new SessionState(environments.in(dialect), context, inputs, development, undo);
  }

  public SessionState with(Development newDevelopment) {
    return new SessionState(environments, context, inputs, newDevelopment, undo);
  }

  public SessionState with(Context newContext) {
    return new SessionState(environments, newContext, inputs, development, undo);
  }

  public SessionState with(Undo newUndo) {
    return new SessionState(environments, context, inputs, development, newUndo);
  }

  /** Whether SML that is no part of this state has written to cells since its last declaration. */
  public boolean isBehind() {
    return EvaluatedTranslation.isBehind(context);
  }

  public List<TranslatedDeclaration> declarations() {
    return inputs.stream().flatMap(input -> input.declarations().stream()).toList();
  }

  /** What an input starts from. A cell that is run again loads its projects again. */
  Environments environmentsFor(Submission origin) {
    LoadedMembers loaded = environments.loaded();
    for (SmlInput input : loaded.members().isEmpty() ? List.<SmlInput>of() : inputs) {
      loaded = origin.isSameCell(input.origin()) ? loaded.without(input.declarations()) : loaded;
    }
    return environments.with(loaded);
  }

  /** The bindings that some new declarations hide, apart from {@code it}. */
  List<Binding> replacedBy(List<TranslatedDeclaration> declarations) {
    return TranslatedDeclaration.bindings(declarations).stream()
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
      TranslatedDeclaration.bindings(inputs.get(--first).declarations()).forEach(sought::remove);
    }
    return inputs.subList(first, inputs.size());
  }

  /** The latest declaration that passes the test. */
  public Optional<TranslatedDeclaration> latest(Predicate<TranslatedDeclaration> test) {
    for (int i = inputs.size() - 1; i >= 0; i--) {
      Optional<TranslatedDeclaration> found =
          inputs.get(i).declarations().stream().filter(test).reduce((earlier, later) -> later);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
