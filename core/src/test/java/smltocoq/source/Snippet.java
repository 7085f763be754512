package smltocoq.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some SML with the diagnostic that it must get. Under the line at fault go carets, perhaps the
 * severity, and the whole message; then perhaps {@code hint:} and a part of the hint.
 */
public record Snippet(
    String sml, int line, String carets, boolean warning, String message, Optional<String> hint) {
  private static final Pattern MARKER =
      Pattern.compile("\n( *\\^+) (?:(error|warning): )?(.*)(?:\n *hint: (.*))?");

  /** The texts in a resource beside a test, which blank lines separate. */
  public static List<String> texts(Class<?> test, String resource) throws IOException {
    try (InputStream in = test.getResourceAsStream(resource)) {
      return List.of(new String(in.readAllBytes(), UTF_8).strip().split("\n\n", -1));
    }
  }

  /** Empty if the text has no line of carets. */
  public static Optional<Snippet> marked(String text) {
    Matcher marker = MARKER.matcher(text);
    if (!marker.find()) {
      return Optional.empty();
    }
    String before = text.substring(0, marker.start());
    return Optional.of(
        new Snippet(
            before + text.substring(marker.end()),
            (int) before.lines().count(),
            marker.group(1),
            "warning".equals(marker.group(2)),
            marker.group(3),
            Optional.ofNullable(marker.group(4))));
  }

  public void assertDescribes(Diagnostic found) {
    assertThat(found.message()).isEqualTo(message);
    assertThat(found.span().line()).isEqualTo(line);
    assertThat(found.excerpt()).endsWith("\n  " + carets);
    assertThat(found.cause()).isNotEqualTo(Diagnostic.Cause.UNSPECIFIED);
    hint.ifPresent(part -> assertThat(String.join("\n", found.hints())).contains(part));
  }
}
