package smltocoq.coq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compiles a library's files in parallel, each as soon as those that it requires are done. */
final class LibraryBuild {
  private static final int MAX_JOBS = 4;
  private static final Pattern REQUIRE = Pattern.compile("\\bRequire\\b[\\s\\w.]*?\\.(?=\\s|$)");

  private LibraryBuild() {}

  static void compile(Installation coq, LibrarySources library, Path folder) throws IOException {
    coq.requireEquations();
    for (Map.Entry<String, String> file : library.files().entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      Map<String, CompletableFuture<Void>> builds = new LinkedHashMap<>();
      for (Map.Entry<String, String> file : library.files().entrySet()) {
        CompletableFuture<Void> build =
            required(file.getValue(), builds)
                .thenRunAsync(() -> compileFile(coq, library, folder, file.getKey()), pool);
        builds.put(file.getKey(), build);
      }
      all(List.copyOf(builds.values())).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof CoqUnavailable unavailable) {
        throw unavailable;
      }
      throw new IOException(failure);
    } finally {
      pool.shutdown();
    }
  }

  /** The builds of the earlier files whose names stand in one of the text's Require sentences. */
  private static CompletableFuture<Void> required(
      String text, Map<String, CompletableFuture<Void>> earlier) {
    List<String> words =
        REQUIRE
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .flatMap(Pattern.compile("\\W+")::splitAsStream)
            .toList();
    List<CompletableFuture<Void>> needed = new ArrayList<>();
    earlier.forEach(
        (name, build) -> {
          if (words.contains(name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.')))) {
            needed.add(build);
          }
        });
    return all(needed);
  }

  private static CompletableFuture<Void> all(List<CompletableFuture<Void>> builds) {
    return CompletableFuture.allOf(builds.toArray(CompletableFuture<?>[]::new));
  }

  private static void compileFile(
      Installation coq, LibrarySources library, Path folder, String name) {
    Run run = coq.compile(folder, Path.of(name));
    // A compiler that was killed or crashed has said nothing about the file.
    int error = run.output().lastIndexOf("File \"");
    if (!run.succeeded() && error >= 0 && library.lossWithout(name).isPresent()) {
      try {
        Files.writeString(folder.resolve(name), LibrarySources.LEFT_OUT);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      compileFile(coq, library.without(List.of(name)), folder, name);
    } else if (!run.succeeded()) {
      throw new CoqUnavailable(
          "%s cannot compile the library's %s:\n%s"
              .formatted(
                  coq.name(),
                  name,
                  error < 0 ? run.failure() : run.output().substring(error).strip()));
    }
  }
}
