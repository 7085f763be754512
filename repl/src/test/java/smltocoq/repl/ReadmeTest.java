package smltocoq.repl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the README and the manual's links to the product. */
class ReadmeTest {
  private static final Path README = Path.of("../README.md");
  private static final Pattern TYPED = Pattern.compile("(sml|coq|\\.\\.\\.)> .*");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

  @Test
  void theTranscriptIsWhatThePromptSays() throws IOException {
    List<String> transcript =
        Files.readAllLines(README).stream()
            .dropWhile(line -> !line.startsWith("sml> "))
            .takeWhile(line -> !line.equals("```"))
            .toList();
    String typed =
        transcript.stream()
            .filter(TYPED.asMatchPredicate())
            .map(line -> line.substring("sml> ".length()) + "\n")
            .collect(joining());

    Result result = new InProcess(typed).run();

    assertThat(result.out().lines().toList())
        .isNotEmpty()
        .isEqualTo(transcript.stream().filter(TYPED.asMatchPredicate().negate()).toList());
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      pages =
          Stream.concat(Stream.of(README), docs.filter(file -> file.toString().endsWith(".md")))
              .toList();
    }
    for (Path page : pages) {
      LOCAL_LINK
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as("in %s", page).exists());
    }
  }
}
