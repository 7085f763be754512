package smltocoq.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Checks the properties over many seeds, and writes each failing program to a folder. Arguments:
 * {@code FOLDER pure|handlers FIRST_SEED COUNT [shrink]}.
 */
public final class Campaign {
  private static final int BATCH = 50;
  private static final int SHRINK_ATTEMPTS = 150;
  private static final int FAULT_KIND_LENGTH = 12;

  private Campaign() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    boolean handlers = args[1].equals("handlers");
    long first = Long.parseLong(args[2]);
    long end = first + Long.parseLong(args[3]);
    int faults = 0;
    for (long start = first; start < end; start += BATCH) {
      List<Program> programs =
          LongStream.range(start, Math.min(end, start + BATCH))
              .mapToObj(seed -> handlers ? Generator.withExceptions(seed) : Generator.pure(seed))
              .toList();
      List<PolyMl.Outcome> oracle = PolyMl.observe(programs);
      for (int i = 0; i < programs.size(); i++) {
        Optional<String> fault = Properties.fault(programs.get(i), oracle.get(i));
        if (fault.isPresent()) {
          faults++;
          Path file = folder.resolve(args[1] + (start + i) + ".sml");
          Files.writeString(
              file,
              (args.length > 4 ? shrunk(programs.get(i), fault.get()) : programs.get(i)).text());
          System.out.println(file + ": " + fault.get());
        }
      }
      System.out.println((start + programs.size() - first) + " programs, " + faults + " faults");
    }
    System.exit(faults == 0 ? 0 : 1);
  }

  private static Program shrunk(Program program, String fault) {
    String kind = fault.substring(0, FAULT_KIND_LENGTH);
    return Shrinker.shrink(
        program,
        smaller ->
            Properties.fault(smaller, PolyMl.observe(List.of(smaller)).get(0))
                .filter(other -> other.startsWith(kind))
                .isPresent(),
        SHRINK_ATTEMPTS);
  }
}
