package smltocoq.translate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import smltocoq.session.LiveCoq;

/** Each example of docs/mapping.md is what the translator prints, and Coq accepts it. */
class MappingPageTest {
  private static final Path PAGE = Path.of("../docs/mapping.md");
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(```sml\n([^`]*)```\\s*```coq\n).*?^```", Pattern.DOTALL | Pattern.MULTILINE);

  @Test
  void theExamplesAreCurrent() throws IOException {
    String page = Files.readString(PAGE);
    String current =
        EXAMPLE
            .matcher(page)
            .replaceAll(
                example ->
                    Matcher.quoteReplacement(
                        example.group(1) + Samples.shown(example.group(2)) + "\n```"));
    Expected.assertHolds(PAGE, current);
  }

  @Test
  void coqAcceptsThem() throws IOException {
    List<String> examples =
        EXAMPLE.matcher(Files.readString(PAGE)).results().map(example -> example.group(2)).toList();
    assertThat(examples).hasSizeGreaterThan(10);
    examples.forEach(sml -> LiveCoq.assertAccepts(Samples.gallina(sml)));
  }
}
