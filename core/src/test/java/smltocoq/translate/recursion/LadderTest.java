package smltocoq.translate.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smltocoq.session.CheckReport;
import smltocoq.session.Event;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;

/**
 * Each program beside this test must pass {@code check}. A comment just above a function gives
 * words from the line that reports its rung; the parts between semicolons must all be there.
 */
class LadderTest {

  private static final Pattern EXPECTATION =
      Pattern.compile("^ *\\(\\* (.+) \\*\\)\n *(?:fun|and) (\\w+)", Pattern.MULTILINE);

  static List<Path> programs() throws IOException {
    return Samples.programs("translate/recursion");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void functionsGetTheirRungsAndComputeTheirValues(Path program) throws IOException {
    String sml = Files.readString(program);
    List<MatchResult> expectations = EXPECTATION.matcher(sml).results().toList();
    assertThat(expectations).as("the comments in %s that give a rung", program).isNotEmpty();
    CheckReport report = LiveCoq.assertChecks(sml);
    Map<String, String> summaries = new HashMap<>();
    report
        .events(Event.Recursion.class)
        .forEach(rung -> summaries.put(rung.function(), rung.summary()));

    SoftAssertions softly = new SoftAssertions();
    for (MatchResult expectation : expectations) {
      softly
          .assertThat(summaries.get(expectation.group(2)))
          .as(expectation.group(2))
          .contains(expectation.group(1).split("; "));
    }
    softly.assertAll();
    assertThat(report.values()).isNotEmpty();
  }
}
