package smltocoq.kernel.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where this machine's Jupyter has its programs and looks for kernels. */
public record Jupyter(Map<String, String> environment) {
  /** The program that serves notebooks to a browser. */
  public Optional<Path> server() {
    return program("jupyter-lab").or(() -> program("jupyter-notebook"));
  }

  /** The user's data folder, by Jupyter's own rules; Jupyter need not be installed yet. */
  public Path userData() {
    Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")));
    Path usual =
        System.getProperty("os.name").startsWith("Mac")
            ? home.resolve("Library/Jupyter")
            : variable("XDG_DATA_HOME")
                .map(Path::of)
                .orElse(home.resolve(".local/share"))
                .resolve("jupyter");
    return variable("JUPYTER_DATA_DIR").map(Path::of).orElse(usual);
  }

  /** The data folder of a Python environment, or of another prefix. */
  public static Path dataUnder(Path prefix) {
    return prefix.resolve("share/jupyter");
  }

  /** The root of the active Python environment. */
  public Path pythonPrefix() throws IOException {
    Optional<String> active = variable("VIRTUAL_ENV").or(() -> variable("CONDA_PREFIX"));
    if (active.isPresent()) {
      return Path.of(active.get());
    }
    Path python = program("python3").orElseThrow(() -> new IOException("python3 was not found"));
    Process process = command(python, List.of("-c", "import sys; print(sys.prefix)")).start();
    String prefix = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0 || prefix.isEmpty()) {
      throw new IOException(python + " did not name its prefix");
    }
    return Path.of(prefix);
  }

  /** Runs the server on a folder, in this terminal, and says whether it ended well. */
  public boolean serve(Path server, Path folder, List<String> options) throws IOException {
    List<String> arguments = new ArrayList<>(options);
    // Otherwise a folder in the user's Jupyter configuration would be served instead.
    if (options.stream().noneMatch(option -> option.matches("--.*(notebook|root)[-_]dir(=.*)?"))) {
      arguments.add("--notebook-dir=" + folder);
    }
    if ("root".equals(System.getProperty("user.name"))) {
      arguments.add("--allow-root");
    }
    Process process = command(server, arguments).directory(folder.toFile()).inheritIO().start();
    // Ctrl-C ends this JVM, and would leave Jupyter asking a question behind the shell's prompt.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  process.destroy();
                  process.onExit().join();
                }));
    return process.onExit().join().exitValue() == 0;
  }

  void runQuietly(Path program, List<String> arguments) throws IOException {
    command(program, arguments)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join();
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  private ProcessBuilder command(Path program, List<String> arguments) {
    ProcessBuilder builder = new ProcessBuilder(program.toString());
    builder.command().addAll(arguments);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private Optional<Path> program(String name) {
    return Stream.of(variable("PATH").orElse("").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }
}
