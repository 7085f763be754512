package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import smltocoq.basis.StandardBasis;
import smltocoq.elaborate.Elaborator;
import smltocoq.gallina.Printer;
import smltocoq.parse.Fixities;
import smltocoq.parse.Parser;
import smltocoq.session.Batch;
import smltocoq.session.CheckReport;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.source.Source;
import smltocoq.translate.state.Context;
import smltocoq.translate.state.Finding;
import smltocoq.typed.TopDec;
import smltocoq.types.Env;

/** The SML programs among the test resources, and the ways in which tests translate a program. */
public final class Samples {
  private static final Path ROOT = Path.of("src/test/resources/smltocoq");

  private Samples() {}

  /** The programs under a folder of the resources. It fails if there are none. */
  public static List<Path> programs(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      List<Path> found = files.filter(file -> file.toString().endsWith(".sml")).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  /** The same, by name. */
  public static Stream<Named<Path>> in(String folder) throws IOException {
    return programs(folder).stream().map(file -> Named.of(file.getFileName().toString(), file));
  }

  /** The file with the program's name and another extension. */
  static Path beside(Path program, String extension) {
    return Path.of(program.toString().replaceFirst("\\.sml$", extension));
  }

  /**
   * Coq must compute each value as SML does, and accept the {@code .proof.v} beside the program.
   */
  public static CheckReport assertHolds(Path program) throws IOException {
    String sml = Files.readString(program);
    CheckReport report = LiveCoq.assertChecks(sml);
    assertThat(report.values()).isNotEmpty();
    Path proof = beside(program, ".proof.v");
    if (Files.exists(proof)) {
      LiveCoq.assertAccepts(gallina(sml) + Files.readString(proof));
    }
    return report;
  }

  /** The file that {@code translate} writes. */
  public static String gallina(String sml) {
    return Batch.translate(List.of(new Source("test.sml", sml)), Options.defaults(), event -> {})
        .gallina();
  }

  /** Every sentence of the translation, with no header. */
  public static String sentences(String sml) {
    return printed(sml, true);
  }

  /** What the prompt shows: no header, and derived sentences folded away. */
  public static String shown(String sml) {
    return printed(sml, false);
  }

  /** The messages of the program's refusals. */
  public static String refusals(String sml) {
    return findings(sml, Finding.Refused.class).stream()
        .map(refused -> refused.reason() + "\n")
        .collect(Collectors.joining());
  }

  public static <F extends Finding> List<F> findings(String sml, Class<F> kind) {
    return translations(Context.EMPTY, sml).stream()
        .flatMap(t -> t.findings().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** Translates without a session, so that a crash of the translator fails the test. */
  public static List<Translation> translations(Context start, String sml) {
    var parsed = Parser.parse(new Source("test.sml", sml), Fixities.initial());
    List<Translation> all = new ArrayList<>();
    Context context = start;
    for (TopDec dec :
        new Elaborator(new StandardBasis()).elaborate(Env.EMPTY, parsed.decs()).decs()) {
      Translation next = Translator.translate(context, dec);
      context = next.context();
      all.add(next);
    }
    return all;
  }

  private static String printed(String sml, boolean withDerived) {
    return Printer.text(
        translations(Context.EMPTY, sml).stream().flatMap(t -> t.sentences().stream()).toList(),
        withDerived);
  }
}
