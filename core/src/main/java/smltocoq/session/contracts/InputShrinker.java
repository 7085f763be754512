package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Simplifies an input step by step, for as long as it keeps a property. */
final class InputShrinker {
  private static final int ATTEMPTS = 1_000;

  private final Predicate<Choices> keepsProperty;
  private final Set<List<Long>> tried = new HashSet<>();
  private Choices best;

  /** The predicate makes the input from the choices, and so fills them in. */
  private InputShrinker(Choices start, Predicate<Choices> keepsProperty) {
    this.best = start;
    this.keepsProperty = keepsProperty;
  }

  static Choices shrink(Choices start, Predicate<Choices> keepsProperty) {
    InputShrinker shrinker = new InputShrinker(start, keepsProperty);
    boolean improved = true;
    while (improved) {
      improved =
          shrinker.dropPart()
              || shrinker.dropTwoParts()
              || shrinker.moveIntegers()
              || shrinker.lowerChoices()
              || shrinker.takeSecondSimplest();
    }
    return shrinker.best;
  }

  /** Deletes a part, or puts the simplest thing or one of its own parts in its place. */
  private boolean dropPart() {
    List<Choices.Part> parts = best.parts();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Choices.Part part = parts.get(i);
      if (attempt(best.replaced(part, List.of())) || attempt(best.replaced(part, List.of(0L)))) {
        return true;
      }
      for (int j = i - 1; j >= 0 && parts.get(j).start() >= part.start(); j--) {
        Choices.Part inner = parts.get(j);
        List<Long> kept = best.of(inner);
        if (inner.isLike(part) && attempt(best.replaced(part, kept))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Deletes two items, or an item while an int goes down, as when lengths or indices must agree.
   */
  private boolean dropTwoParts() {
    List<Choices.Part> items = best.parts().stream().filter(Choices.Part::isItem).toList();
    for (Choices.Part item : items) {
      for (int at : best.integers()) {
        List<Long> lowered = new ArrayList<>(best.sequence());
        lowered.set(at, Math.max(0, lowered.get(at) - 2));
        if (attempt(Choices.replaced(lowered, item, List.of()))) {
          return true;
        }
      }
      List<Long> without = best.replaced(item, List.of());
      for (Choices.Part earlier : items) {
        if (earlier.end() < item.start()
            && attempt(Choices.replaced(without, earlier, List.of()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Moves all ints towards zero together, which keeps their order. */
  private boolean moveIntegers() {
    if (best.integers().isEmpty()) {
      return false;
    }
    long first = Choices.decode(best.sequence().get(best.integers().get(0)));
    for (long distance = first; distance != 0; distance /= 2) {
      List<Long> moved = new ArrayList<>(best.sequence());
      for (int at : best.integers()) {
        moved.set(at, Choices.encode(Choices.decode(moved.get(at)) - distance));
      }
      if (attempt(moved)) {
        return true;
      }
    }
    return false;
  }

  private boolean lowerChoices() {
    boolean improved = false;
    for (int at = 0; at < best.sequence().size(); at++) {
      while (at < best.sequence().size() && lower(at)) {
        improved = true;
      }
    }
    return improved;
  }

  /** Reaches the likes of {@code 1.0} and {@code fn x => x}, which no one choice may lead to. */
  private boolean takeSecondSimplest() {
    return best.parts().stream()
        .anyMatch(
            part ->
                attempt(best.replaced(part, List.of(1L)))
                    || attempt(best.replaced(part, List.of(1L, 0L))));
  }

  /** Lowers one choice, alone or with the ints that equal it. */
  private boolean lower(int at) {
    long choice = best.sequence().get(at);
    List<Long> targets = new ArrayList<>(List.of(0L, 1L, 2L));
    for (long step = Long.highestOneBit(choice); step > 0; step /= 2) {
      targets.add(choice - step);
    }
    targets.removeIf(target -> target >= choice);
    for (long target : targets) {
      List<Long> alone = new ArrayList<>(best.sequence());
      alone.set(at, target);
      List<Long> together = new ArrayList<>(alone);
      for (int other : best.integers()) {
        together.set(other, together.get(other) == choice ? target : together.get(other));
      }
      if (attempt(alone) || attempt(together)) {
        return true;
      }
    }
    return false;
  }

  private boolean attempt(List<Long> sequence) {
    if (tried.size() >= ATTEMPTS || !tried.add(sequence)) {
      return false;
    }
    Choices candidate = Choices.replaying(sequence);
    if (!keepsProperty.test(candidate) || !candidate.isSimplerThan(best)) {
      return false;
    }
    best = candidate;
    return true;
  }
}
