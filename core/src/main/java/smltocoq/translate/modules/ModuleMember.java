package smltocoq.translate.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.ir.Entity;
import smltocoq.translate.ir.Refusal;
import smltocoq.translate.state.Output;

/** What a component of a structure became in Coq, or why it did not. */
record ModuleMember<E extends Entity>(@Nullable E entity, @Nullable Refusal refusal) {
  static <E extends Entity> ModuleMember<E> of(E entity) {
    return new ModuleMember<>(entity, null);
  }

  /** Runs a translation, and undoes it if it is refused. */
  static <E extends Entity> ModuleMember<E> attempt(Output out, Supplier<E> translation) {
    List<E> result = new ArrayList<>();
    Optional<Refusal> refusal = out.attempt(() -> result.add(translation.get()));
    return refusal.isPresent() ? new ModuleMember<>(null, refusal.get()) : of(result.get(0));
  }
}
