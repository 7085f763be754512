package smltocoq.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import smltocoq.source.Diagnostic;
import smltocoq.source.Source;
import smltocoq.source.SourceError;

/**
 * Runs the snippets of {@code errors.txt}, which blank lines separate. Under the line at fault go
 * carets and the whole message, then perhaps {@code hint:} and a part of the hint.
 */
class SyntaxErrorsTest {
  private static final Pattern MARKER = Pattern.compile("\n( *)(\\^+) (.*)(?:\n *hint: (.*))?");

  @TestFactory
  Stream<DynamicTest> snippets() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("errors.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).strip().split("\n\n"))
          .map(snippet -> dynamicTest(snippet, () -> check(snippet)));
    }
  }

  @Test
  void namesInvisibleCharacters() {
    assertThat(errorOf("val\u00A0x = 1").render())
        .contains("1:4: error: unexpected character U+00A0 (no-break space)")
        .contains("replace it with an ordinary space");
    assertThat(errorOf("val x\u200B = 1").render()).contains("zero width space", "delete it");
    assertThat(errorOf("val s = \"\033[2J\"").render())
        .contains("write it as \\027")
        .doesNotContain("\033");
  }

  @Test
  void placesErrorsAfterCharactersOutsideTheBasicPlane() {
    assertThat(errorOf("(* 😀 *) val x = )").span().text()).isEqualTo(")");
    assertThat(errorOf("val 😀 = 1").message()).contains("U+1F600");
  }

  static Diagnostic errorOf(String text) {
    return assertThrows(
            SourceError.class, () -> Parser.parse(new Source("t", text), Fixities.initial()))
        .diagnostic();
  }

  private static void check(String snippet) {
    Matcher marker = MARKER.matcher(snippet);
    assertThat(marker.find()).as("a line of carets").isTrue();
    String before = snippet.substring(0, marker.start());
    Diagnostic error = errorOf(before + snippet.substring(marker.end()));
    assertThat(error.message()).isEqualTo(marker.group(3));
    assertThat(error.span().line()).isEqualTo(before.lines().count());
    assertThat(error.excerpt()).endsWith("\n  " + marker.group(1) + marker.group(2));
    if (marker.group(4) != null) {
      assertThat(String.join("\n", error.hints())).contains(marker.group(4));
    }
  }
}
