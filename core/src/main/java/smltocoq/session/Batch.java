package smltocoq.session;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import smltocoq.eval.Policy;
import smltocoq.source.Source;
import smltocoq.source.Span;
import smltocoq.translate.state.Context;

/** Operations on a whole program, given as its files in order. None of them needs Coq. */
public final class Batch {
  private Batch() {}

  /** A self-contained {@code .v} file; empty unless the outcome is accepted. */
  public record Translated(Outcome outcome, String gallina) {}

  /** Translates a program, reporting problems, refusals and what it prints. */
  public static Translated translate(
      List<Source> program, Options options, Consumer<Event> listener) {
    StringBuilder gallina = new StringBuilder();
    Outcome outcome =
        perform(
            program,
            listener,
            channel -> {
              Policy policy =
                  options.evaluation()
                      ? ProgramOutput.policy(channel).withTimeout(options.timeout())
                      : null;
              List<Executed> executed = new ArrayList<>();
              new Interpreter(options, channel).run(program, policy, executed::add);
              List<Declaration> translated =
                  Declaration.translate(Context.EMPTY, executed, channel);
              translated.forEach(declaration -> declaration.refusals().forEach(listener));
              String body =
                  Declaration.paragraphs(translated.stream().map(each -> each.gallina(true)));
              gallina.append(Declaration.paragraphs(Stream.of(Declaration.header(), body)));
              gallina.append('\n');
              return Declaration.outcome(translated);
            });
    return new Translated(outcome, gallina.toString());
  }

  /** Evaluates a program, reporting problems. The bytes that it prints go to the streams. */
  public static Outcome run(
      List<Source> program,
      Options options,
      OutputStream out,
      OutputStream err,
      Consumer<Event> listener) {
    return perform(
        program,
        listener,
        channel -> {
          Policy policy =
              Policy.writingTo(out, err)
                  .withInput(options.standardInput())
                  .withFiles(options.folder());
          new Interpreter(options, channel).run(program, policy, executed -> {});
          return Outcome.OK;
        });
  }

  /** Elaborates a program, reporting its bindings and problems. */
  public static Outcome typecheck(List<Source> program, Options options, Consumer<Event> listener) {
    return perform(
        program,
        listener,
        channel -> {
          Interpreter interpreter = new Interpreter(options, channel);
          interpreter.run(
              program,
              null,
              executed ->
                  interpreter
                      .bindings(executed, false)
                      .forEach(text -> listener.accept(new Event.Binding(Code.sml(text)))));
          return Outcome.OK;
        });
  }

  /** Where to report a failure of the program as a whole. */
  static Span place(List<Source> program) {
    return new Span(program.get(program.size() - 1), 0, 0);
  }

  private static Outcome perform(
      List<Source> program, Consumer<Event> listener, Function<Channel, Outcome> work) {
    Channel channel = new Channel();
    channel.open(listener);
    return Worker.once(() -> Failures.guard(place(program), channel, () -> work.apply(channel)));
  }
}
