package smltocoq.session.contracts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.BoundContract;
import smltocoq.eval.Evaluator;
import smltocoq.eval.runtime.EvaluationLimits;
import smltocoq.parse.Fixities;
import smltocoq.typed.Pat;

/** Searches for a counterexample to a contract, among seeded inputs that grow from the smallest. */
public final class ContractTester {
  private static final int SUSPECTS = 3;
  private static final int HARDLY_ANY = 20;
  private static final int FEW = 100;
  private static final int SMALL_INTEGER = 1_000;
  private static final int SHALLOW = 10;
  private static final int SMALL_NATURAL = 4;
  private static final int REPAIRS_PER_INPUT = 6;
  private static final long STEPS_OF_A_LOOP = 3_000_000;
  private static final long STEPS_TO_SHRINK = 1_000_000;

  private final ContractUnderTest subject;
  private final Effort effort;
  private final Consumer<Counterexample> found;
  private final RandomLiterals chance;
  private final InputRepair repair;
  private final Set<List<Long>> seen = new HashSet<>();
  private final List<Choices> held = new ArrayList<>();
  private int unmet;
  private int unfinished;
  private @Nullable String obstacle;
  private @Nullable Choices overflowing;

  private ContractTester(ContractUnderTest subject, Effort effort, Consumer<Counterexample> found) {
    this.found = found;
    this.subject = subject;
    this.effort = effort;
    this.chance = new RandomLiterals(subject.code());
    this.repair = new InputRepair(subject, chance, effort.stepsPerInput);
  }

  /**
   * Tests a contract. The trials change refs and then restore them, so nothing else may evaluate
   * meanwhile.
   *
   * @param fixities those under which the counterexample will be read
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static TestResult test(
      Evaluator evaluator,
      BoundContract contract,
      Fixities fixities,
      Effort effort,
      BooleanSupplier cancelled) {
    return test(evaluator, contract, fixities, effort, cancelled, found -> {});
  }

  /** The counterexample that the least effort finds, with its inputs as values. */
  public static Optional<Counterexample> counterexample(
      Evaluator evaluator, BoundContract contract, Fixities fixities, BooleanSupplier cancelled) {
    for (Effort effort : Effort.values()) {
      List<Counterexample> found = new ArrayList<>();
      TestResult result = test(evaluator, contract, fixities, effort, cancelled, found::add);
      if (result.verdict() == TestResult.Verdict.REFUTED) {
        return Optional.of(found.get(found.size() - 1));
      }
    }
    return Optional.empty();
  }

  private static TestResult test(
      Evaluator evaluator,
      BoundContract contract,
      Fixities fixities,
      Effort effort,
      BooleanSupplier cancelled,
      Consumer<Counterexample> found) {
    Function<BoundContract, TestResult> search =
        each -> search(new ContractUnderTest(evaluator, each, fixities, cancelled), effort, found);
    TestResult result = search.apply(contract);
    BoundContract sealed = contract.specified() == null ? null : contract.specified().sealed();
    return sealed == null || result.verdict() != TestResult.Verdict.REFUTED
        ? result
        : fromOutside(result, search.apply(sealed));
  }

  /** A representation that no operation makes is no counterexample, though it bars a proof. */
  private static TestResult fromOutside(TestResult inside, TestResult outside) {
    if (outside.verdict() == TestResult.Verdict.UNTESTED
        || outside.counterexample().equals(inside.counterexample())) {
      return inside;
    } else if (outside.verdict() == TestResult.Verdict.REFUTED) {
      return outside;
    }
    String detail =
        outside.detail()
            + "; but a proof must cover every representation, and the law fails for `"
            + inside.counterexample()
            + "`: put the invariant in REQUIRES";
    return new TestResult(outside.verdict(), detail, "", outside.passed(), outside.warning());
  }

  private static TestResult search(
      ContractUnderTest subject, Effort effort, Consumer<Counterexample> found) {
    try {
      return new ContractTester(subject, effort, found).search();
    } catch (AbstractValues.NoneMade none) {
      return untested(String.valueOf(none.getMessage()));
    }
  }

  private TestResult search() {
    for (Pat input : subject.inputs()) {
      if (!subject.types().canMake(input.type())) {
        return untested(
            "no values of type " + subject.types().realise(input.type()) + " can be made");
      }
    }
    long limit = effort.steps;
    for (int round = 0; round < effort.inputs && subject.steps() < limit; round++) {
      Choices choices = nextChoices(round);
      List<Object> inputs = inputs(choices);
      if (!seen.add(choices.sequence())) {
        continue;
      }
      InputVerdict finding = subject.tryOn(inputs, effort.stepsPerInput);
      if (finding instanceof InputVerdict.Unmet && needsRepair(round)) {
        Choices repaired = repair.repair(choices);
        List<Object> others = repaired == null ? inputs : inputs(repaired);
        if (repaired != null && seen.add(repaired.sequence())) {
          choices = repaired;
          finding = subject.tryOn(others, effort.stepsPerInput);
        }
      }
      TestResult refutation = null;
      if (finding instanceof InputVerdict.Broken) {
        refutation = refute(choices, effort.stepsPerInput);
      } else if (finding instanceof InputVerdict.Unfinished && unfinished++ < SUSPECTS) {
        long before = subject.steps();
        refutation = investigate(choices);
        limit += subject.steps() - before;
      } else if (finding instanceof InputVerdict.Held) {
        held.add(choices);
      } else if (finding instanceof InputVerdict.Unmet) {
        unmet++;
      } else if (finding instanceof InputVerdict.Skipped skipped) {
        obstacle = skipped.reason();
      } else if (finding instanceof InputVerdict.Overflowed && overflowing == null) {
        overflowing = choices;
      }
      if (refutation != null) {
        return refutation;
      }
    }
    return subject.hasBoundedInts() ? withOverflow(summary()) : summary();
  }

