package smltocoq.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The one source of choices, and of stamps, for a program. */
final class Dice {
  private final Random random;
  private int stamps = 100;

  Dice(long seed) {
    // Random gives alike first draws for neighbouring seeds, so they are spread first.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int low, int high) {
    return low + below(high - low + 1);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  int stamp() {
    return stamps++;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String oneOf(String... choices) {
    return pick(List.of(choices));
  }

  /** Favours the end of the list, where the innermost bindings are. */
  <T> T pickRecent(List<T> choices) {
    return choices.get(
        percent(65)
            ? choices.size() - 1 - below(Math.min(3, choices.size()))
            : below(choices.size()));
  }

  <T> List<T> some(int low, int high, Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = between(low, high); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }

  <T> List<T> shuffled(List<T> elements) {
    List<T> copy = new ArrayList<>(elements);
    Collections.shuffle(copy, random);
    return copy;
  }
}
