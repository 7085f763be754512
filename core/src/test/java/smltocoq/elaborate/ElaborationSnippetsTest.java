package smltocoq.elaborate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import smltocoq.source.Diagnostic;
import smltocoq.source.Snippet;
import smltocoq.source.SourceError;
import smltocoq.types.Env;

/**
 * Runs the texts in this package's resources. Each is either a {@link Snippet}, or ends with its
 * bindings, each line after {@code >}.
 */
class ElaborationSnippetsTest {
  @TestFactory
  List<DynamicTest> snippets() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : List.of("types.txt", "core.txt", "matches.txt", "modules.txt")) {
      for (String snippet : Snippet.texts(getClass(), file)) {
        tests.add(DynamicTest.dynamicTest(snippet, () -> check(snippet)));
      }
    }
    return tests;
  }

  private static void check(String snippet) {
    Optional<Snippet> marked = Snippet.marked(snippet);
    if (marked.isEmpty()) {
      int end = snippet.indexOf("\n> ");
      Elaborated result = SmallBasis.elaborate(Env.EMPTY, snippet.substring(0, end));
      assertThat(SmallBasis.printed(result))
          .isEqualTo(snippet.substring(end).replace("\n> ", "\n").strip());
      assertThat(result.warnings()).isEmpty();
      return;
    }
    marked.get().assertDescribes(diagnostic(marked.get().sml(), marked.get().warning()));
  }

  private static Diagnostic diagnostic(String text, boolean warning) {
    if (!warning) {
      return assertThrows(SourceError.class, () -> SmallBasis.elaborate(Env.EMPTY, text))
          .diagnostic();
    }
    List<Diagnostic> warnings = SmallBasis.elaborate(Env.EMPTY, text).warnings();
    assertThat(warnings).hasSize(1);
    return warnings.get(0);
  }
}
