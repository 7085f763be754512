package smltocoq.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import smltocoq.coq.Installation;
import smltocoq.coq.LibraryCache;

/** Runs other programs for the tests. */
public final class Shell {
  private Shell() {}

  /** Runs a command line, which must succeed, and returns what it printed. */
  public static String run(Path folder, String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
    return output;
  }

  /** Starts a main class of the tests in a virtual machine of its own. */
  public static Process java(Class<?> main, Path argument) throws IOException {
    return java(System.getProperty("java.class.path"), main, argument.toString());
  }

  /** The same on another class path. */
  public static Process java(String classPath, Class<?> main, String argument) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            java, "-XX:TieredStopAtLevel=1", "-cp", classPath, main.getName(), argument)
        .redirectErrorStream(true)
        .start();
  }

  /** Writes an executable shell script. */
  public static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** The folder in which coq-lib is already compiled. */
  public static Path compiledLibrary() {
    return Path.of(LibraryCache.flags(Installation.require(System.getenv()), text -> {}).get(1));
  }

  /** This process's environment with some variables set, given as names and values in turn. */
  public static Map<String, String> environment(Object... settings) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    for (int i = 0; i < settings.length; i += 2) {
      environment.put(settings[i].toString(), settings[i + 1].toString());
    }
    return environment;
  }
}
