package smltocoq.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import smltocoq.source.Source;

/** A base for tests that write a project into a folder and load it. */
abstract class ProjectFolder {
  @TempDir Path folder;

  /** Writes files. A line {@code == name} starts each, and its text may start on that line. */
  final void write(String files) throws IOException {
    for (String file : ("\n" + files).split("\n== ", -1)) {
      String[] parts = file.split("\\s", 2);
      if (!file.isEmpty()) {
        Files.createDirectories(folder.resolve(parts[0]).resolveSibling(""));
        Files.writeString(folder.resolve(parts[0]), parts[1] + "\n");
      }
    }
  }

  final Options options() {
    return Options.defaults().withFolder(folder);
  }

  final Options offline() {
    return options().withCoq(false).withEnvironment(Map.of("HOME", folder.toString()));
  }

  final Source file(String name) throws IOException {
    return new Source(name, Files.readString(folder.resolve(name)));
  }

  /** What a program prints. */
  final String output(Options options, Source program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    EventLog log = new EventLog();
    assertThat(Batch.run(List.of(program), options, out, out, log))
        .as(log::text)
        .isEqualTo(Outcome.OK);
    return out.toString(UTF_8);
  }

  final String output(String name) throws IOException {
    return output(offline(), file(name));
  }

  /** The first line of each binding that a program leaves. */
  final List<String> bindings(String name) throws IOException {
    EventLog log = new EventLog();
    assertThat(Batch.typecheck(List.of(file(name)), offline(), log))
        .as(log::text)
        .isEqualTo(Outcome.OK);
    return log.events(Event.Binding.class).stream()
        .map(binding -> binding.plain().replaceAll("(?s) [:=(].*", ""))
        .toList();
  }

  final String error(String name) throws IOException {
    EventLog log = new EventLog();
    assertThat(Batch.typecheck(List.of(file(name)), offline(), log)).isEqualTo(Outcome.FAILED);
    assertThat(log.bugs()).isEmpty();
    return log.text();
  }
}
