package smltocoq.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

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

  static void compile(Installation coq, Library library, Path folder) throws IOException {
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
                .thenRunAsync(() -> compileFile(coq, folder, file.getKey()), pool);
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

  private static void compileFile(Installation coq, Path folder, String name) {
    List<String> command = new ArrayList<>(coq.compiler());
    command.addAll(List.of("-q", "-noglob", "-Q", ".", Library.ROOT, name));
    try (Child coqc = Child.start(command, folder, coq.environment())) {
      String output = new String(coqc.output().readAllBytes(), UTF_8);
      if (!coqc.succeeded()) {
        String error = output.substring(Math.max(0, output.lastIndexOf("File \""))).strip();
        throw new CoqUnavailable(
            "Coq " + coq.version() + " cannot compile the library's " + name + ":\n" + error);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
