package smltocoq.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import smltocoq.eval.compile.BasisValues;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.compile.ExpCompiler;
import smltocoq.eval.compile.FrameLayout;
import smltocoq.eval.compile.Globals;
import smltocoq.eval.print.ValuePrinter;
import smltocoq.eval.runtime.CompiledCode;
import smltocoq.eval.runtime.EvaluationLimits;
import smltocoq.eval.runtime.ExnName;
import smltocoq.eval.runtime.Halt;
import smltocoq.eval.runtime.Machine;
import smltocoq.eval.runtime.Policy;
import smltocoq.eval.runtime.Raised;
import smltocoq.parse.Fixities;
import smltocoq.source.Diagnostic;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.Dialect;
import smltocoq.source.SourceError;
import smltocoq.source.Span;
import smltocoq.typed.Exp;
import smltocoq.typed.TopDec;
import smltocoq.types.Binding;

/** Runs the typed tree by compiling it to closures (Definition, chapters 6 and 7). */
public final class Evaluator {
  private final BasisValues basis;
  private @Nullable Execution latest;

  public Evaluator(BasisValues basis) {
    this.basis = basis;
  }

  /**
   * Evaluates a declaration.
   *
   * @throws SourceError if it raises an exception or meets a limit
   * @throws CancellationException if the policy cancels it
   * @throws Exit if it calls {@code OS.Process.exit}
   */
  public Evaluation evaluate(Environment environment, TopDec dec, Policy policy) {
    Execution execution = start(dec, dec.span());
    Globals globals = new Globals(environment, basis);
    return perform(
        policy,
        dec.span(),
        execution,
        machine -> new ModuleEvaluator(globals, machine, execution).evaluate(dec.dec()));
  }

  /** Does work on a new machine, and reports its failures as {@link #evaluate} does. */
  public <T> T perform(Policy policy, Span place, Function<Machine, T> work) {
    return perform(policy, place, start(null, place), work);
  }

  /** The record of the last evaluation, even if that failed. */
  public @Nullable Execution latest() {
    return latest;
  }

  /** The record of doing nothing, which comes after those of all evaluations so far. */
  public Execution now(Span place) {
    Execution nothing = start(null, place);
    nothing.end(Execution.Ending.RETURNED);
    return nothing;
  }

  private Execution start(@Nullable TopDec dec, Span place) {
    latest = new Execution(dec, place, latest);
    return latest;
  }

  private <T> T perform(Policy policy, Span place, Execution execution, Function<Machine, T> work) {
    Machine machine = new Machine(policy);
    machine.record(execution.last());
    Execution.Ending ending = Execution.Ending.STOPPED;
    policy.timeLimit().resume();
    try {
      try {
        T result = work.apply(machine);
        ending = Execution.Ending.RETURNED;
        return result;
      } catch (Raised raised) {
        // These two come of bounds that Coq does not have.
        if (raised.exception() != ExnName.OVERFLOW && raised.exception() != ExnName.SIZE) {
          ending = Execution.Ending.RAISED;
        }
        throw raised;
      } finally {
        execution.end(ending);
        policy.timeLimit().pause();
        machine.console().flush();
      }
    } catch (Raised raised) {
      throw uncaught(raised, place);
    } catch (Halt halt) {
      throw refusal(halt, place);
    } catch (StackOverflowError e) {
      throw refusal(EvaluationLimits.stackExhausted(), place);
    } catch (OutOfMemoryError e) {
      throw refusal(EvaluationLimits.tooMuchMemory(), place);
    }
  }

  /** The value of a binding, held as {@code RuntimeValues} describes. */
  public Object value(Environment environment, Binding.Value binding) {
    return new Globals(environment, basis).value(binding);
  }

  /** The value of a variable or a {@code fn}, which have no effects. */
  public Object value(Environment environment, Exp exp) {
    FrameLayout scope = new FrameLayout(new Globals(environment, basis));
    CompiledCode code = exp.accept(new ExpCompiler(scope));
    return ModuleEvaluator.run(new Machine(Policy.silent()), scope, code, exp.span());
  }

  /** The value of a binding as SML, cut short if it is long, and free of control characters. */
  public String show(Environment environment, Binding.Value binding, Fixities fixities) {
    return new ValuePrinter(fixities).print(value(environment, binding), binding.scheme().body());
  }

  private static SourceError uncaught(Raised raised, Span declaration) {
    Object exception = raised.exception();
    Span place = own(raised.spanOr(declaration), declaration);
    List<String> hints = new ArrayList<>();
    if (exception == ExnName.MATCH) {
      hints.add("none of the patterns here matches the value");
    } else if (exception == ExnName.BIND) {
      hints.add("the value does not match this pattern");
    }
    if (exception == ExnName.OVERFLOW && place.source().dialect() == Dialect.SMLNJ) {
      hints.add("in SML/NJ's dialect an `int` has 63 bits; `IntInf.int` has no bound");
    } else if ((exception == ExnName.OPTION || exception == ExnName.BIND) && readsIntBound(place)) {
      hints.add(
          "here `int` is unbounded, so it has no `maxInt`, `minInt` or `precision`; for SML/NJ's 63 bits, "
              + Dialect.SMLNJ.hint());
    }
    if (!declaration.contains(place)) {
      hints.add("raised while evaluating the declaration at " + declaration);
    }
    String message = "uncaught exception " + ValuePrinter.exception(exception);
    return new SourceError(
        new Diagnostic(Diagnostic.Severity.ERROR, place, message, hints, Cause.UNCAUGHT_EXCEPTION));
  }

  /** A place in the library would tell the user nothing. */
  private static Span own(Span place, Span declaration) {
    return place.source().isLibrary() ? declaration : place;
  }

  /**
   * Whether the line of a failed {@code valOf} or binding names what only a bounded {@code int}
   * has.
   */
  private static boolean readsIntBound(Span place) {
    return place.source().dialect() == Dialect.STANDARD
        && Pattern.compile("(?<!IntInf\\.|LargeInt\\.)\\b(maxInt|minInt|precision)\\b")
            .matcher(place.text() + " " + place.source().line(place.line()))
            .find();
  }

  private static SourceError refusal(Halt halt, Span declaration) {
    return new SourceError(
        Cause.LIMIT,
        own(halt.spanOr(declaration), declaration),
        String.valueOf(halt.getMessage()),
        halt.hint());
  }
}
