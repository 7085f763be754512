package smltocoq.induction.reading;

import java.time.Duration;
import java.util.function.UnaryOperator;
import smltocoq.coq.Prover;
import smltocoq.coq.Script;

/** Runs sentences in a state that is then forgotten. One that Coq rejects gives an empty text. */
final class Questions implements UnaryOperator<String> {
  private final Prover prover;
  private final Duration limit;
  private Script script;

  Questions(Prover prover, Script script, Duration limit) {
    this.prover = prover;
    this.script = script;
    this.limit = limit;
  }

  @Override
  public String apply(String sentence) {
    Prover.Result result = prover.run(script, sentence, limit);
    script = result.script();
    return result.reply().accepted() ? result.reply().text() : "";
  }
}
