package smltocoq.elaborate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import smltocoq.source.Diagnostic;
import smltocoq.source.SourceError;
import smltocoq.types.Env;

/**
 * Runs the snippets in this package's resources, which blank lines separate. A snippet either has
 * carets and a message under the place at fault, then perhaps {@code hint:} and a part of the hint,
 * or ends with its bindings, each line after {@code >}.
 */
class ElaborationSnippetsTest {
  private static final Pattern MARKER =
      Pattern.compile("\n( *\\^+) (error|warning): (.*)(?:\nhint: (.*))?");

  @TestFactory
  List<DynamicTest> snippets() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : List.of("types.txt", "core.txt", "matches.txt", "modules.txt")) {
      try (InputStream in = getClass().getResourceAsStream(file)) {
        for (String snippet : new String(in.readAllBytes(), UTF_8).strip().split("\n\n", -1)) {
          tests.add(DynamicTest.dynamicTest(snippet, () -> check(snippet)));
        }
      }
    }
    return tests;
  }

  private static void check(String snippet) {
    Matcher marker = MARKER.matcher(snippet);
    if (!marker.find()) {
      int end = snippet.indexOf("\n> ");
      Elaborated result = SmallBasis.elaborate(Env.EMPTY, snippet.substring(0, end));
      assertThat(SmallBasis.printed(result))
          .isEqualTo(snippet.substring(end).replace("\n> ", "\n").strip());
      assertThat(result.warnings()).isEmpty();
      return;
    }
    String before = snippet.substring(0, marker.start());
    Diagnostic found = diagnostic(before + snippet.substring(marker.end()), marker.group(2));
    assertThat(found.message()).isEqualTo(marker.group(3));
    assertThat(found.span().line()).isEqualTo(before.lines().count());
    assertThat(found.excerpt()).endsWith("\n  " + marker.group(1));
    if (marker.group(4) != null) {
      assertThat(String.join("\n", found.hints())).contains(marker.group(4));
    }
  }

  private static Diagnostic diagnostic(String text, String severity) {
    if (severity.equals("error")) {
      return assertThrows(SourceError.class, () -> SmallBasis.elaborate(Env.EMPTY, text))
          .diagnostic();
    }
    List<Diagnostic> warnings = SmallBasis.elaborate(Env.EMPTY, text).warnings();
    assertThat(warnings).hasSize(1);
    return warnings.get(0);
  }
}
