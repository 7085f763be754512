package smltocoq.repl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the README and the manual's links to the product. */
class ReadmeTest {
  private static final Path README = Path.of("../README.md");
  private static final Pattern TYPED = Pattern.compile("(sml|coq|\\.\\.\\.)> .*");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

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
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      pages =
          Stream.concat(Stream.of(README), docs.filter(file -> file.toString().endsWith(".md")))
              .toList();
    }
    for (Path page : pages) {
      for (MatchResult link : LOCAL_LINK.matcher(prose(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }
}
