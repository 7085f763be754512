package smltocoq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The private words of the glossary in docs/architecture.md reach no user. */
class VocabularyTest {
  private static final Pattern PRIVATE =
      Pattern.compile("(?i)\\b(rung|ladder|twin|concession|shelter|passage)s?\\b");

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|'\\\\?+.'|\"(?:[^\"\\\\]++|\\\\.)*+\"");

  /** The JSON's keys and the API's types keep their names. */
  private static final Pattern FIXED_NAME =
      Pattern.compile("\"rungs?\"|`rungs?`|`Finding\\.Rung\\.Kind`");

  @Test
  void noMessageHasOne() throws IOException {
    for (String module : List.of("core", "kernel", "repl")) {
      assertThat(uses(module + "/src/main/java", ".java", VocabularyTest::literals)).isEmpty();
    }
  }

  @Test
  void theLibrariesHaveNone() throws IOException {
    assertThat(uses("coq-lib/src/main/resources", ".v", String::lines)).isEmpty();
    assertThat(uses("core/src/main/resources/smltocoq/library", "", String::lines)).isEmpty();
  }

  @Test
  void theLessonsAndTheManualHaveNone() throws IOException {
    assertThat(uses("notebooks", "", String::lines)).isEmpty();
    assertThat(uses("README.md", "", String::lines)).isEmpty();
    assertThat(uses("docs", ".md", String::lines))
        .isNotEmpty()
        .allMatch(use -> use.startsWith("architecture.md: "));
  }

  private static Stream<String> literals(String java) {
    return COMMENT_OR_LITERAL
        .matcher(java)
        .results()
        .map(MatchResult::group)
        .filter(token -> token.startsWith("\""));
  }

  private static List<String> uses(
      String place, String suffix, Function<String, Stream<String>> texts) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("..", place))) {
      files =
          all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
              .toList();
    }
    assertThat(files).as(place).isNotEmpty();
    List<String> uses = new ArrayList<>();
    for (Path file : files) {
      texts
          .apply(Files.readString(file))
          .filter(text -> PRIVATE.matcher(FIXED_NAME.matcher(text).replaceAll("")).find())
          .forEach(text -> uses.add(file.getFileName() + ": " + text));
    }
    return uses;
  }
}
