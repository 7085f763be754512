package smltocoq.kernel.setup;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import smltocoq.source.Dialect;

/**
 * The folder by which Jupyter knows the kernel. It holds its own copy of the launcher and the jars,
 * so the checkout or archive that it came from may go.
 */
public final class Kernelspec {
  private static final String LAUNCHER = "bin/smltocoq";
  private static final String DESCRIPTION = "kernel.json";
  private static final String PAGE_SCRIPT = "kernel.js";

  private final Jupyter jupyter;
  private final Path folder;
  private final Dialect dialect;
  private final Map<String, String> paths;

  /** The kernelspec in one of Jupyter's data folders, whether or not it is there yet. */
  public Kernelspec(Jupyter jupyter, Path dataFolder) {
    this(jupyter, dataFolder, Dialect.STANDARD, Map.of());
  }

  /** The same for a kernel whose notebooks start in a dialect, and with anchors set. */
  public Kernelspec(Jupyter jupyter, Path dataFolder, Dialect dialect, Map<String, String> paths) {
    this.paths = new TreeMap<>(paths);
    this.dialect = dialect;
    this.jupyter = jupyter;
    this.folder = dataFolder.toAbsolutePath().normalize().resolve("kernels/smltocoq");
  }

  public Path folder() {
    return folder;
  }

  /** Installs the kernel from an unpacked distribution, unless just that is installed. */
  public void install(Path distribution) throws IOException {
    List<Path> files = new ArrayList<>(List.of(Path.of(LAUNCHER)));
    try (Stream<Path> library = Files.list(distribution.resolve("lib"))) {
      library.filter(Files::isRegularFile).map(distribution::relativize).forEach(files::add);
    }
    if (isCurrent(distribution, files)) {
      return;
    }
    // Jupyter must never find half a kernel, so it is put together elsewhere and moved in.
    Path scratch =
        Files.createTempDirectory(
            Files.createDirectories(folder.resolve("..").normalize()), ".smltocoq");
    try {
      Path draft = scratch.resolve("new");
      Files.createDirectories(draft.resolve("bin"));
      Files.createDirectories(draft.resolve("lib"));
      for (Path file : files) {
        Files.copy(distribution.resolve(file), draft.resolve(file));
      }
      Files.writeString(draft.resolve(DESCRIPTION), description());
      try (InputStream script = Kernelspec.class.getResourceAsStream(PAGE_SCRIPT)) {
        Files.copy(script, draft.resolve(PAGE_SCRIPT));
      }
      if (Files.exists(folder)) {
        Files.move(folder, scratch.resolve("old"));
      }
      Files.move(draft, folder);
    } finally {
      delete(scratch);
    }
    // A launcher's first start prepares the later ones; better now than while Jupyter waits.
    jupyter.runQuietly(folder.resolve(LAUNCHER), List.of("--version"));
  }

  private boolean isCurrent(Path distribution, List<Path> files) throws IOException {
    for (Path file : files) {
      Path copy = folder.resolve(file);
      if (!Files.exists(copy) || Files.mismatch(distribution.resolve(file), copy) >= 0) {
        return false;
      }
    }
    Path installed = folder.resolve(DESCRIPTION);
    return Files.exists(installed) && Files.readString(installed).equals(description());
  }

  private String description() {
    Map<String, Object> spec = new TreeMap<>();
    List<String> argv =
        new ArrayList<>(
            List.of(folder.resolve(LAUNCHER).toString(), "kernel", "run", "{connection_file}"));
    if (dialect != Dialect.STANDARD) {
      argv.addAll(List.of("--dialect", dialect.word()));
    }
    paths.forEach(
        (name, path) ->
            argv.addAll(List.of("--path", name + "=" + Path.of(path).toAbsolutePath())));
    spec.put("argv", argv);
    spec.put("display_name", "SML and Coq");
    spec.put("language", "sml");
    // A signal would go to the whole process group, and reach Coq behind the session's back.
    spec.put("interrupt_mode", "message");
    // Jupyter is often started from a desktop, without the shell's variables.
    jupyter.variable("COQBIN").ifPresent(coq -> spec.put("env", Map.of("COQBIN", coq)));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec) + "\n";
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
