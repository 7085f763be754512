package smltocoq.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import smltocoq.source.Diagnostic;
import smltocoq.source.Snippet;
import smltocoq.source.Source;
import smltocoq.source.SourceError;

/** Runs each {@link Snippet} of {@code errors.txt}. */
class SyntaxErrorsTest {
  @TestFactory
  Stream<DynamicTest> snippets() throws IOException {
    return Snippet.texts(getClass(), "errors.txt").stream()
        .map(snippet -> dynamicTest(snippet, () -> check(snippet)));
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

  private static void check(String text) {
    Snippet snippet = Snippet.marked(text).orElseThrow();
    snippet.assertDescribes(errorOf(snippet.sml()));
  }
}
