package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import smltocoq.session.Batch;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.source.Source;

/**
 * SML programs among the test resources. Coq must compute each value as SML does, and accept the
 * {@code .proof.v} beside a program after its translation.
 */
public final class Samples {
  private static final Path ROOT = Path.of("src/test/resources/smltocoq/translate");

  private Samples() {}

  /** The programs in a folder, by name. */
  public static Stream<Named<Path>> in(String folder) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".sml")).sorted().toList().stream()
          .map(file -> Named.of(file.getFileName().toString(), file));
    }
  }

  public static CheckReport assertHolds(Path program) throws IOException {
    String sml = Files.readString(program);
    CheckReport report = LiveCoq.assertChecks(sml);
    assertThat(report.values()).isNotEmpty();
    Path proof = Expected.beside(program, ".proof.v");
    if (Files.exists(proof)) {
      LiveCoq.assertAccepts(gallina(sml) + Files.readString(proof));
    }
    return report;
  }

  public static String gallina(String sml) {
    return translate(sml, event -> {}).gallina();
  }

  /** The messages of the program's refusals. */
  public static String refusals(String sml) {
    StringBuilder text = new StringBuilder();
    Batch.Translated unused =
        translate(
            sml,
            event -> {
              if (event instanceof Event.Refusal) {
                text.append(event.plain()).append('\n');
              }
            });
    return text.toString();
  }

  private static Batch.Translated translate(String sml, Consumer<Event> listener) {
    return Batch.translate(List.of(new Source("test.sml", sml)), Options.defaults(), listener);
  }
}
