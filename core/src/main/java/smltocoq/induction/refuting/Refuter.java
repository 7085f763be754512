package smltocoq.induction.refuting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;
import smltocoq.induction.reading.Testable;
import smltocoq.induction.reading.Testable.Variable;
import smltocoq.induction.reading.TestableReader;
import smltocoq.induction.reading.TestableReader.Untestable;
import smltocoq.induction.refuting.Trials.Block;
import smltocoq.induction.refuting.Trials.Result;
import smltocoq.induction.refuting.Trials.Trial;
import smltocoq.induction.terms.Type;

/**
 * Tests the first goal of a proof, on the smallest values first. Coq does all the computing, so
 * what fails here is false there. Each block of cases has a time limit, and the first that meets it
 * is the last.
 */
public final class Refuter {
  private static final Duration LIMIT = Duration.ofSeconds(5);

  /** All the blocks together get so many times the limit of one. */
  private static final int PATIENCE = 4;

  private static final int FIRST_CASES = 40;
  private static final int RANDOM_CASES = 120;
  private static final int MOST_SHRINKS = 12;
  private static final int MOST_SIMPLER = 40;
  private static final int SMALL_INT = 4;
  private static final List<Long> LARGE = List.of(10L, 16L, 25L, -10L);

  /** How long to test. */
  public enum Effort {
    /** For a statement that a user has just made. */
    QUICK(400, 40, 2, 400),
    THOROUGH(3000, 200, 6, 1500);

    private final int cases;
    private final int values;
    private final int randomBlocks;
    private final int millis;

    Effort(int cases, int values, int randomBlocks, int millis) {
      this.cases = cases;
      this.values = values;
      this.randomBlocks = randomBlocks;
      this.millis = millis;
    }
  }

  /**
   * What is known of the functions that a goal may call.
   *
   * @param numerals the ints in them and in the goal, near which it may well go wrong
   * @param mayLoop whether one of them is generally recursive
   */
  public record Callees(List<Long> numerals, boolean mayLoop) {}

  private final Testable goal;
  private final List<Variable> drawn;
  private final Effort effort;
  private final Trials trials;
  private final List<Trial> done = new ArrayList<>();
  private final long start = System.nanoTime();
  private int blocksRun;
  private boolean cut;

  private Refuter(Prover coq, Script open, Effort effort) throws Untestable {
    this.goal = TestableReader.read(coq, open, LIMIT);
    this.drawn = Trials.drawn(goal);
    this.effort = effort;
    Samples samples = new Samples(goal.types(), false);
    for (Variable variable : drawn) {
      if (samples.smallest(variable.type(), 1).isEmpty()) {
        throw new Untestable("no value is known that `" + variable.name() + "` could have");
      }
    }
    this.trials = new Trials(coq, open, goal, samples, LIMIT);
  }

  /** Tests the goal that is open after a script, and leaves Coq as it was. */
  public static Finding test(Prover coq, Script open, Callees callees, Effort effort) {
    try {
      return new Refuter(coq, open, effort).search(callees);
    } catch (Untestable untestable) {
      return new Finding.Untestable(String.valueOf(untestable.getMessage()));
    }
  }

  private Finding search(Callees callees) throws Untestable {
    // Where recursion may not end, it is mostly at zero or below.
    Samples samples = new Samples(goal.types(), callees.mayLoop());
    tryAll(samples, callees.numerals());
    if (callees.mayLoop() && effort == Effort.THOROUGH && smallest(done, Result.FAILS).isEmpty()) {
      samples = new Samples(goal.types(), false);
      tryAll(samples, callees.numerals());
    }
    Optional<Trial> found = smallest(done, Result.FAILS).or(() -> smallest(done, Result.DOUBTFUL));
    if (found.isPresent()) {
      return Reasons.of(trials, goal, shrunk(found.get(), samples));
    }
    return new Finding.Passed(count(Result.HOLDS), count(Result.UNDECIDED), cut);
  }

  private void tryAll(Samples samples, List<Long> numerals) throws Untestable {
    round(List.of(block(FIRST_CASES, SMALL_INT + 1, samples::smallest)));
    if (drawn.isEmpty()) {
      return;
    }
    List<Block> blocks = random(samples, List.of());
    blocks.add(0, block(effort.cases, effort.values, samples::smallest));
    round(blocks);
    List<Long> large = new ArrayList<>(numerals.stream().filter(n -> n > SMALL_INT).toList());
    large.addAll(effort == Effort.THOROUGH ? LARGE : List.of());
    if (!large.isEmpty()) {
      round(random(samples, large));
    }
  }

  /** With many variables a block has few values of each, so there are more blocks. */
  private List<Block> random(Samples samples, List<Long> numerals) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < effort.randomBlocks * Math.min(drawn.size(), 3); i++) {
      blocks.add(block(RANDOM_CASES, 12, (type, count) -> samples.random(type, count, numerals)));
    }
    return blocks;
  }

  /** Gives each variable one more value in turn, until there would be too many cases. */
  private Block block(int cases, int values, BiFunction<Type, Integer, List<Sample>> source) {
    List<List<Sample>> all = drawn.stream().map(each -> source.apply(each.type(), values)).toList();
    int[] counts = all.stream().mapToInt(each -> Math.min(1, each.size())).toArray();
    long product = 1;
    for (int turn = 0; turn < values; turn++) {
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] < all.get(i).size() && product / counts[i] * (counts[i] + 1) <= cases) {
          product = product / counts[i] * (counts[i] + 1);
          counts[i]++;
        }
      }
    }
    List<List<Sample>> choices = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      choices.add(all.get(i).subList(0, counts[i]));
    }
    return new Block(choices);
  }

  private void round(List<Block> blocks) throws Untestable {
    for (Block block : blocks) {
      if (cut || smallest(done, Result.FAILS).isPresent()) {
        return;
      }
      Optional<List<Trial>> results = trials.run(List.of(block), Duration.ofMillis(effort.millis));
      results.ifPresent(done::addAll);
      cut =
          results.isEmpty()
              || (++blocksRun > 1
                  && System.nanoTime() - start > 1_000_000L * PATIENCE * effort.millis);
    }
  }

  private Trial shrunk(Trial found, Samples samples) throws Untestable {
    Trial best = found;
    for (int i = 0; i < MOST_SHRINKS; i++) {
      List<Block> blocks = new ArrayList<>();
      for (int j = 0; j < drawn.size(); j++) {
        List<List<Sample>> choices = new ArrayList<>(best.values().stream().map(List::of).toList());
        choices.set(j, samples.simpler(best.values().get(j)).stream().limit(MOST_SIMPLER).toList());
        if (!choices.get(j).isEmpty()) {
          blocks.add(new Block(choices));
        }
      }
      Optional<Trial> better =
          blocks.isEmpty()
              ? Optional.empty()
              : trials
                  .run(blocks, Duration.ofMillis(effort.millis))
                  .flatMap(results -> smallest(results, found.result()));
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
    }
    return best;
  }

  private static Optional<Trial> smallest(List<Trial> trials, Result result) {
    return trials.stream()
        .filter(trial -> trial.result() == result)
        .min(Comparator.comparingInt(Trial::size));
  }

  private int count(Result result) {
    return (int) done.stream().filter(trial -> trial.result() == result).distinct().count();
  }
}
