package smltocoq.eval;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import smltocoq.basis.StandardBasis;
import smltocoq.elaborate.Elaborated;
import smltocoq.elaborate.Elaborator;
import smltocoq.eval.compile.Environment;
import smltocoq.eval.runtime.Policy;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parsed;
import smltocoq.parse.Parser;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.source.SourceError;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;

/** Runs SML for tests: parses, elaborates and evaluates, and keeps the bindings between inputs. */
public final class Interpreter {
  private final StandardBasis basis = new StandardBasis();
  private final Evaluator evaluator = new Evaluator(basis);
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<BoundContract> contracts = new ArrayList<>();
  private final Policy policy;
  private Fixities fixities = Fixities.initial();
  private Env types = Env.EMPTY;
  private Environment values = Environment.EMPTY;

  public Interpreter() {
    this(UnaryOperator.identity());
  }

  public Interpreter(UnaryOperator<Policy> permissions) {
    policy = permissions.apply(Policy.writingTo(out, out));
  }

  /** Runs declarations, all or nothing. */
  public Interpreter run(String text) {
    Parsed parsed = Parser.parse(new Source("test", text), fixities);
    Elaborated elaborated = new Elaborator(basis).elaborate(types, parsed.decs());
    Environment next = values;
    for (TopDec dec : elaborated.decs()) {
      Evaluation result = evaluator.evaluate(next, dec, policy);
      next = result.environment();
      contracts.addAll(result.contracts());
    }
    fixities = parsed.fixities();
    types = elaborated.env();
    values = next;
    return this;
  }

  /** The value of {@code it} after the text, as the prompt would show it. */
  public String value(String text) {
    run(text);
    return evaluator.show(values, types.value("it"), fixities);
  }

  /** The error that the text must end in. */
  public Diagnostic failure(String text) {
    try {
      run(text);
    } catch (SourceError error) {
      return error.diagnostic();
    }
    throw new AssertionError("no error in " + text);
  }

  /** All that has been printed, as bytes. */
  public String output() {
    return out.toString(StandardCharsets.ISO_8859_1);
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Fixities fixities() {
    return fixities;
  }

  public List<BoundContract> contracts() {
    return contracts;
  }
}
