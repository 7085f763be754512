package smltocoq.basis.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.basis.StandardBasis;
import smltocoq.session.Batch;
import smltocoq.session.BatchRun;
import smltocoq.session.CheckReport;
import smltocoq.session.EventLog;
import smltocoq.session.LiveCoq;
import smltocoq.session.Options;
import smltocoq.session.Outcome;
import smltocoq.source.Dialect;
import smltocoq.source.Source;
import smltocoq.syntax.ModuleName;

/** What the library's units declare and compute. */
class LibraryUnitsTest {
  private static final Path PROGRAMS = Path.of("src/test/resources/smltocoq/library");

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void everyUnitElaboratesWithoutAWarning(Dialect dialect) {
    SmlLibrary library = new SmlLibrary(new StandardBasis()).in(dialect);
    assertThat(new Catalogue().publicNames())
        .isNotEmpty()
        .allSatisfy(name -> assertThat(library.unit(name).warnings()).as(name.name()).isEmpty());
  }

  @Test
  void theManualNamesEveryModule() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/basis.md"))
            + Files.readString(Path.of("../docs/sml-library.md"));
    assertThat(manual.split("[^\\w.]+", -1))
        .containsAll(new Catalogue().publicNames().stream().map(ModuleName::name).toList());
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void everyStructureMatchesItsSignature(Dialect dialect) throws IOException {
    String program =
        Files.readAllLines(PROGRAMS.resolve("matches.txt")).stream()
            .flatMap(
                line -> {
                  List<String> words = List.of(line.split(" ", -1));
                  return words.stream()
                      .skip(1)
                      .map(name -> "structure X : %s = %s;\n".formatted(words.get(0), name));
                })
            .collect(joining());
    EventLog log = new EventLog();
    Outcome outcome =
        Batch.typecheck(
            List.of(new Source("t.sml", program)), Options.defaults().withDialect(dialect), log);
    assertThat(outcome).as(log::text).isEqualTo(Outcome.OK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pure.sml", "signatures.sml"})
  void coqComputesWhatSmlComputes(String file) throws IOException {
    String program = Files.readString(PROGRAMS.resolve(file));
    assertThat(LiveCoq.assertChecks(program).values())
        .filteredOn(value -> value.name().startsWith("case_"))
        .hasSameSizeAs(cases(program))
        .extracting(CheckReport.Value::sml)
        .containsOnly("true");
  }

  @Test
  void thePureUnitsAreTranslatedWholeAndHaveInductionPrinciples() throws IOException {
    assertThat(BatchRun.of(Files.readString(PROGRAMS.resolve("pure.sml"))).gallina())
        .contains("Module SearchTree.", "Module ListMergeSort", "Module Fifo")
        .doesNotContain("Not translated", "recursive", "noind", "Admit");
  }

  @Test
  void theMutableUnitsRun() throws IOException {
    String program = Files.readString(PROGRAMS.resolve("mutable.sml"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    EventLog log = new EventLog();
    Batch.run(List.of(new Source("t.sml", reporting(program))), Options.defaults(), out, out, log);
    assertThat(out.toString(StandardCharsets.UTF_8)).as(log::text).isEqualTo("failed: []\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pure.sml", "signatures.sml", "mutable.sml"})
  void smlNjAgrees(String file, @TempDir Path folder) throws Exception {
    assumeTrue(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "sml"))));
    Path script =
        Files.writeString(
            folder.resolve(file), reporting(Files.readString(PROGRAMS.resolve(file))));
    Path output = folder.resolve("output.txt");
    Process sml =
        new ProcessBuilder("sml", script.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      sml.getOutputStream().close();
      assertThat(sml.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      sml.destroyForcibly();
    }
    assertThat(Files.readString(output)).contains("failed: []");
  }

  /** The program, followed by code that prints the names of its false cases. */
  private static String reporting(String program) {
    return program
        + cases(program).stream()
            .map(name -> "(if %1$s then \"\" else \"%1$s \")".formatted(name))
            .collect(joining(" ^ ", "val () = print (\"failed: [\" ^ ", " ^ \"]\\n\");\n"));
  }

  private static List<String> cases(String program) {
    return Pattern.compile("val (case_\\w+)")
        .matcher(program)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
