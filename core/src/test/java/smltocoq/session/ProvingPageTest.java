package smltocoq.session;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Types the transcripts of docs/proving.md, and finds each line of their output in its order. */
class ProvingPageTest extends SharedSession {
  private static final Pattern EXCHANGE = Pattern.compile("(?m)^(?=(sml|coq)> )");
  private static final Pattern PROMPT = Pattern.compile("^(sml|coq|\\.\\.\\.)> ");

  @Test
  void theSessionGoesAsThePageSays() throws IOException {
    List<String> exchanges =
        DocPage.blocks("proving.md", "text").stream().flatMap(EXCHANGE::splitAsStream).toList();
    assertThat(exchanges).hasSizeGreaterThan(20).allSatisfy(this::replay);
  }

  private void replay(String exchange) {
    assertThat(user.session().mode().name()).isEqualToIgnoringCase(exchange.substring(0, 3));
    String input =
        exchange
            .lines()
            .filter(PROMPT.asPredicate())
            .map(line -> PROMPT.matcher(line).replaceFirst(""))
            .collect(joining("\n"));
    List<String> shown = exchange.lines().filter(PROMPT.asPredicate().negate()).toList();
    String answer = user.type(input);
    if (!shown.isEmpty()) {
      assertThat(answer).containsSubsequence(shown);
    }
  }
}
