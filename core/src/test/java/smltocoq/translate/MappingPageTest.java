package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smltocoq.session.LiveCoq;

/**
 * Each example on the pages about the translation is what the translator prints, and Coq accepts
 * it.
 */
class MappingPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(```sml\n([^`]*)```\\s*```coq\n).*?^```", Pattern.DOTALL | Pattern.MULTILINE);

  @ParameterizedTest
  @ValueSource(strings = {"../docs/mapping.md", "../docs/state.md"})
  void theExamplesAreCurrent(Path file) throws IOException {
    String page = Files.readString(file);
    String current =
        EXAMPLE
            .matcher(page)
            .replaceAll(
                example ->
                    Matcher.quoteReplacement(
                        example.group(1) + Samples.shown(example.group(2)) + "\n```"));
    Expected.assertHolds(file, current);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../docs/mapping.md", "../docs/state.md"})
  void coqAcceptsThem(Path file) throws IOException {
    List<String> examples =
        EXAMPLE.matcher(Files.readString(file)).results().map(example -> example.group(2)).toList();
    assertThat(examples).hasSizeGreaterThan(5);
    examples.forEach(sml -> LiveCoq.assertAccepts(Samples.gallina(sml)));
  }
}
