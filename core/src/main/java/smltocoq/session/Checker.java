package smltocoq.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import smltocoq.coq.Launcher;
import smltocoq.project.Roots;
import smltocoq.session.check.EmptyFolder;
import smltocoq.session.check.ProgramCheck;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
import smltocoq.session.run.SourceFiles;
import smltocoq.source.Source;

/** Has Coq accept programs, compares their values on both sides, and tries their contracts. */
public final class Checker {
  /** Each job has a Coq process of several hundred megabytes. */
  private static final int MAX_JOBS = 8;

  private final List<List<Source>> programs;
  private final Options options;
  private final Launcher launcher;
  private final Consumer<CheckReport> progress;
  private final Consumer<Event> listener;
  private final Map<Integer, CheckReport> reports = new TreeMap<>();
  private final AtomicInteger next = new AtomicInteger();

  private Checker(
      List<List<Source>> programs,
      Options options,
      Launcher launcher,
      Consumer<CheckReport> progress,
      Consumer<Event> listener) {
    this.programs = programs;
    this.options = options;
    this.launcher = launcher;
    this.progress = progress;
    this.listener = listener;
  }

  /**
   * Checks programs in parallel and returns their reports in the order given.
   *
   * @param programs each program as its files in order; one whose name ends in {@code .ipynb} is a
   *     notebook, and in {@code .v} is Coq
   * @param progress gets each report as it is finished, one at a time
   * @param listener gets notices about Coq itself
   */
  public static List<CheckReport> check(
      List<List<Source>> programs,
      Options options,
      Consumer<CheckReport> progress,
      Consumer<Event> listener) {
    Launcher launcher = CoqLink.launcher(options);
    if (programs.stream().noneMatch(ProgramCheck::holdsCoq)) {
      return new Checker(programs, options, launcher, progress, listener).run();
    }
    try (EmptyFolder folder = new EmptyFolder(options.environment())) {
      return new Checker(programs, options, launcher.isolatedIn(folder.path()), progress, listener)
          .run();
    }
  }

  /**
   * Reads a file of a program. A pipe or a device gets only the options' timeout, and under
   * confinement a link that leads out of the file's folder is not followed.
   */
  public static Source read(String file, Options options) throws IOException {
    return new SourceFiles(options).readSubmitted(file);
  }

  /** Those of a folder's files that are programs, which is all that no project among them lists. */
  public static List<String> programs(List<String> files, Options options) {
    Map<Path, String> names = new LinkedHashMap<>();
    files.forEach(file -> names.put(options.folder().resolve(file), file));
    Function<Path, Optional<Source>> reader =
        path -> {
          try {
            return Optional.of(read(path.toAbsolutePath().toString(), options));
          } catch (IOException reportedWhenItIsChecked) {
            return Optional.empty();
          }
        };
    return Roots.among(List.copyOf(names.keySet()), reader, options.confinement()).stream()
        .map(path -> Objects.requireNonNull(names.get(path)))
        .toList();
  }

  private List<CheckReport> run() {
    int cores = Runtime.getRuntime().availableProcessors();
    DeepStackThread.inParallel(Math.min(Math.min(MAX_JOBS, cores), programs.size()), this::work);
    return List.copyOf(reports.values());
  }

  private void work() {
    EventChannel channel = new EventChannel();
    CoqLink shared = null;
    try {
      for (int i = next.getAndIncrement(); i < programs.size(); i = next.getAndIncrement()) {
        List<Source> program = programs.get(i);
        if (ProgramCheck.holdsCoq(program)) {
          finish(i, checkAlone(program));
        } else {
          shared = shared == null ? link(channel) : shared;
          finish(i, ProgramCheck.run(program, options, channel, shared));
        }
      }
    } finally {
      if (shared != null) {
        shared.close();
      }
    }
  }

  /** Going back does not undo all that a sentence can do, such as loading a plugin. */
  private CheckReport checkAlone(List<Source> program) {
    EventChannel channel = new EventChannel();
    try (CoqLink coq = link(channel)) {
      coq.limitingTypedSentences();
      return ProgramCheck.run(program, options, channel, coq);
    }
  }

  private CoqLink link(EventChannel channel) {
    return new CoqLink(launcher, options.coqTimeout(), channel, this::announce);
  }

  private synchronized void announce(Event notice) {
    listener.accept(notice);
  }

  private synchronized void finish(int index, CheckReport report) {
    reports.put(index, report);
    progress.accept(report);
  }
}
