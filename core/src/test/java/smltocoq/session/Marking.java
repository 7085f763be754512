package smltocoq.session;

import static java.util.stream.Collectors.joining;

import java.util.List;
import smltocoq.session.check.ProgramCheck;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
import smltocoq.session.save.NotebookFile;
import smltocoq.source.Source;

/** Checks programs of several files, with any options, on one Coq. */
final class Marking {
  private static final EventChannel CHANNEL = new EventChannel();
  private static final CoqLink COQ =
      new CoqLink(
          CoqLink.launcher(Options.defaults()),
          Options.defaults().coqTimeout(),
          CHANNEL,
          notice -> {});

  private Marking() {}

  static synchronized CheckReport check(Options options, Source... program) {
    return LiveCoq.withoutFallback(
        DeepStackThread.once(() -> ProgramCheck.run(List.of(program), options, CHANNEL, COQ)));
  }

  static CheckReport check(Source... program) {
    return check(Options.defaults(), program);
  }

  static Source sml(String text) {
    return new Source("a.sml", text);
  }

  static Source notebook(String... cells) {
    return new Source("a.ipynb", NotebookFile.of(List.of(cells)));
  }

  static String messages(CheckReport report) {
    return report.events().stream().map(Event::plain).collect(joining("\n"));
  }

  /** Each theorem as {@code name STANDING [what it rests on]}. */
  static List<String> standings(CheckReport report) {
    return report.theorems().stream()
        .map(theorem -> theorem.name() + " " + theorem.standing() + " " + theorem.restsOn())
        .toList();
  }
}
