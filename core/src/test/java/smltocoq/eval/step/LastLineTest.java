package smltocoq.eval.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import smltocoq.basis.StandardBasis;
import smltocoq.elaborate.Elaborated;
import smltocoq.elaborate.Elaborator;
import smltocoq.eval.Evaluator;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.Policy;
import smltocoq.generator.Generator;
import smltocoq.generator.Program;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parsed;
import smltocoq.parse.Parser;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.typed.Dec;
import smltocoq.typed.Pat;
import smltocoq.typed.TopDec;
import smltocoq.typed.ValBind;
import smltocoq.types.Env;

/**
 * Steps through each {@code val} of generated programs, and then has the evaluator run it. So a
 * write that stepping left behind shows too. {@code -Dstep.seeds=N} runs more programs.
 */
class LastLineTest {
  private final StandardBasis basis = new StandardBasis();
  private final Evaluator evaluator = new Evaluator(basis);
  private final Elaborator elaborator = new Elaborator(basis);
  private int compared;

  @Test
  void theLastLineIsTheEvaluatorsValue() {
    int seeds = Integer.getInteger("step.seeds", 20);
    LongStream.range(0, seeds)
        .forEach(
            seed ->
                follow(seed % 3 == 0 ? Generator.withState(seed) : Generator.mixed(seed), seed));
    assertThat(compared).isGreaterThan(seeds);
  }

  private void follow(Program program, long seed) {
    Fixities fixities = Fixities.initial();
    Env types = Env.EMPTY;
    Environment values = Environment.EMPTY;
    for (Program.Input input : program.inputs()) {
      Parsed parsed = Parser.parse(new Source("seed " + seed, input.text()), fixities);
      Elaborated elaborated = elaborator.elaborate(types, parsed.decs());
      fixities = parsed.fixities();
      for (TopDec dec : elaborated.decs()) {
        values = run(dec, values, types, fixities);
        types = types.plusAll(dec.bindings());
      }
    }
  }

  private Environment run(TopDec dec, Environment before, Env types, Fixities fixities) {
    ValBind bind = dec.dec() instanceof Dec.Val val ? val.binds().get(0) : null;
    if (bind == null || !(bind.pat() instanceof Pat.Var variable)) {
      return evaluator.evaluate(before, dec, Policy.silent()).environment();
    }
    Stepper.Subject subject =
        new Stepper.Subject(bind.exp(), before, Map.of(), types, before, fixities);
    Trace start = Stepper.trace(evaluator, subject, 0, 5, () -> false);
    Trace end = Stepper.trace(evaluator, subject, Integer.MAX_VALUE, 1, () -> false);
    Environment after = evaluator.evaluate(before, dec, Policy.silent()).environment();
    String expected =
        new ValuePrinter(fixities).print(after.get(variable.symbol()), variable.type());
    String where = dec.span() + ": " + dec.span().text();
    assertThat(end.trouble() + start.trouble()).as(where).isEmpty();
    start.lines().forEach(line -> assertWellFormed(line, fixities, where));
    // The evaluator does not show functions and abstract values, and cuts long ones elsewhere.
    if (!expected.matches(".*(\\bfn\\b|(?<![\"\\w])-(?![\"\\w])|\\.\\.\\.).*")) {
      assertThat(List.of(last(start), last(end))).as(where).containsOnly(expected);
      compared++;
    }
    return after;
  }

  private static String last(Trace trace) {
    Line result = trace.result();
    return (result == null ? trace.lines().get(trace.lines().size() - 1) : result).sml();
  }

  /** A line with nothing left out is an expression. */
  private static void assertWellFormed(Line line, Fixities fixities, String where) {
    if (!line.sml().contains("...")) {
      try {
        Parser.expression(new Source("line", line.sml()), fixities);
      } catch (SourceError error) {
        throw new AssertionError(line.sml() + "\nfrom " + where, error);
      }
    }
  }
}
