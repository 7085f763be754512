package smltocoq.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import smltocoq.session.CheckReport;
import smltocoq.session.Options;
import smltocoq.session.check.ProgramCheck;
import smltocoq.session.document.CoqLink;
import smltocoq.session.run.DeepStackThread;
import smltocoq.session.run.EventChannel;
import smltocoq.source.Source;

/**
 * Checks the properties over many seeds, and writes each failing program to a folder, with its
 * fault beside it. Arguments: {@code FOLDER pure|handlers|mixed|state FIRST_SEED COUNT [shrink]}. A
 * sentence on which Coq spends over ten seconds, or {@code -Dcampaign.seconds}, is a fault.
 */
public final class Campaign implements AutoCloseable {
  private static final Map<String, LongFunction<Program>> MODES =
      Map.of(
          "pure",
          Generator::pure,
          "handlers",
          Generator::withExceptions,
          "mixed",
          Generator::mixed,
          "state",
          Generator::withState);
  private static final int BATCH = 50;
  private static final int SHRINK_ATTEMPTS = 150;
  private static final int FAULT_KIND_LENGTH = 12;

  private final Options options =
      Options.defaults().withCoqTimeout(Duration.ofSeconds(Long.getLong("campaign.seconds", 10)));
  private final EventChannel channel = new EventChannel();
  private final CoqLink coq =
      new CoqLink(CoqLink.launcher(options), options.coqTimeout(), channel, notice -> {});
  private final Path folder;
  private final String mode;
  private final boolean shrinks;
  private final Map<Feature, Integer> features = new EnumMap<>(Feature.class);
  private int faults;

  private Campaign(Path folder, String mode, boolean shrinks) {
    this.folder = folder;
    this.mode = mode;
    this.shrinks = shrinks;
    EnumSet.allOf(Feature.class).forEach(feature -> features.put(feature, 0));
  }

  public static void main(String[] args) throws IOException {
    if (args.length < 4 || !MODES.containsKey(args[1])) {
      System.err.println(
          "usage: Campaign FOLDER pure|handlers|mixed|state FIRST_SEED COUNT [shrink]");
      System.exit(2);
    }
    long first = Long.parseLong(args[2]);
    long end = first + Long.parseLong(args[3]);
    Campaign campaign =
        new Campaign(Files.createDirectories(Path.of(args[0])), args[1], args.length > 4);
    try (campaign) {
      for (long start = first; start < end; start += BATCH) {
        long stop = Math.min(end, start + BATCH);
        campaign.run(start, stop);
        System.out.println((stop - first) + " programs, " + campaign.faults + " faults");
      }
    }
    campaign.features.forEach(
        (feature, count) -> System.out.printf("%6d %s%n", count, feature.label()));
    if (!PolyMl.isInstalled()) {
      System.out.println(PolyMl.ABSENCE);
    }
    System.out.printf("seeds %d to %d: %d faults%n", first, end - 1, campaign.faults);
    System.exit(campaign.faults == 0 ? 0 : 1);
  }

  private void run(long start, long end) throws IOException {
    List<Program> programs = LongStream.range(start, end).mapToObj(MODES.get(mode)).toList();
    List<Optional<PolyMl.Outcome>> oracle = oracle(programs);
    for (int i = 0; i < programs.size(); i++) {
      Program program = programs.get(i);
      program.features().forEach(feature -> features.merge(feature, 1, Integer::sum));
      Optional<String> fault = fault(program, oracle.get(i));
      if (fault.isPresent()) {
        faults++;
        String name = mode + (start + i);
        Path file = folder.resolve(name + ".sml");
        Files.writeString(file, (shrinks ? shrunk(program, fault.get()) : program).text());
        Files.writeString(folder.resolve(name + ".txt"), fault.get() + "\n");
        System.out.println(file + ": " + fault.get().lines().findFirst().orElse(""));
      }
    }
  }

  private static List<Optional<PolyMl.Outcome>> oracle(List<Program> programs) {
    return PolyMl.isInstalled()
        ? PolyMl.observe(programs).stream().map(Optional::of).toList()
        : programs.stream().map(unused -> Optional.<PolyMl.Outcome>empty()).toList();
  }

  private Optional<String> fault(Program program, Optional<PolyMl.Outcome> oracle) {
    return oracle
        .flatMap(
            outcome -> Properties.orCrash(() -> Properties.disagreementWithPoly(program, outcome)))
        .or(() -> Properties.translationFault(program, this::check));
  }

  private CheckReport check(String sml) {
    List<Source> program = List.of(new Source("test.sml", sml));
    return DeepStackThread.once(() -> ProgramCheck.run(program, options, channel, coq));
  }

  private Program shrunk(Program program, String fault) {
    String kind = fault.substring(0, FAULT_KIND_LENGTH);
    return Shrinker.shrink(
        program,
        smaller ->
            fault(smaller, oracle(List.of(smaller)).get(0))
                .filter(other -> other.startsWith(kind))
                .isPresent(),
        SHRINK_ATTEMPTS);
  }

  @Override
  public void close() {
    coq.close();
  }
}