  /** A proof is about Coq's unbounded ints, and the user should know what that leaves out. */
  private TestResult withOverflow(TestResult result) {
    String caveat = subject.mayOverflow() ? TestResult.NO_OVERFLOW : "";
    String detail = result.detail();
    if (overflowing != null) {
      String call = subject.call(inputsAgain(shrink(overflowing, InputVerdict.Overflowed.class)));
      caveat = TestResult.NO_OVERFLOW + ", and one does for " + call;
      detail = (held.isEmpty() ? "not tested: " : detail + "; ") + "an int overflows for " + call;
    }
    TestResult.Verdict verdict =
        overflowing != null && held.isEmpty() ? TestResult.Verdict.UNTESTED : result.verdict();
    return new TestResult(verdict, detail, "", result.passed(), result.warning(), caveat);
  }

  /** Repairs are spread over the rounds, so that some are left for the large inputs. */
  private boolean needsRepair(int round) {
    return repair.attempts() < REPAIRS_PER_INPUT * round && 3 * unmet > held.size();
  }

  /** Where REQUIRES turns inputs away, the neighbours of one that met it are good candidates. */
  private Choices nextChoices(int round) {
    double progress = Math.min(1, 2.0 * round / effort.inputs);
    int size = (int) (effort.largestSize * Math.sqrt(progress));
    chance.begin(progress < 1 ? size : 1 + chance.below(size));
    if (held.isEmpty() || !chance.oneIn(unmet > held.size() ? 2 : 8)) {
      return Choices.fresh();
    }
    Choices one = chance.among(held);
    Choices other = chance.among(held);
    Choices larger = one.isSimplerThan(other) ? other : one;
    return Choices.replaying(
        larger.parts().isEmpty() || chance.oneIn(2) ? chance.varied(one) : repair.grown(larger));
  }

  private List<Object> inputs(Choices choices) {
    return new InputGenerator(subject, choices, chance).inputs(subject.inputs());
  }

  /** Inputs are made anew for each use, since a call may change a ref in them. */
  private List<Object> inputsAgain(Choices choices) {
    return inputs(Choices.replaying(choices.sequence()));
  }

  private Choices shrink(Choices start, Class<? extends InputVerdict> kind) {
    long limit = subject.steps() + STEPS_TO_SHRINK;
    return InputShrinker.shrink(
        start,
        candidate ->
            subject.steps() < limit
                && kind.isInstance(subject.tryOn(inputs(candidate), effort.stepsPerInput)));
  }

  private @Nullable TestResult refute(Choices counterexample, long allowance) {
    Choices smallest = shrink(counterexample, InputVerdict.Broken.class);
    return subject.tryOn(inputsAgain(smallest), allowance) instanceof InputVerdict.Broken broken
        ? refuted(smallest, broken.detail())
        : null;
  }

  /**
   * Tells a loop from a slow call. The smallest input on which a slow function runs out of steps
   * needs only a few more. If far more are not enough, the call must also look like a loop: it
   * either stays flat or goes ever deeper, which exponential and Ackermann-like recursions do not.
   */
  private @Nullable TestResult investigate(Choices suspect) {
    Choices smallest = shrink(suspect, InputVerdict.Unfinished.class);
    InputVerdict finding = subject.tryOn(inputsAgain(smallest), STEPS_OF_A_LOOP);
    if (finding instanceof InputVerdict.Broken) {
      return refute(smallest, STEPS_OF_A_LOOP);
    }
    if (!(finding instanceof InputVerdict.Unfinished stopped)
        || smallest.largestInteger() > SMALL_INTEGER
        || smallest.largestNatural() > SMALL_NATURAL) {
      return null;
    }
    String loops = stopped.culprit() + " does not return: it was stopped ";
    if (stopped.deepest() >= ContractUnderTest.DEPTH_LIMIT) {
      return refuted(
          smallest,
          loops + EvaluationLimits.grouped(ContractUnderTest.DEPTH_LIMIT) + " calls deep");
    }
    return stopped.deepest() <= SHALLOW
        ? refuted(smallest, loops + "after " + EvaluationLimits.grouped(STEPS_OF_A_LOOP) + " steps")
        : null;
  }

  private TestResult refuted(Choices choices, String detail) {
    List<Object> inputs = inputsAgain(choices);
    found.accept(subject.counterexample(inputs));
    return new TestResult(TestResult.Verdict.REFUTED, detail, subject.call(inputs))
        .withStep(subject.expression(inputs));
  }

  private static TestResult untested(String reason) {
    return new TestResult(TestResult.Verdict.UNTESTED, "not tested: " + reason, "");
  }

  private TestResult summary() {
    if (held.isEmpty() && (obstacle != null || unfinished > 0)) {
      return untested(obstacle != null ? obstacle : "every call took too long");
    }
    String slow =
        unfinished == 0 ? "" : "; " + EvaluationLimits.grouped(unfinished) + " more took too long";
    int met = held.size() + unfinished;
    String share =
        (met == 0 ? "none" : "only " + met)
            + " of "
            + EvaluationLimits.grouped((long) unmet + met)
            + " inputs met REQUIRES";
    if (met < HARDLY_ANY && unmet > HARDLY_ANY * met) {
      return new TestResult(TestResult.Verdict.VACUOUS, share, "", held.size(), share);
    }
    String few = met < FEW && unmet > 4 * met ? share : "";
    String tests = EvaluationLimits.grouped(held.size()) + (held.size() == 1 ? " test" : " tests");
    String detail = "no counterexample in " + tests + slow + (few.isEmpty() ? "" : "; " + few);
    return new TestResult(TestResult.Verdict.PASSED, detail, "", held.size(), few);
  }
}
