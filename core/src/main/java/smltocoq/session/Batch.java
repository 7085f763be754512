package smltocoq.session;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import smltocoq.eval.runtime.Exit;
import smltocoq.eval.runtime.Policy;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.ExecutedDeclaration;
import smltocoq.session.run.FailureGuard;
import smltocoq.session.run.ProgramOutput;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.source.Source;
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
              List<ExecutedDeclaration> executed = new ArrayList<>();
              new SmlRunner(options, channel).run(program, policy, executed::add);
              return write(executed, channel, listener, gallina);
            });
    return new Translated(outcome, outcome.accepted() ? gallina.toString() : "");
  }

  /** Keeps only the text of each translation, since a long program's would fill the heap. */
  private static Outcome write(
      List<ExecutedDeclaration> program,
      EventChannel channel,
      Consumer<Event> listener,
      StringBuilder gallina) {
    gallina.append(TranslatedDeclaration.header()).append('\n');
    Context context = Context.EMPTY;
    boolean whole = true;
    for (ExecutedDeclaration executed : program) {
      channel.checkCancelled();
      TranslatedDeclaration declaration =
          TranslatedDeclaration.translate(context, executed, List.of(), List.of());
      List<Event.Refusal> refusals = declaration.refusals();
      refusals.forEach(listener);
      declaration.storeProblems().forEach(listener);
      whole &= refusals.isEmpty();
      String text = declaration.gallina(true);
      if (!text.isEmpty()) {
        gallina.append('\n').append(text).append('\n');
      }
      context = declaration.context();
    }
    List<Event.Refusal> unapplied = TranslatedDeclaration.unapplied(context);
    unapplied.forEach(listener);
    return whole && unapplied.isEmpty() ? Outcome.OK : Outcome.REFUSED;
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
                  .withFiles(options.folder())
                  .withExit()
                  .unrecorded();
          SmlRunner runner = new SmlRunner(options, channel);
          try {
            runner.run(program, policy, executed -> {});
          } catch (Exit exit) {
            return exit.isSuccess() ? Outcome.OK : Outcome.FAILED;
          }
          runner.finish(policy, FailureGuard.place(program));
          return Outcome.OK;
        });
  }

  /** Elaborates a program, reporting its bindings and problems. */
  public static Outcome typecheck(List<Source> program, Options options, Consumer<Event> listener) {
    return perform(
        program,
        listener,
        channel -> {
          SmlRunner interpreter = new SmlRunner(options, channel);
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

  private static Outcome perform(
      List<Source> program, Consumer<Event> listener, Function<EventChannel, Outcome> work) {
    EventChannel channel = new EventChannel();
    channel.open(listener);
    return DeepStackThread.once(
        () -> FailureGuard.guard(FailureGuard.place(program), channel, () -> work.apply(channel)));
  }
}
