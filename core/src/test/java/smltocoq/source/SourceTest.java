package smltocoq.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static final String CLEAN = "(* déjà vu *)\nval x = 1\n\tval y = 2";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "ISO-8859-1, false",
    "windows-1252, false"
  })
  void decodesToTheCleanText(Charset encoding, boolean marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd);
      assertThat(Source.decode("t", saved.getBytes(encoding)).text()).isEqualTo(CLEAN);
    }
  }

  @Test
  void keepsTheCurlyQuotesOfWindowsSoThatTheyCanBeNamed() {
    assertThat(Source.decode("t", new byte[] {(byte) 0x93, 'a', (byte) 0x94}).text())
        .isEqualTo("“a”");
  }

  @Test
  void countsLinesFromWhereAPieceStarts() {
    Source source = new Source("stdin", "ab\ncd\n", 7);
    assertThat(new Span(source, 4, 5)).hasToString("stdin:8:2");
    assertThat(new Span(source, 6, 6)).hasToString("stdin:9:1");
    assertThat(source.line(8)).isEqualTo("cd");
  }
}
