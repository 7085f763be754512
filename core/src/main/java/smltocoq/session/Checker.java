package smltocoq.session;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import smltocoq.coq.Launcher;
import smltocoq.session.check.ProgramCheck;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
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
      Consumer<CheckReport> progress,
      Consumer<Event> listener) {
    this.programs = programs;
    this.options = options;
    this.launcher = CoqLink.launcher(options);
    this.progress = progress;
    this.listener = listener;
  }

  /**
   * Checks programs in parallel and returns their reports in the order given.
   *
   * @param programs each program as its files in order
   * @param progress gets each report as it is finished, one at a time
   * @param listener gets notices about Coq itself
   */
  public static List<CheckReport> check(
      List<List<Source>> programs,
      Options options,
      Consumer<CheckReport> progress,
      Consumer<Event> listener) {
    Checker checker = new Checker(programs, options, progress, listener);
    int cores = Runtime.getRuntime().availableProcessors();
    DeepStackThread.inParallel(Math.min(Math.min(MAX_JOBS, cores), programs.size()), checker::work);
    return List.copyOf(checker.reports.values());
  }

  private void work() {
    EventChannel channel = new EventChannel();
    try (CoqLink coq = new CoqLink(launcher, options.coqTimeout(), channel, this::announce)) {
      for (int i = next.getAndIncrement(); i < programs.size(); i = next.getAndIncrement()) {
        finish(i, ProgramCheck.run(programs.get(i), options, channel, coq));
      }
    }
  }

  private synchronized void announce(Event notice) {
    listener.accept(notice);
  }

  private synchronized void finish(int index, CheckReport report) {
    reports.put(index, report);
    progress.accept(report);
  }
}
